package dev.primacy.cli;

import dev.primacy.experiments.Measure;
import dev.primacy.experiments.Overlay;
import dev.primacy.figures.RecallFigures;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Models' curves over people's, as plots and as JSON. */
final class OverlayPlots {
  private static final int MOST_CONDITIONS = 11;
  private static final int WIDTH = 440;
  private static final int HEIGHT = 360;

  private OverlayPlots() {}

  static String key(Measure measure) {
    return switch (measure) {
      case POSITION_CURVE -> "spc";
      case FIRST_RECALL -> "firstRecall";
      case LAG_CRP -> "lagCrp";
      case ACCURACY -> "accuracy";
      case TRANSPOSITIONS -> "transposition";
      default -> throw new IllegalArgumentException(measure + " is not a fitted curve");
    };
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
        Map<String, Overlay> overlays = new LinkedHashMap<>();
        for (var model : models.entrySet()) {
          overlays.put(model.getKey(), model.getValue().get(i));
        }
        plots.add(RecallFigures.overlay(heldOut ? "people, held out" : "people", overlays));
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
    return overlay.human().estimates().stream().mapToDouble(at -> at.x() + offset).toArray();
  }
}
