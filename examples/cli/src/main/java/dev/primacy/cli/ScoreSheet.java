package dev.primacy.cli;

import dev.primacy.experiments.Measure;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.RecallModel;
import dev.primacy.experiments.Score;
import dev.primacy.experiments.Score.Estimate;
import dev.primacy.experiments.Task;
import dev.primacy.kernel.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every measure that applies to some trials, as text, JSON and CSV. */
final class ScoreSheet {
  static final List<String> CSV_HEADER =
      List.of("group", "measure", "x", "value", "lower", "upper", "count", "chances");
  static final int NEAR_LAGS = 5;

  private static final Set<Measure> SERIAL_ONLY =
      EnumSet.of(Measure.ACCURACY, Measure.WHOLE_LIST, Measure.TRANSPOSITIONS);
  private static final Set<Measure> BY_POSITION =
      EnumSet.of(Measure.POSITION_CURVE, Measure.FIRST_RECALL, Measure.ACCURACY);

  final String name;
  final RecallData data;
  private final boolean meanOfSubjects;
  private final Map<Measure, Score> scores = new EnumMap<>(Measure.class);

  ScoreSheet(String name, RecallData data, boolean meanOfSubjects) {
    this.name = name;
    this.data = data;
    this.meanOfSubjects = meanOfSubjects;
  }

  Score score(Measure measure) {
    return scores.computeIfAbsent(measure, meanOfSubjects ? data::meanOfSubjects : data::score);
  }

  /** A measure that needs an order which the data lack is null. */
  Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("task", RecallDataOptions.describe(data.task()));
    json.put("lists", data.trials().size());
    json.put("subjects", data.by("subject").size());
    json.put("length", data.length());
    Map<String, Object> intervals = new LinkedHashMap<>();
    for (Measure measure : Measure.values()) {
      if (applies(measure)) {
        json.put(key(measure), shaped(measure, Estimate::value));
        Map<String, Object> ends = new LinkedHashMap<>();
        ends.put("lower", shaped(measure, Estimate::lower));
        ends.put("upper", shaped(measure, Estimate::upper));
        intervals.put(key(measure), ends);
      } else if (!SERIAL_ONLY.contains(measure)) {
        json.put(key(measure), null);
      }
    }
    json.put("intervals", intervals);
    json.put("dataHash", data.hash());
    return json;
  }

  List<List<Object>> csvRows() {
    List<List<Object>> rows = new ArrayList<>();
    for (Measure measure : Arrays.stream(Measure.values()).filter(this::applies).toList()) {
      for (Estimate e : score(measure).estimates()) {
        Object x = isSingle(measure) ? "" : e.x() + (BY_POSITION.contains(measure) ? 1 : 0);
        List<Object> row = new ArrayList<>(List.of(name, key(measure), x));
        for (double value :
            new double[] {e.value(), e.lower(), e.upper(), e.count(), e.chances()}) {
          row.add(Double.isNaN(value) ? "" : value);
        }
        rows.add(row);
      }
    }
    return rows;
  }

  void print(Result result) {
    boolean serial = data.task() == Task.SERIAL;
    int subjects = data.by("subject").size();
    String items = data.by("length").size() > 1 ? " lists of up to " : " lists of ";
    result
        .line(
            (serial ? "Serial" : "Free")
                + " recall: "
                + data.trials().size()
                + items
                + data.length()
                + (subjects > 1 ? " from " + subjects + " subjects" : ""))
        .line("");
    Measure second = serial ? Measure.POSITION_CURVE : Measure.FIRST_RECALL;
    List<List<Object>> rows = new ArrayList<>();
    for (Estimate e : score(RecallModel.measure(data.task())).estimates()) {
      double other = applies(second) ? score(second).at(e.x()).value() : Double.NaN;
      rows.add(List.of(e.x() + 1, e.value(), interval(e), other, Result.bar(e.value(), 1)));
    }
    result.table(
        List.of(
            "position",
            serial ? "accuracy" : "recalled",
            "95% interval",
            serial ? "anywhere" : "first",
            ""),
        rows);
    result.line("");
    if (serial) {
      Estimate whole = score(Measure.WHOLE_LIST).at(0);
      result.line("Whole list: " + spaced(whole.value()) + " (" + interval(whole) + ")");
      result.line("Transpositions by distance: " + spaced(score(Measure.TRANSPOSITIONS).values()));
    } else if (applies(Measure.LAG_CRP)) {
      List<Estimate> lags = nearLags().stream().filter(e -> e.x() != 0).toList();
      List<String> header = new ArrayList<>(List.of("lag"));
      List<Object> row = new ArrayList<>(List.of("CRP"));
      lags.forEach(e -> header.add((e.x() > 0 ? "+" : "") + e.x()));
      lags.forEach(e -> row.add(e.value()));
      result.table(header, List.of(row)).line("");
    }
    result.line(
        "Per list: "
            + spaced(score(Measure.RECALLED).value())
            + " recalled, "
            + spaced(score(Measure.INTRUSIONS).value())
            + " intrusions, "
            + spaced(score(Measure.REPEATS).value())
            + " repeats");
  }

  List<Estimate> nearLags() {
    return score(Measure.LAG_CRP).estimates().stream()
        .filter(e -> Math.abs(e.x()) <= NEAR_LAGS)
        .toList();
  }

  static String spaced(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Double.isNaN(value) ? "-" : Numbers.fixed(value, 3))
        .collect(Collectors.joining(" "));
  }

  private static String interval(Estimate e) {
    return Double.isNaN(e.lower()) ? "no interval" : spaced(e.lower()) + " to " + spaced(e.upper());
  }

  private boolean applies(Measure measure) {
    return SERIAL_ONLY.contains(measure)
        ? data.task() == Task.SERIAL
        : !measure.needsOrder() || data.task() != Task.UNORDERED;
  }

  private static boolean isSingle(Measure measure) {
    return !BY_POSITION.contains(measure)
        && measure != Measure.LAG_CRP
        && measure != Measure.TRANSPOSITIONS;
  }

  private Object shaped(Measure measure, ToDoubleFunction<Estimate> part) {
    List<Estimate> estimates = score(measure).estimates();
    if (measure == Measure.LAG_CRP) {
      Map<String, Double> byLag = new LinkedHashMap<>();
      estimates.stream()
          .filter(e -> e.x() != 0)
          .forEach(e -> byLag.put(Integer.toString(e.x()), part.applyAsDouble(e)));
      return byLag;
    }
    double[] values = estimates.stream().mapToDouble(part).toArray();
    return isSingle(measure) ? values[0] : values;
  }

  private static String key(Measure measure) {
    return switch (measure) {
      case POSITION_CURVE -> "spc";
      case FIRST_RECALL -> "firstRecall";
      case LAG_CRP -> "lagCrp";
      case LAG_RANK -> "lagRank";
      case RECALLED -> "correctPerList";
      case INTRUSIONS -> "intrusionsPerList";
      case REPEATS -> "repeatsPerList";
      case ACCURACY -> "accuracy";
      case WHOLE_LIST -> "wholeList";
      case TRANSPOSITIONS -> "transposition";
    };
  }
}
