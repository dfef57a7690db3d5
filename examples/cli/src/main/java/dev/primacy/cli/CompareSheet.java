package dev.primacy.cli;

import dev.primacy.experiments.ComparisonResult;
import dev.primacy.experiments.FitRow;
import dev.primacy.experiments.FittedModel;
import dev.primacy.experiments.Measure;
import dev.primacy.experiments.Observations;
import dev.primacy.experiments.Overlay;
import dev.primacy.experiments.Standing;
import dev.primacy.experiments.Standing.Difference;
import dev.primacy.experiments.TrialFit.Criterion;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.plot.Figure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A finished comparison as text, JSON and a figure. */
final class CompareSheet {
  private final List<Standing> standings;
  private final Map<String, List<Overlay>> overlays = new LinkedHashMap<>();
  private final List<Measure> measures;
  private final Criterion objective;
  private final boolean heldOut;

  CompareSheet(List<Standing> standings, Criterion objective) {
    this.standings = standings;
    this.objective = objective;
    standings.forEach(one -> overlays.put(one.model().name(), one.overlays()));
    measures = Overlay.measures(standings.get(0).model().task());
    heldOut = !Double.isNaN(standings.get(0).heldOutLogLikelihood());
  }

  static void describe(List<Observations> sets, Result result) {
    for (Observations set : sets) {
      String task = RecallDataOptions.describe(set.data().task());
      int lists = set.data().trials().size();
      result.line(set.name() + ": " + task + " recall, " + lists + " lists of " + set.design());
    }
    result.line("");
  }

  /** For a shard, which has too few fits for a verdict. */
  static void listFits(ComparisonResult found, Result result) {
    List<List<Object>> rows = new ArrayList<>();
    for (FitRow row : found.rows()) {
      FittedModel fitted = row.fitted();
      double mean = fitted.logLikelihood() / fitted.responses();
      rows.add(List.of(row.index() + 1, fitted.model().name(), row.subject(), row.fold(), mean));
    }
    result.table(List.of("fit", "model", "subject", "fold", "log-lik."), rows);
  }

  static void addFits(ComparisonResult found, Result result) {
    List<Map<String, Object>> fits = new ArrayList<>();
    for (FitRow row : found.rows()) {
      FittedModel fitted = row.fitted();
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("fit", row.index() + 1);
      json.put("model", fitted.model().name());
      json.put("subject", row.subject());
      json.put("fold", row.fold());
      json.put("logLikelihood", fitted.logLikelihood() / fitted.responses());
      json.put("heldOutLogLikelihood", row.heldOutLogLikelihood() / row.heldOutResponses());
      json.put("aic", fitted.aic());
      json.put("parameters", fitted.parameters());
      json.put("atBounds", fitted.atBounds());
      fits.add(json);
    }
    result.put("fits", fits).put("resumed", found.resumed());
    if (found.resumed() > 0) {
      result.line(found.resumed() + " of " + fits.size() + " fits came from an earlier run.");
    }
  }

  static Optional<String> unfinished(ComparisonResult found) {
    long count = found.rows().stream().filter(row -> !row.fitted().converged()).count();
    return count == 0
        ? Optional.empty()
        : Optional.of(count + " of the fits were still improving when their steps ran out");
  }

  void addTo(Result result) {
    Standing best =
        Collections.max(
            standings,
            Comparator.comparingDouble(s -> heldOut ? s.heldOutLogLikelihood() : -s.aic()));
    List<String> header = new ArrayList<>(List.of("model", "free", "log-lik.", "held out", "AIC"));
    header.addAll(List.of("difference", "std. error"));
    measures.forEach(measure -> header.add(OverlayPlots.key(measure)));
    Map<String, Object> models = new LinkedHashMap<>();
    List<List<Object>> rows = new ArrayList<>();
    for (Standing one : standings) {
      Difference gap = one.minus(best);
      Map<String, Double> rmse = OverlayPlots.rmse(curves(one), measures);
      int free = one.fits().stream().mapToInt(row -> row.fitted().free().size()).sum();
      List<Object> row = new ArrayList<>(List.of(one.model().name(), free));
      row.addAll(List.of(fine(one.logLikelihood()), fine(one.heldOutLogLikelihood())));
      row.add(Numbers.fixed(one.aic(), 1));
      row.add(one == best ? "" : fine(gap.perResponse()));
      row.add(one == best ? "" : fine(gap.standardError()));
      row.addAll(rmse.values());
      rows.add(row);
      models.put(one.model().name(), json(one, gap, rmse));
    }
    result.put("models", models).put("best", best.model().name()).table(header, rows).line("");
    explain(best, result);
    standings.forEach(one -> result.line(parameters(one)));
  }

  Figure figure() {
    return OverlayPlots.figure(overlays, measures.size(), heldOut);
  }

  private Map<String, Object> json(Standing one, Difference gap, Map<String, Double> rmse) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("parameters", one.parameters());
    json.put("free", free(one));
    json.put("logLikelihood", one.logLikelihood());
    json.put("heldOutLogLikelihood", one.heldOutLogLikelihood());
    json.put("aic", one.aic());
    json.put("difference", gap.perResponse());
    json.put("differenceStandardError", gap.standardError());
    json.put("rmse", rmse);
    json.put("curves", curves(one).stream().map(OverlayPlots::json).toList());
    return json;
  }

  private void explain(Standing best, Result result) {
    String judged = heldOut ? "held-out" : "fitted";
    result
        .line("Best by " + (heldOut ? "held-out likelihood" : "AIC") + ": " + best.model().name())
        .line("Log-likelihoods, and their differences from the best, are per response.")
        .line(
            "Differences and the curves' RMSEs are for the %s trials, of %s subjects or lists."
                .formatted(judged, best.minus(best).units()));
    if (objective == Criterion.CURVES) {
      result.line(
          "The fits were to the curves, so likelihoods and AICs are not each model's best.");
    }
    result.line("");
  }

  private List<Overlay> curves(Standing one) {
    return overlays.getOrDefault(one.model().name(), List.of());
  }

  private static List<String> free(Standing one) {
    return one.fits().stream().flatMap(row -> row.fitted().free().stream()).distinct().toList();
  }

  private static String parameters(Standing one) {
    Map<String, Double> values = one.parameters();
    boolean pooled = one.fits().size() == 1;
    List<String> pinned = pooled ? one.fits().get(0).fitted().atBounds() : List.of();
    return one.model().name()
        + (pooled ? ": " : ", medians of " + one.fits().size() + " subjects: ")
        + free(one).stream()
            .map(
                name ->
                    one.model().parameters().find(name).symbol()
                        + "="
                        + FitSheet.significant(values.getOrDefault(name, Double.NaN), 4)
                        + (pinned.contains(name) ? " (bound)" : ""))
            .collect(Collectors.joining(", "));
  }

  private static String fine(double value) {
    return Double.isNaN(value) ? "-" : Numbers.fixed(value, 4);
  }
}
