package dev.primacy.kernel.internal.stepping;

import static dev.primacy.kernel.internal.stepping.PaceWatch.ROUNDING;
import static dev.primacy.kernel.internal.stepping.PaceWatch.SMOOTH;

import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Fingerprint;
import dev.primacy.kernel.internal.loops.Readout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@link PaceWatch} of every lane, in loops short and plain enough to be vectorized. */
final class LaneWatch {
  /** One variable's sums, paces and records, by lane. */
  private static final class Trace {
    final Variable variable;
    final double[] weights;
    double[] sums;
    double[] earlierSums;
    double[] paces;
    double[] earlierPaces;
    double[] records;
    double[] earlierRecords;

    Trace(Variable variable, Lanes lanes) {
      int width = lanes.lengths.length;
      this.variable = variable;
      weights = Fingerprint.weights(variable.size());
      sums = lanes.newArray(width);
      earlierSums = lanes.newArray(width);
      paces = lanes.newArray(width);
      earlierPaces = lanes.newArray(width);
      records = lanes.newArray(width);
      earlierRecords = lanes.newArray(width);
    }

    void moveOn() {
      double[] spare = earlierSums;
      earlierSums = sums;
      sums = spare;
      spare = earlierPaces;
      earlierPaces = paces;
      paces = spare;
      spare = earlierRecords;
      earlierRecords = records;
      records = spare;
    }
  }

  private final Trace[] traces;
  private final Readout prints;
  private final double @Nullable [][] halfway;
  private final double[] lengths;
  private final double[] jolts;
  private final double fading;
  private final boolean discrete;

  LaneWatch(Lanes lanes, Dynamics one, double @Nullable [][] halfway, boolean discrete) {
    this.halfway = halfway;
    this.discrete = discrete;
    lengths = lanes.lengths;
    jolts = lanes.newArray(lengths.length);
    fading = PaceWatch.fading(one.graph, halfway != null);
    traces = Arrays.stream(one.changing).map(v -> new Trace(v, lanes)).toArray(Trace[]::new);
    prints =
        new Readout(
            Arrays.stream(traces)
                .map(t -> lanes.widening.weighted(t.variable.node(), t.weights))
                .toList(),
            lanes);
  }

  /** To be called before each step. */
  void moveOn() {
    for (Trace trace : traces) {
      trace.moveOn();
    }
  }

  /** Adds to the mark of each lane whose step is not finite, or is worth an audit. */
  void mark(double[][] state, double[] marks) {
    double[][] sums = prints.read(state, 1);
    for (int k = 0; k < traces.length; k++) {
      ArrayMath.spread(sums[k], traces[k].sums);
    }
    double[][] middles = halfway == null ? null : prints.read(halfway, 1);
    for (int k = 0; k < traces.length; k++) {
      Trace trace = traces[k];
      if (discrete || trace.variable.synaptic()) {
        markUndefined(trace.sums, marks);
        continue;
      }
      if (middles == null) {
        paces(trace.earlierSums, trace.sums, lengths, trace.paces);
        breaks(trace.earlierPaces, trace.paces, lengths, jolts);
      } else {
        detours(trace.earlierSums, middles[k], trace.sums, jolts);
      }
      markJolts(jolts, trace.sums, trace.earlierRecords, marks);
      fade(trace.earlierRecords, fading, trace.records);
    }
  }

  void flush() {
    for (Trace trace : traces) {
      for (int lane = 0; lane < lengths.length; lane++) {
        trace.records[lane] = trace.records[lane] < Double.MIN_NORMAL ? 0 : trace.records[lane];
      }
    }
  }

  void copyOut(int lane, boolean undone, double[] memory) {
    Arrays.fill(memory, 0);
    for (Trace trace : traces) {
      int at = PaceWatch.paceOf(trace.variable.index());
      memory[at] = (undone ? trace.earlierPaces : trace.paces)[lane];
      memory[at + 1] = (undone ? trace.earlierRecords : trace.records)[lane];
    }
  }

  void copyIn(int lane, double[][] state, double[] memory) {
    for (Trace trace : traces) {
      double sum = 0;
      for (int i = 0; i < trace.weights.length; i++) {
        sum += trace.weights[i] * state[trace.variable.index()][i];
      }
      int at = PaceWatch.paceOf(trace.variable.index());
      trace.sums[lane] = sum;
      trace.paces[lane] = memory[at];
      trace.records[lane] = memory[at + 1];
    }
  }

  private static void markUndefined(double[] sums, double[] marks) {
    for (int i = 0; i < marks.length; i++) {
      marks[i] += 0 * sums[i];
    }
  }

  private static void paces(double[] start, double[] end, double[] lengths, double[] paces) {
    for (int i = 0; i < paces.length; i++) {
      // The addend spares an idle lane from dividing by 0.
      paces[i] = (end[i] - start[i]) / (lengths[i] + Double.MIN_NORMAL);
    }
  }

  private static void breaks(double[] earlier, double[] paces, double[] lengths, double[] jolts) {
    for (int i = 0; i < jolts.length; i++) {
      jolts[i] = (Math.abs(paces[i] - earlier[i]) - SMOOTH * Math.abs(paces[i])) * lengths[i];
    }
  }

  private static void detours(double[] start, double[] middle, double[] end, double[] jolts) {
    for (int i = 0; i < jolts.length; i++) {
      jolts[i] = PaceWatch.detour(start[i], middle[i], end[i]);
    }
  }

  private static void markJolts(double[] jolts, double[] sums, double[] records, double[] marks) {
    for (int i = 0; i < marks.length; i++) {
      double excess = jolts[i] - ROUNDING * Math.abs(sums[i]) - 2 * records[i];
      marks[i] += excess + Math.abs(excess);
    }
  }

  private static void fade(double[] earlier, double fading, double[] records) {
    for (int i = 0; i < records.length; i++) {
      records[i] = fading * earlier[i];
    }
  }
}
