package dev.primacy.cli;

import dev.primacy.experiments.Measure;
import dev.primacy.experiments.Score.Estimate;
import dev.primacy.experiments.Task;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The main curves of scored data. A few groups get a colour each; many stand grey behind the whole.
 */
final class ScoreFigure {
  private static final int MOST_COLOURED = 8;
  private static final int MOST_GREY = 200;
  private static final String POSITION = "serial position";

  private ScoreFigure() {}

  static Figure of(ScoreSheet whole, List<ScoreSheet> groups) {
    List<Plot> plots = new ArrayList<>();
    if (whole.data.task() == Task.SERIAL) {
      plots.add(draw(Plot.of(POSITION, "accuracy").yRange(0, 1), Measure.ACCURACY, whole, groups));
      if (whole.data.length() > 1 && whole.applies(Measure.TRANSPOSITIONS)) {
        plots.add(
            draw(
                Plot.of("distance", "share of transpositions"),
                Measure.TRANSPOSITIONS,
                whole,
                groups));
      }
    } else {
      plots.add(
          draw(Plot.of(POSITION, "recalled").yRange(0, 1), Measure.POSITION_CURVE, whole, groups));
    }
    if (whole.data.task() == Task.FREE) {
      plots.add(draw(Plot.of(POSITION, "recalled first"), Measure.FIRST_RECALL, whole, groups));
      plots.add(
          draw(Plot.of("lag", "conditional response probability"), Measure.LAG_CRP, whole, groups));
    }
    return Figure.grid(plots.size(), plots);
  }

  private static Plot draw(Plot empty, Measure measure, ScoreSheet whole, List<ScoreSheet> groups) {
    Plot plot = empty.size(400, 320);
    boolean coloured = !groups.isEmpty() && groups.size() <= MOST_COLOURED;
    for (ScoreSheet group : groups.subList(0, Math.min(groups.size(), MOST_GREY))) {
      plot =
          plot.add(
              coloured
                  ? series(group.name, group, measure, true)
                  : series("", group, measure, false).muted());
    }
    return coloured ? plot : plot.add(series("", whole, measure, true));
  }

  private static Series series(String name, ScoreSheet sheet, Measure measure, boolean intervals) {
    List<Estimate> points =
        measure == Measure.LAG_CRP ? sheet.nearLags() : sheet.score(measure).estimates();
    int shift = measure == Measure.LAG_CRP || measure == Measure.TRANSPOSITIONS ? 0 : 1;
    Series line =
        Series.line(name, part(points, e -> e.x() + shift), part(points, Estimate::value));
    return intervals
        ? line.withMarkers().errorBars(part(points, Estimate::lower), part(points, Estimate::upper))
        : line;
  }

  private static double[] part(List<Estimate> points, ToDoubleFunction<Estimate> part) {
    return points.stream().mapToDouble(part).toArray();
  }
}
