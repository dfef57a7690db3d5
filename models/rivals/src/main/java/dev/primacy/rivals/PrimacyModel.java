package dev.primacy.rivals;

import static dev.primacy.kernel.support.Parameter.within;

import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.experiments.SearchRange;
import dev.primacy.experiments.SerialModel;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Our restatement of the primacy model of Page and Norris (1998): a linear gradient that fades
 * during output. It takes grouped lists, and predicts no effect of the pauses.
 *
 * <pre>{@code
 * E[p][i] = g fade^p (1 - i / P)
 * }</pre>
 *
 * <p>The response stage sees only the slope {@code g / P}, so a fit leaves {@code P} alone.
 */
public final class PrimacyModel extends SerialModel {
  private static final Parameter GAIN = within("gain", "g", 20, 0, 1e4);
  private static final Parameter FADE = within("fade", "fade", 0.9, 0, 1);
  private static final Parameter PEAK = within("peak", "P", 11.5, 1, 1e4);

  /** The model at its defaults. */
  public PrimacyModel() {
    super(
        "primacy-model",
        List.of(GAIN, FADE, PEAK),
        List.of(SearchRange.of(GAIN, 0.1, 300), SearchRange.of(FADE, 0.2, 1)),
        Set.of(Feature.GROUPS));
  }

  @Override
  public List<Map<String, Double>> otherStarts() {
    return List.of(Map.of("g", 100.0, "fade", 0.98, "supp", 35.0, "t0", -3.0, "eta", 0.0));
  }

  @Override
  public double[][] evidence(Parameters values, ListDesign list) {
    double peak = values.get(PEAK);
    double[][] evidence = new double[list.length()][list.length()];
    for (int p = 0; p < list.length(); p++) {
      double gain = values.get(GAIN) * Math.pow(values.get(FADE), p);
      for (int i = 0; i < list.length(); i++) {
        evidence[p][i] = gain * (1 - i / peak);
      }
    }
    return evidence;
  }
}
