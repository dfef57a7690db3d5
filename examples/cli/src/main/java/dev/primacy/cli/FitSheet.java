package dev.primacy.cli;

import dev.primacy.cli.FitCommand.DataSet;
import dev.primacy.experiments.FitResult;
import dev.primacy.experiments.FittedCurve;
import dev.primacy.experiments.RecallModel;
import dev.primacy.figures.RecallFigures;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A finished fit as text, JSON, CSV and a figure. The folds are those of leave-one-out, if any. */
record FitSheet(RecallModel start, List<DataSet> sets, FitResult found, List<FitResult> folds) {
  static final List<String> CSV_HEADER = List.of("curve", "position", "human", "model", "before");

  private static final int MOST_PLOTS = 24;

  Result result(List<String> notes) {
    var result =
        new Result()
            .put("parameters", found.parameters())
            .put("free", List.copyOf(found.standardErrors().keySet()))
            .put("standardErrors", found.standardErrors())
            .put("atBounds", found.atBounds())
            .put("rmse", found.rmse())
            .put("rmseBefore", found.rmseBefore())
            .put("heldOutRmse", found.heldOutRmse())
            .put("human", joined(FittedCurve::observed))
            .put("model", joined(FittedCurve::model))
            .put("curves", curvesJson())
            .put("seed", found.seed())
            .put("dataHash", found.dataHash())
            .put("notes", notes);
    for (DataSet set : sets) {
      String task = RecallDataOptions.describe(set.data().task());
      String lists = set.data().trials().size() + " lists of " + set.list().length();
      result.line(set.name() + ": " + task + " recall, " + lists + set.timing());
    }
    printParameters(
        result.line(""),
        start.parameters(),
        found.parameters(),
        found.standardErrors(),
        found.atBounds());
    printCurves(result);
    result
        .line("")
        .line(
            "RMSE "
                + Numbers.fixed(found.rmse(), 4)
                + ", from "
                + Numbers.fixed(found.rmseBefore(), 4)
                + " at the start")
        .line("Seed " + found.seed() + ", data " + found.dataHash());
    notes.forEach(note -> result.line("Note: " + note));
    return result;
  }

  List<List<Object>> csvRows() {
    List<List<Object>> rows = new ArrayList<>();
    for (FittedCurve curve : found.curves()) {
      double[] human = curve.observed();
      double[] model = curve.model();
      double[] before = curve.before();
      for (int p = 0; p < human.length; p++) {
        rows.add(List.of(curve.name(), p + 1, human[p], model[p], before[p]));
      }
    }
    return rows;
  }

  Figure figure() {
    List<Plot> plots = new ArrayList<>();
    for (FittedCurve curve : found.curves().stream().limit(MOST_PLOTS).toList()) {
      Plot plot = RecallFigures.fit(curve);
      if (plots.size() < folds.size()) {
        plot = plot.add(Series.line("left out", leftOut(plots.size()).model()).dashed());
      } else if (!found.standardErrors().isEmpty()) {
        plot = plot.add(Series.line("start", curve.before()).dashed().muted());
      }
      plots.add(plot.size(460, 320));
    }
    return Figure.grid(Math.min(plots.size(), plots.size() > 4 ? 3 : 2), plots);
  }

  /** A table of the free parameters, which are those that have an error. */
  static void printParameters(
      Result result,
      Parameters known,
      Map<String, Double> values,
      Map<String, Double> errors,
      List<String> atBounds) {
    List<List<String>> rows = new ArrayList<>();
    errors.forEach(
        (name, error) -> {
          double value = values.getOrDefault(name, Double.NaN);
          String remark =
              atBounds.contains(name)
                  ? "at a bound"
                  : error > Math.abs(value) ? "not identified" : "";
          rows.add(
              List.of(
                  known.find(name).toString(),
                  significant(value, 4),
                  Double.isFinite(error) ? significant(error, 2) : "-",
                  remark));
        });
    if (!rows.isEmpty()) {
      result.table(List.of("parameter", "fitted", "std. error", ""), rows).line("");
    }
  }

  private void printCurves(Result result) {
    if (found.curves().size() == 1) {
      result.table(
          CSV_HEADER.subList(1, 5), csvRows().stream().map(row -> row.subList(1, 5)).toList());
      return;
    }
    List<List<Object>> rows = new ArrayList<>();
    for (FittedCurve curve : found.curves()) {
      double left = rows.size() < folds.size() ? leftOut(rows.size()).rmse() : Double.NaN;
      rows.add(List.of(curve.name(), curve.rmse(), curve.rmseBefore(), left));
    }
    result.table(
        List.of("curve", "RMSE", "before", "left out").subList(0, folds.isEmpty() ? 3 : 4), rows);
  }

  private List<Map<String, Object>> curvesJson() {
    List<Map<String, Object>> curves = new ArrayList<>();
    for (FittedCurve curve : found.curves()) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("name", curve.name());
      json.put("heldOut", curve.heldOut());
      json.put("rmse", curve.rmse());
      json.put("rmseBefore", curve.rmseBefore());
      json.put("human", curve.observed());
      json.put("model", curve.model());
      if (curves.size() < folds.size()) {
        json.put("leftOutRmse", leftOut(curves.size()).rmse());
        json.put("leftOutParameters", folds.get(curves.size()).parameters());
      }
      curves.add(json);
    }
    return curves;
  }

  private FittedCurve leftOut(int fold) {
    return folds.get(fold).curves().get(folds.size() - 1);
  }

  /** The fitted curves end to end. */
  private double[] joined(Function<FittedCurve, double[]> part) {
    return found.curves().stream()
        .filter(curve -> !curve.heldOut())
        .map(part)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  static String significant(double value, int digits) {
    return Numbers.text(new BigDecimal(value, new MathContext(digits)).doubleValue());
  }
}
