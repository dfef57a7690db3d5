package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.loops.ArrayMath;
import java.util.Arrays;

/**
 * Finds out whether a step is too long. A decay beyond the scheme's reach makes its stage NaN.
 * Feedback between cells shows in no decay, so its gain is measured: the state is nudged along its
 * motion, and the stage's response becomes the next nudge, as in the power method. Weights are not
 * nudged.
 */
final class StepAudit {
  private static final double NUDGE = 1e-7;
  private static final double NEGLIGIBLE = 1e-13;
  private static final int ITERATIONS = 8;
  private static final int AVERAGED = 4;
  private static final int BISECTIONS = 12;
  // Below this, Euler's method lets a disturbance overshoot, but still damps it well.
  private static final double LEAST_EXPLICIT_REACH = 1.5;

  // Beyond this, even the half step to the midpoint overshoots.
  private static final double OVERSHOOTING_GAIN = 2;

  /** Where the last step that failed the audit did so. */
  int variable;

  int cell;
  boolean byDecay;

  private final Scheme scheme;
  private final boolean relaxes;
  private final double reach;
  private final int[] layers;
  private final int[] weights;
  // Each layer is measured against its own size.
  private final double[] inverseScales;
  private final double[][] point;
  private final double[][] nudged;
  private final double[][] plain;
  private final double[][] response;

  StepAudit(Scheme scheme, double[][] state) {
    this.scheme = scheme;
    relaxes = scheme instanceof Scheme.ExponentialMidpoint;
    reach = relaxes ? scheme.reach : Math.max(scheme.reach, LEAST_EXPLICIT_REACH);
    layers = indices(scheme.dynamics.changing, false);
    weights = indices(scheme.dynamics.changing, true);
    inverseScales = new double[state.length];
    point = newLayers(state);
    nudged = newLayers(state);
    plain = newLayers(state);
    response = newLayers(state);
  }

  /** Whether an audit overwrites the weights of its scratch state. */
  boolean usesScratch() {
    return weights.length > 0;
  }

  /**
   * Whether the step is too long.
   *
   * @param thorough whether to keep looking though the gain seems low at first
   */
  boolean fails(double[][] from, double time, double length, double[][] scratch, boolean thorough) {
    for (int v : weights) {
      point[v] = from[v];
      nudged[v] = from[v];
      plain[v] = scratch[v];
      response[v] = scratch[v];
    }
    scheme.checkedStage(from, time, from, length, plain);
    Variable undefined = scheme.dynamics.firstNonFinite(plain);
    byDecay = undefined != null;
    if (undefined != null) {
      variable = undefined.index();
      cell = ArrayMath.firstNonFinite(plain[variable]);
      return true;
    }
    for (int v : layers) {
      double scale = Math.max(largest(from[v]), largest(plain[v]));
      inverseScales[v] = scale < Double.MIN_NORMAL ? 0 : 1 / scale;
    }
    double motion = distance(plain, from);
    if (motion < NEGLIGIBLE) {
      return false;
    }
    double along = steepestPoint(from, time, length, motion);
    move(from, plain, from, along, point);
    move(point, plain, from, NUDGE / motion, nudged);
    if (along > 0) {
      scheme.stage(point, time, point, length, plain);
    }
    return hasHighGain(time, length, thorough) && (!relaxes || overshoots(time, length));
  }

