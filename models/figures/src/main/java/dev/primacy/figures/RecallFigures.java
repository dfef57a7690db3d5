package dev.primacy.figures;

import dev.primacy.experiments.FittedCurve;
import dev.primacy.experiments.Measure;
import dev.primacy.experiments.Overlay;
import dev.primacy.experiments.Score;
import dev.primacy.experiments.Score.Estimate;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Curves of recall, by people and by models. Positions are shown from 1. */
public final class RecallFigures {
  private static final String POSITION = "serial position";
  private static final int NEAR_LAGS = 5;
  private static final int MOST_COLORED = 8;
  private static final int MOST_GREY = 200;
  private static final int BLACK = 6;

  private RecallFigures() {}

  /** Empty axes for a share or probability at each serial position. */
  public static Plot byPosition(String measure) {
    return Plot.of(POSITION, measure).yRange(0, 1);
  }

  /** A measure that is a curve, with its intervals. Lags are shown from -5 to 5. */
  public static Plot curve(Measure measure, Score score) {
    return curve(measure, score, Map.of());
  }

  /**
   * The same by group. Up to 8 get a colour each; of more, the first 200 stand grey behind the
   * whole.
   */
  public static Plot curve(Measure measure, Score whole, Map<String, Score> groups) {
    Plot plot = axes(measure);
    if (!groups.isEmpty() && groups.size() <= MOST_COLORED) {
      groups.forEach((name, score) -> plot.add(marked(name, measure, score)));
      return plot;
    }
    groups.values().stream()
        .limit(MOST_GREY)
        .forEach(score -> plot.add(line("", measure, score).muted()));
    return plot.add(marked("", measure, whole));
  }

  /**
   * People's curve as points, and each model's as a line.
   *
   * @param people their name in the legend
   * @param models by name, overlays of one measure on the same observations
   */
  public static Plot overlay(String people, Map<String, Overlay> models) {
    Overlay first =
        models.values().stream()
            .findFirst()
            .orElseThrow(() -> new PrimacyException("an overlay needs at least one model"));
    Measure measure = first.measure();
    Plot plot = axes(measure);
    List<Estimate> human = shown(measure, first.human());
    plot.add(
        withIntervals(
                Series.points(people, x(measure, human), column(human, Estimate::value)), human)
            .color(BLACK));
    int color = 0;
    for (var model : models.entrySet()) {
      Overlay overlay = model.getValue();
      if (overlay.measure() != measure || !overlay.human().equals(first.human())) {
        throw new PrimacyException(
            "the overlay '"
                + model.getKey()
                + "' is of other data or another measure than the first");
      }
      plot.add(line(model.getKey(), measure, overlay.model()).color(color++ % BLACK));
    }
    return plot;
  }

  /** A fitted serial position curve over its data. */
  public static Plot fit(FittedCurve curve) {
    return byPosition("proportion correct")
        .title(curve.name() + ": RMSE " + Numbers.fixed(curve.rmse(), 3))
        .add(Series.points("data", curve.observed()))
        .add(Series.line("fitted", curve.model()));
  }

  private static Plot axes(Measure measure) {
    return switch (measure) {
      case POSITION_CURVE -> byPosition("proportion recalled");
      case ACCURACY -> byPosition("proportion correct");
      case FIRST_RECALL -> Plot.of(POSITION, "share of first recalls");
      case LAG_CRP -> Plot.of("lag", "conditional response probability");
      case TRANSPOSITIONS -> Plot.of("distance", "share of transpositions");
      default -> throw new PrimacyException(measure + " is one number, and not a curve");
    };
  }

  private static Series marked(String name, Measure measure, Score score) {
    return withIntervals(line(name, measure, score).withMarkers(), shown(measure, score));
  }

  private static Series line(String name, Measure measure, Score score) {
    List<Estimate> points = shown(measure, score);
    return Series.line(name, x(measure, points), column(points, Estimate::value));
  }

  private static Series withIntervals(Series series, List<Estimate> points) {
    return series.errorBars(column(points, Estimate::lower), column(points, Estimate::upper));
  }

  private static List<Estimate> shown(Measure measure, Score score) {
    return score.estimates().stream()
        .filter(at -> measure != Measure.LAG_CRP || Math.abs(at.x()) <= NEAR_LAGS)
        .toList();
  }

  private static double[] x(Measure measure, List<Estimate> points) {
    int offset = measure == Measure.LAG_CRP || measure == Measure.TRANSPOSITIONS ? 0 : 1;
    return column(points, at -> at.x() + offset);
  }

  private static double[] column(List<Estimate> points, ToDoubleFunction<Estimate> part) {
    return points.stream().mapToDouble(part).toArray();
  }
}
