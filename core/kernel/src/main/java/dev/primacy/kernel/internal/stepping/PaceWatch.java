package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Fingerprint;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the few steps that are worth a {@link StepAudit}, from sums over each layer like the one
 * that the search for NaN needs anyway. A step that is too long jolts that sum: its first stage
 * overshoots its end, or under Euler's method the pace breaks from that of the step before. Turning
 * points, noise and switching inputs jolt it too, but not ever harder. So the watch speaks up at a
 * jolt twice as hard as the record, which is the last audited one and slowly fades.
 */
final class PaceWatch {
  static final double ROUNDING = 1e-12;

  /** The share by which a pace may change from one Euler step to the next without a jolt. */
  static final double SMOOTH = 0.25;

  static final int WAS_DIVIDED = 0;

  private static final double FADING = 0.985;
  // White noise jolts at every step, so there the record lasts, and allows for chance.
  private static final double ALLOWANCE_FOR_NOISE = 3;

  /** Whether the last step was divided, and then each variable's pace and its record. */
  final double[] memory;

  private final double fading;
  private final double allowance;
  private final Scheme scheme;
  private final double @Nullable [][] halfway;
  private final int[] layers;
  private final Fingerprint[] prints;
  // The places of the layers, and of the weights, among the changing variables.
  private final int[] places;
  private final int[] weights;
  private final double[] paces;
  private final double[] jolts;
  private double[] sums;
  private double[] newSums;
  private boolean stale = true;
  private boolean finite;

  PaceWatch(Scheme scheme) {
    this.scheme = scheme;
    Graph graph = scheme.dynamics.graph;
    Variable[] changing = scheme.dynamics.changing;
    halfway = scheme.halfway();
    layers = Arrays.stream(changing).filter(v -> !v.synaptic()).mapToInt(Variable::index).toArray();
    prints = new Fingerprint[layers.length];
    Arrays.setAll(prints, k -> new Fingerprint(graph.variables().get(layers[k])));
    places = IntStream.range(0, changing.length).filter(k -> !changing[k].synaptic()).toArray();
    weights = IntStream.range(0, changing.length).filter(k -> changing[k].synaptic()).toArray();
    fading = fading(graph, halfway != null);
    allowance = fading == 1 ? ALLOWANCE_FOR_NOISE : 1;
    memory = new double[paceOf(graph.variables().size())];
    paces = new double[layers.length];
    jolts = new double[layers.length];
    sums = new double[layers.length];
    newSums = new double[layers.length];
  }

  static double fading(Graph graph, boolean seesHalfway) {
    return seesHalfway || graph.noises().isEmpty() ? FADING : 1;
  }

  /** Where in the memory a variable's pace is; its record follows. */
  static int paceOf(int variable) {
    return 1 + 2 * variable;
  }

  /** Twice the distance by which a value lies outside the span of two others. */
  static double detour(double start, double halfway, double end) {
    return Math.abs(halfway - start) + Math.abs(halfway - end) - Math.abs(end - start);
  }

  void stateChanged() {
    stale = true;
  }

  boolean sawFinite() {
    return finite;
  }

  boolean lastWasDivided() {
    return memory[WAS_DIVIDED] != 0;
  }

  /** Looks at a step's result, and says whether it can stand without an audit. */
  boolean isCalm(double[][] from, double[][] to, double length) {
    boolean calm = !lastWasDivided();
    finite = true;
    for (int k = 0; k < layers.length; k++) {
      int v = layers[k];
      double start = stale ? prints[k].of(from) : sums[k];
      double end = halfway == null ? scheme.writtenSum(places[k]) : prints[k].ofBoth(to, halfway);
      if (halfway == null && Double.isNaN(end)) {
        end = prints[k].of(to);
      }
      newSums[k] = end;
      finite &= Double.isFinite(end) || ArrayMath.firstNonFinite(to[v]) < 0;
      double negligible = ROUNDING * Math.abs(end);
      double jolt;
      if (halfway != null) {
        jolt = detour(start, prints[k].second(), end);
      } else {
        paces[k] = (end - start) / length;
        jolt = Math.abs(paces[k] - memory[paceOf(v)]) * length;
        negligible += SMOOTH * Math.abs(end - start);
      }
      jolts[k] = jolt;
      calm &= jolt <= negligible + 2 * memory[paceOf(v) + 1];
    }
    for (int k : weights) {
      finite &=
          Double.isFinite(scheme.writtenSum(k))
              || ArrayMath.firstNonFinite(to[scheme.dynamics.changing[k].index()]) < 0;
    }
    stale = false;
    return calm && finite;
  }

  /** Moves on past the step last looked at. */
  void accept(boolean audited, boolean divided) {
    // After stiffness, even the slightest jolt is worth a look.
    boolean wary = divided || lastWasDivided();
    for (int k = 0; k < layers.length; k++) {
      int at = paceOf(layers[k]);
      double record = fading * memory[at + 1];
      if (audited) {
        record = Math.max(record, allowance * jolts[k]);
        // What overflows could not be saved.
        record = wary || !Double.isFinite(record) ? 0 : record;
        paces[k] = Double.isFinite(paces[k]) ? paces[k] : 0;
      }
      memory[at] = paces[k];
      memory[at + 1] = record < Double.MIN_NORMAL ? 0 : record;
    }
    memory[WAS_DIVIDED] = divided ? 1 : 0;
    double[] previous = sums;
    sums = newSums;
    newSums = previous;
  }
}
