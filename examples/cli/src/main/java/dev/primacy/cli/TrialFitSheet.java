package dev.primacy.cli;

import dev.primacy.experiments.FittedModel;
import dev.primacy.experiments.Measure;
import dev.primacy.experiments.Overlay;
import dev.primacy.experiments.Standing;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.plot.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The fit of one model with a likelihood as text, JSON, CSV and a figure. */
final class TrialFitSheet {
  static final List<String> CSV_HEADER =
      List.of("curve", "design", "measure", "x", "human", "model");

  private final Standing standing;
  private final FittedModel fitted;
  private final List<Measure> measures;
  private final List<Overlay> curves;
  private final List<Overlay> judged;
  private final double rmseBefore;
  private final boolean heldOut;

  /** The start is the same model with nothing free. */
  TrialFitSheet(Standing standing, Standing start) {
    this.standing = standing;
    fitted = standing.fits().get(0).fitted();
    measures = Overlay.measures(fitted.model().task());
    heldOut = !Double.isNaN(standing.heldOutLogLikelihood());
    curves = standing.fittedOverlays();
    judged = heldOut ? standing.overlays() : curves;
    rmseBefore = Overlay.rmse(start.fittedOverlays(), measures.get(0));
  }

  void addTo(Result result) {
    Map<String, Double> errors = fitted.standardErrors();
    Map<String, Double> rmse = OverlayPlots.rmse(curves, measures);
    List<Overlay> positions = curves.stream().filter(c -> c.measure() == measures.get(0)).toList();
    result
        .put("parameters", fitted.parameters())
        .put("free", fitted.free())
        .put("standardErrors", errors)
        .put("atBounds", fitted.atBounds())
        .put("logLikelihood", standing.logLikelihood())
        .put("heldOutLogLikelihood", standing.heldOutLogLikelihood())
        .put("aic", standing.aic())
        .put("rmse", Overlay.rmse(curves, measures.get(0)))
        .put("rmseBefore", rmseBefore)
        .put("heldOutRmse", heldOut ? Overlay.rmse(judged, measures.get(0)) : Double.NaN)
        .put("rmseByMeasure", rmse)
        .put("human", joined(positions.stream().map(c -> c.human().values()).toList()))
        .put("model", joined(positions.stream().map(c -> c.model().values()).toList()))
        .put("curves", curves.stream().map(OverlayPlots::json).toList());
    FitSheet.printParameters(
        result, fitted.model().parameters(), fitted.parameters(), errors, fitted.atBounds());
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "log-likelihood per response",
            standing.logLikelihood(),
            standing.heldOutLogLikelihood()));
    for (Measure measure : measures) {
      String name = "RMSE of " + OverlayPlots.key(measure);
      rows.add(List.of(name, Overlay.rmse(curves, measure), Overlay.rmse(judged, measure)));
    }
    result
        .table(List.of("", "fitted", "held out").subList(0, heldOut ? 3 : 2), rows)
        .line("")
        .line("AIC " + Numbers.fixed(standing.aic(), 1));
  }

  List<List<Object>> csvRows() {
    List<List<Object>> rows = new ArrayList<>();
    for (Overlay curve : curves) {
      double[] x = OverlayPlots.x(curve);
      double[] human = curve.human().values();
      double[] model = curve.model().values();
      for (int i = 0; i < x.length; i++) {
        if (!Double.isNaN(human[i])) {
          String key = OverlayPlots.key(curve.measure());
          Object made = Double.isNaN(model[i]) ? "" : model[i];
          rows.add(
              List.of(
                  curve.people().name(), curve.people().design(), key, (int) x[i], human[i], made));
        }
      }
    }
    return rows;
  }

  Figure figure() {
    return OverlayPlots.figure(Map.of(fitted.model().name(), judged), measures.size(), heldOut);
  }

  private static double[] joined(List<double[]> curves) {
    return curves.stream().flatMapToDouble(Arrays::stream).toArray();
  }
}
