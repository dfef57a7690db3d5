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
 * Our restatement of the Start-End Model of Henson (1998): a position is coded by a start marker
 * that fades and an end marker that grows.
 *
 * <pre>{@code
 * c_i     = (S^i, E0 E^(n-1-i))
 * E[p][i] = g sqrt(c_p . c_i) exp(-|c_p - c_i|)
 * }</pre>
 *
 * <p>In a grouped list the overlap is that of the places within the groups times that of the
 * groups' own places, which have markers of their own. The gain is {@code g} times {@code
 * groupedGain}.
 */
public final class Sem extends SerialModel {
  private static final Parameter GAIN = within("gain", "g", 12, 0, 1e4);
  private static final Parameter START_FADE = within("startFade", "S", 0.8, 0, 1);
  private static final Parameter END = within("end", "E0", 0.6, 0, 100);
  private static final Parameter END_FADE = within("endFade", "E", 0.5, 0, 1);
  private static final Parameter GROUPED_GAIN = within("groupedGain", "gg", 1, 0, 100);
  private static final Parameter GROUP_START_FADE = within("groupStartFade", "Sg", 0.8, 0, 1);
  private static final Parameter GROUP_END = within("groupEnd", "E0g", 0.6, 0, 100);
  private static final Parameter GROUP_END_FADE = within("groupEndFade", "Eg", 0.5, 0, 1);

  private static final Markers OF_ITEMS = new Markers(START_FADE, END, END_FADE);
  private static final Markers OF_GROUPS = new Markers(GROUP_START_FADE, GROUP_END, GROUP_END_FADE);

  private record Markers(Parameter startFade, Parameter end, Parameter endFade) {
    Code code(Parameters values, int place, int size) {
      return new Code(
          Math.pow(values.get(startFade), place),
          values.get(end) * Math.pow(values.get(endFade), size - 1 - place));
    }
  }

  private record Code(double start, double end) {
    double overlap(Code other) {
      return Math.sqrt(start * other.start + end * other.end)
          * Math.exp(-Math.hypot(start - other.start, end - other.end));
    }
  }

  /** The model at its defaults. */
  public Sem() {
    super(
        "sem",
        List.of(
            GAIN,
            START_FADE,
            END,
            END_FADE,
            GROUPED_GAIN,
            GROUP_START_FADE,
            GROUP_END,
            GROUP_END_FADE),
        List.of(
            SearchRange.of(GAIN, 0.5, 500),
            SearchRange.of(START_FADE, 0.01, 1),
            SearchRange.of(END, 0.01, 5),
            SearchRange.of(END_FADE, 0.01, 1),
            SearchRange.of(GROUP_START_FADE, 0.01, 1).onlyWith(Feature.GROUPS),
            SearchRange.of(GROUP_END, 0.01, 5).onlyWith(Feature.GROUPS),
            SearchRange.of(GROUP_END_FADE, 0.01, 1).onlyWith(Feature.GROUPS),
            SearchRange.of(GROUPED_GAIN, 0.05, 20).onlyIfVaried(list -> list.has(Feature.GROUPS))),
        Set.of(Feature.GROUPS));
  }

  @Override
  public List<Map<String, Double>> otherStarts() {
    return List.of(Map.of("g", 40.0, "S", 0.95, "E0", 0.8, "E", 0.9));
  }

  @Override
  public double[][] evidence(Parameters values, ListDesign list) {
    int length = list.length();
    int[] sizes = list.groups();
    Code[] places = new Code[length];
    Code[] groups = new Code[length];
    for (int i = 0; i < length; i++) {
      places[i] = OF_ITEMS.code(values, list.rank(i), sizes[list.group(i)]);
      groups[i] = OF_GROUPS.code(values, list.group(i), sizes.length);
    }
    double gain = values.get(GAIN);
    double groupedGain = values.get(GROUPED_GAIN);
    double[][] evidence = new double[length][length];
    for (int p = 0; p < length; p++) {
      for (int i = 0; i < length; i++) {
        double grouping = sizes.length > 1 ? groupedGain * groups[p].overlap(groups[i]) : 1;
        evidence[p][i] = gain * places[p].overlap(places[i]) * grouping;
      }
    }
    return evidence;
  }
}
