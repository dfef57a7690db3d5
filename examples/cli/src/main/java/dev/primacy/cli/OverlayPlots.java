package dev.primacy.cli;

import dev.primacy.experiments.Measure;
import dev.primacy.experiments.Overlay;
import dev.primacy.experiments.Score;
import dev.primacy.experiments.Score.Estimate;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Models' curves over people's, as plots and as JSON. */
final class OverlayPlots {
  private static final int MOST_CONDITIONS = 11;
  private static final int WIDTH = 440;
  private static final int HEIGHT = 360;
  private static final int BLACK = 6;

  private record Names(String key, String x, String y) {}

  private OverlayPlots() {}

  static String key(Measure measure) {
    return names(measure).key;
  }

  static Map<String, Double> rmse(List<Overlay> overlays, List<Measure> measures) {
    Map<String, Double> errors = new LinkedHashMap<>();
    measures.forEach(measure -> errors.put(key(measure), Overlay.rmse(overlays, measure)));
    return errors;
  }

  static Map<String, Object> json(Overlay overlay) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", overlay.people().name());
    json.put("design", overlay.people().design().toString());
    json.put("measure", key(overlay.measure()));
    json.put("x", x(overlay));
    json.put("human", overlay.human().values());
    json.put("model", overlay.model().values());
    json.put("rmse", overlay.rmse());
    return json;
  }

  /** A row of plots for each condition. Every model has the same overlays, in the same order. */
  static Figure figure(Map<String, List<Overlay>> models, int columns, boolean heldOut) {
    List<Overlay> first = models.values().iterator().next();
    List<Figure> rows = new ArrayList<>();
    for (int row = 0; row < Math.min(first.size() / columns, MOST_CONDITIONS); row++) {
      List<Plot> plots = new ArrayList<>();
      for (int i = row * columns; i < (row + 1) * columns; i++) {
        Plot plot = people(first.get(i), heldOut ? "people, held out" : "people");
        int color = 0;
        for (var model : models.entrySet()) {
          Overlay overlay = model.getValue().get(i);
          plot =
              plot.add(
                  Series.line(model.getKey(), x(overlay), overlay.model().values())
                      .color(color++ % BLACK));
        }
        plots.add(i % columns == 0 ? plot.yRange(0, 1) : plot);
      }
      var people = first.get(row * columns).people();
      rows.add(Figure.grid(columns, plots).title(people.name() + ": " + people.design()));
    }
    Figure all = Figure.grid(1, rows).size(columns * WIDTH, rows.size() * HEIGHT);
    int left = first.size() / columns - rows.size();
    return left > 0 ? all.title(left + " more conditions are not drawn") : all;
  }

  /** Positions are shown from 1. */
  static double[] x(Overlay overlay) {
    Measure measure = overlay.measure();
    int offset = measure == Measure.LAG_CRP || measure == Measure.TRANSPOSITIONS ? 0 : 1;
    return column(overlay.human(), at -> at.x() + offset);
  }

  private static Plot people(Overlay overlay, String name) {
    Score human = overlay.human();
    Names names = names(overlay.measure());
    return Plot.of(names.x, names.y)
        .add(
            Series.points(name, x(overlay), human.values())
                .errorBars(column(human, Estimate::lower), column(human, Estimate::upper))
                .color(BLACK));
  }

  private static double[] column(Score score, ToDoubleFunction<Estimate> part) {
    return score.estimates().stream().mapToDouble(part).toArray();
  }

  private static Names names(Measure measure) {
    return switch (measure) {
      case POSITION_CURVE -> new Names("spc", "serial position", "proportion recalled");
      case FIRST_RECALL -> new Names("firstRecall", "serial position", "share of first recalls");
      case LAG_CRP -> new Names("lagCrp", "lag", "conditional response probability");
      case ACCURACY -> new Names("accuracy", "serial position", "proportion correct");
      case TRANSPOSITIONS -> new Names("transposition", "distance", "share of transpositions");
      default -> throw new IllegalArgumentException(measure + " is not a fitted curve");
    };
  }
}