  /** How far along the motion the equations are steepest; 0 unless they are steep overall. */
  private double steepestPoint(double[][] from, double time, double length, double motion) {
    double low = 0;
    double high = 1;
    double atLow = 0;
    double atHigh = responseAlong(from, time, length, 1);
    if (!(atHigh > reach * motion)) {
      return 0;
    }
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (low + high) / 2;
      double atMiddle = responseAlong(from, time, length, middle);
      if (atMiddle - atLow >= atHigh - atMiddle) {
        high = middle;
        atHigh = atMiddle;
      } else {
        low = middle;
        atLow = atMiddle;
      }
    }
    return (low + high) / 2;
  }

  private double responseAlong(double[][] from, double time, double length, double share) {
    move(from, plain, from, share, point);
    scheme.stage(point, time, from, length, response);
    return distance(response, plain);
  }

  /** Leaves the last nudge and its response behind. A gain that is undefined counts as low. */
  private boolean hasHighGain(double time, double length, boolean thorough) {
    double product = 1;
    double gain = 0;
    for (int k = 0; k < ITERATIONS; k++) {
      if (k > 0) {
        move(point, response, plain, 1 / gain, nudged);
      }
      // In an oscillation, high and low gains take turns.
      double earlier = Math.max(gain, reach);
      gain = gain(time, length);
      if (!(gain > NUDGE) || (k > 0 && !thorough && gain * earlier <= reach * reach)) {
        return false;
      }
      product *= k < ITERATIONS - AVERAGED ? 1 : gain / reach;
    }
    if (product <= 1) {
      return false;
    }
    // A nudge across a jump in a signal gets the same response whatever its size.
    move(point, nudged, point, 16, nudged);
    double ratio = gain(time, length) / (16 * gain);
    return ratio > 0.5 && ratio < 2;
  }

  private double gain(double time, double length) {
    scheme.stage(nudged, time, point, length, response);
    return distance(response, plain) / NUDGE;
  }

  /**
   * Whether feedback that should not amplify the nudge makes a whole step do so. The exponential
   * method damps much that has a high gain, and real growth it only slows.
   */
  private boolean overshoots(double time, double length) {
    double aligned = 0;
    double nudgeSquared = 0;
    double responseSquared = 0;
    for (int v : layers) {
      for (int i = 0; i < point[v].length; i++) {
        double nudge = (nudged[v][i] - point[v][i]) * inverseScales[v];
        double reply = (response[v][i] - plain[v][i]) * inverseScales[v];
        aligned += nudge * reply;
        nudgeSquared += nudge * nudge;
        responseSquared += reply * reply;
      }
    }
    if (aligned > 0.5 * Math.sqrt(nudgeSquared * responseSquared)) {
      return false;
    }
    if (responseSquared > OVERSHOOTING_GAIN * OVERSHOOTING_GAIN * nudgeSquared) {
      return true;
    }
    double before = distance(nudged, point);
    scheme.apply(point, time, length, plain);
    scheme.apply(nudged, time, length, response);
    return distance(response, plain) > before;
  }

  /** The largest difference of two states on their layers' scales. Notes where it is. */
  private double distance(double[][] a, double[][] b) {
    double largest = 0;
    for (int v : layers) {
      double[] left = a[v];
      double[] right = b[v];
      double inverseScale = inverseScales[v];
      for (int i = 0; i < left.length; i++) {
        double difference = Math.abs(left[i] - right[i]) * inverseScale;
        if (!(difference <= largest)) {
          largest = difference;
          variable = v;
          cell = i;
          if (Double.isNaN(difference)) {
            return difference;
          }
        }
      }
    }
    return largest;
  }

  /** {@code result = start + factor (a - b)}, but for layers that are still all 0. */
  private void move(
      double[][] start, double[][] a, double[][] b, double factor, double[][] result) {
    for (int v : layers) {
      move(start[v], a[v], b[v], inverseScales[v] == 0 ? 0 : factor, result[v]);
    }
  }

  private static void move(double[] start, double[] a, double[] b, double factor, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = start[i] + factor * (a[i] - b[i]);
    }
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    return largest;
  }

  private double[][] newLayers(double[][] beside) {
    double[][] state = beside.clone();
    for (int v : layers) {
      state[v] = new double[beside[v].length];
    }
    return state;
  }

  private static int[] indices(Variable[] variables, boolean synaptic) {
    return Arrays.stream(variables)
        .filter(v -> v.synaptic() == synaptic)
        .mapToInt(Variable::index)
        .toArray();
  }
}
