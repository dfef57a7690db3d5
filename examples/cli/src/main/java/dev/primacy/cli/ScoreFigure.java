package dev.primacy.cli;

import dev.primacy.experiments.Measure;
import dev.primacy.experiments.Score;
import dev.primacy.experiments.Task;
import dev.primacy.figures.RecallFigures;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The main curves of scored data, side by side. */
final class ScoreFigure {
  private ScoreFigure() {}

  static Figure of(ScoreSheet whole, List<ScoreSheet> groups) {
    List<Plot> plots = new ArrayList<>();
    for (Measure measure : curves(whole)) {
      Map<String, Score> scores = new LinkedHashMap<>();
      groups.forEach(group -> scores.put(group.name, group.score(measure)));
      plots.add(RecallFigures.curve(measure, whole.score(measure), scores).size(400, 320));
    }
    return Figure.grid(plots.size(), plots);
  }

  private static List<Measure> curves(ScoreSheet sheet) {
    if (sheet.data.task() == Task.SERIAL) {
      return sheet.data.length() > 1 && sheet.applies(Measure.TRANSPOSITIONS)
          ? List.of(Measure.ACCURACY, Measure.TRANSPOSITIONS)
          : List.of(Measure.ACCURACY);
    }
    return sheet.data.task() == Task.FREE
        ? List.of(Measure.POSITION_CURVE, Measure.FIRST_RECALL, Measure.LAG_CRP)
        : List.of(Measure.POSITION_CURVE);
  }
}
