package dev.primacy.cli;

import dev.primacy.experiments.DetailMeasure;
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
import java.util.Locale;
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

  final String name;
  final RecallData data;
  private final boolean meanOfSubjects;
  private final boolean byName;
  private final Map<Measure, Score> scores = new EnumMap<>(Measure.class);

  /** A score under its JSON key. Positions are shown from 1. */
  private record Named(String key, Score score, Shape shape) {}

  private enum Shape {
    SINGLE,
    BY_POSITION,
    BY_DISTANCE,
    BY_LAG
  }

  ScoreSheet(String name, RecallData data, boolean meanOfSubjects, boolean byName) {
    this.name = name;
    this.data = data;
    this.meanOfSubjects = meanOfSubjects;
    this.byName = byName;
  }

  Score score(Measure measure) {
    if (byName && measure == Measure.POSITION_CURVE) {
      return score(DetailMeasure.POSITION_CURVE_BY_NAME);
    }
    return scores.computeIfAbsent(
        measure, m -> meanOfSubjects ? data.meanOfSubjects(m) : data.score(m));
  }

  private Score score(DetailMeasure measure) {
    return meanOfSubjects ? data.meanOfSubjects(measure) : data.score(measure);
  }

  /** A measure that the data do not allow is null. */
  Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("task", RecallDataOptions.describe(data.task()));
    json.put("lists", data.trials().size());
    json.put("subjects", data.by("subject").size());
    json.put("length", data.length());
    Arrays.stream(Measure.values()).filter(this::suitsTask).forEach(m -> json.put(key(m), null));
    Map<String, Object> intervals = new LinkedHashMap<>();
    for (Named named : all()) {
      json.put(named.key(), shaped(named, Estimate::value));
      Map<String, Object> ends = new LinkedHashMap<>();
      ends.put("lower", shaped(named, Estimate::lower));
      ends.put("upper", shaped(named, Estimate::upper));
      intervals.put(named.key(), ends);
    }
    json.put("intervals", intervals);
    json.put("dataHash", data.hash());
    return json;
  }

  List<List<Object>> csvRows() {
    List<List<Object>> rows = new ArrayList<>();
    for (Named named : all()) {
      for (Estimate e : named.score().estimates()) {
        Object x =
            named.shape() == Shape.SINGLE
                ? ""
                : e.x() + (named.shape() == Shape.BY_POSITION ? 1 : 0);
        List<Object> row = new ArrayList<>(List.of(name, named.key(), x));
        for (double value :
            new double[] {e.value(), e.lower(), e.upper(), e.count(), e.chances()}) {
          row.add(Double.isNaN(value) ? "" : value);
        }
        rows.add(row);
      }
    }
    return rows;
  }

  private List<Named> all() {
    List<Named> all = new ArrayList<>();
    Arrays.stream(Measure.values())
        .filter(this::applies)
        .forEach(m -> all.add(new Named(key(m), score(m), shape(m))));
    if (data.supports(DetailMeasure.LATENCY)) {
      all.add(new Named("latency", score(DetailMeasure.LATENCY), Shape.BY_POSITION));
    }
    if (data.supports(DetailMeasure.PRIOR_LIST_INTRUSIONS)) {
      all.add(
          new Named(
              "priorListIntrusionsPerList",
              score(DetailMeasure.PRIOR_LIST_INTRUSIONS),
              Shape.SINGLE));
      all.add(new Named("priorListLag", score(DetailMeasure.PRIOR_LIST_LAGS), Shape.BY_DISTANCE));
    }
    return all;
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
      if (applies(Measure.TRANSPOSITIONS)) {
        result.line(
            "Transpositions by distance: " + spaced(score(Measure.TRANSPOSITIONS).values()));
      }
    } else if (applies(Measure.LAG_CRP)) {
      List<Estimate> lags = nearLags().stream().filter(e -> e.x() != 0).toList();
      List<String> header = new ArrayList<>(List.of("lag"));
      List<Object> row = new ArrayList<>(List.of("CRP"));
      lags.forEach(e -> header.add((e.x() > 0 ? "+" : "") + e.x()));
      lags.forEach(e -> row.add(e.value()));
      result.table(header, List.of(row)).line("");
    }
    List<String> counts = new ArrayList<>();
    for (Measure measure : List.of(Measure.RECALLED, Measure.INTRUSIONS, Measure.REPEATS)) {
      if (applies(measure)) {
        counts.add(spaced(score(measure).value()) + " " + measure.name().toLowerCase(Locale.ROOT));
      }
    }
    if (!counts.isEmpty()) {
      result.line("Per list: " + String.join(", ", counts));
    }
    if (data.supports(DetailMeasure.PRIOR_LIST_INTRUSIONS)) {
      result.line(
          "Prior-list intrusions per list: "
              + spaced(score(DetailMeasure.PRIOR_LIST_INTRUSIONS).value()));
    }
    if (data.supports(DetailMeasure.LATENCY)) {
      result.line(
          "Mean latency by output, in the file's unit: "
              + spaced(score(DetailMeasure.LATENCY).values()));
    }
  }

  private List<Estimate> nearLags() {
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

  boolean applies(Measure measure) {
    return suitsTask(measure) && data.supports(measure);
  }

  private boolean suitsTask(Measure measure) {
    return !SERIAL_ONLY.contains(measure) || data.task() == Task.SERIAL;
  }

  private static Shape shape(Measure measure) {
    return switch (measure) {
      case POSITION_CURVE, FIRST_RECALL, ACCURACY -> Shape.BY_POSITION;
      case LAG_CRP -> Shape.BY_LAG;
      case TRANSPOSITIONS -> Shape.BY_DISTANCE;
      default -> Shape.SINGLE;
    };
  }

  private static Object shaped(Named named, ToDoubleFunction<Estimate> part) {
    List<Estimate> estimates = named.score().estimates();
    if (named.shape() == Shape.BY_LAG) {
      Map<String, Double> byLag = new LinkedHashMap<>();
      estimates.stream()
          .filter(e -> e.x() != 0)
          .forEach(e -> byLag.put(Integer.toString(e.x()), part.applyAsDouble(e)));
      return byLag;
    }
    double[] values = estimates.stream().mapToDouble(part).toArray();
    return named.shape() == Shape.SINGLE ? values[0] : values;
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
