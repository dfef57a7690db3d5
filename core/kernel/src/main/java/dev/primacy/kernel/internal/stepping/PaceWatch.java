package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.loops.ArrayMath;

/**
 * Picks the few steps that are worth a {@link StepAudit}, from the one sum per layer that the
 * search for NaN needs anyway. A step that is too long makes that sum zigzag or race, so the watch
 * speaks up when its pace jolts twice as hard as at the last audit. Noise and switching inputs also
 * jolt, but not ever harder.
 */
final class PaceWatch {
  static final double ROUNDING = 1e-12;

  private static final double SMOOTH = 0.02;
  private static final double FADING = 0.985;
  private static final int STEPS_BETWEEN_AUDITS = 512;

  private static final int CALM_STEPS_LEFT = 0;
  private static final int WAS_DIVIDED = 1;

  /** The two entries above, and then each variable's pace and its hardest audited jolt. */
  final double[] memory;

  private final Scheme scheme;
  private final Variable[] variables;
  private final double[] paces;
  private final double[] jolts;
  private double[] sums;
  private double[] newSums;
  private boolean stale = true;
  private boolean finite;

  PaceWatch(Scheme scheme) {
    this.scheme = scheme;
    variables = scheme.dynamics.changing;
    memory = new double[2 + 2 * scheme.dynamics.graph.variables().size()];
    paces = new double[variables.length];
    jolts = new double[variables.length];
    sums = new double[variables.length];
    newSums = new double[variables.length];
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
    boolean calm = memory[CALM_STEPS_LEFT] > 0;
    finite = true;
    for (int k = 0; k < variables.length; k++) {
      int v = variables[k].index();
      if (variables[k].synaptic()) {
        finite &= scheme.leftFinite(k) || ArrayMath.firstNonFinite(to[v]) < 0;
        continue;
      }
      if (stale) {
        sums[k] = ArrayMath.fingerprint(from[v]);
      }
      double sum = ArrayMath.fingerprint(to[v]);
      newSums[k] = sum;
      finite &= Double.isFinite(sum) || ArrayMath.firstNonFinite(to[v]) < 0;
      double change = sum - sums[k];
      double pace = Math.abs(change) > ROUNDING * Math.abs(sum) ? change / length : 0;
      double jolt =
          Math.abs(pace - memory[2 + 2 * v]) + scheme.hiddenDetour(v, sums[k], sum) / length;
      jolts[k] = jolt;
      paces[k] = pace;
      calm &= jolt <= 2 * memory[3 + 2 * v] || jolt <= SMOOTH * Math.abs(pace);
    }
    stale = false;
    return calm && finite;
  }

  /** Moves on past the step last looked at. */
  void accept(boolean audited, boolean divided) {
    // After stiffness, even the slightest jolt is worth a look.
    boolean wary = divided || lastWasDivided();
    for (int k = 0; k < variables.length; k++) {
      int at = 2 + 2 * variables[k].index();
      double record = FADING * memory[at + 1];
      if (audited && jolts[k] > record) {
        record = Math.min(jolts[k], Double.MAX_VALUE);
      }
      memory[at] = paces[k];
      memory[at + 1] = wary || record < Double.MIN_NORMAL ? 0 : record;
    }
    memory[WAS_DIVIDED] = divided ? 1 : 0;
    memory[CALM_STEPS_LEFT] =
        divided ? 0 : audited ? STEPS_BETWEEN_AUDITS : memory[CALM_STEPS_LEFT] - 1;
    double[] previous = sums;
    sums = newSums;
    newSums = previous;
  }
}
