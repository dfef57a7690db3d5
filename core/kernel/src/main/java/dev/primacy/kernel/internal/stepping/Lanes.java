package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Widening;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Readout;
import dev.primacy.kernel.internal.loops.Sources;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The states of many trials, and the step that they take together. It is the plain step only: a
 * lane in which a stop may hold, or that the {@link PaceWatch} would look at, is marked, and has to
 * take that step again alone.
 */
final class Lanes implements Sources {
  private static final int STEPS_BETWEEN_FLUSHES = 256;
  // Estimates: two states and some stored terms, and then the sums and the watch.
  private static final int ROWS_PER_VARIABLE = 5;
  private static final int SHARED_ROWS = 16;

  /** Each lane's coming step: 0 for an idle one. */
  final double[] lengths;

  final double[] times;

  final LaneNoise noise;
  final Widening widening;
  private final Graph one;
  private final Rows rows;
  private final double[][] supplied;
  private final Dynamics dynamics;
  private final Scheme scheme;
  private final Subnormals subnormals;
  private final LaneWatch watch;
  private final Readout suspicion;
  private final BitSet idle = new BitSet();
  // Not 0 for the lanes whose last step does not stand.
  private final double[] marks;
  private final double[] unmarked;
  private double[][] state;
  private double[][] next;
  private long version;
  private int steps;

  Lanes(Trajectory alone, @Nullable Node stop, int width) {
    one = alone.graph;
    widening = new Widening(one, alone.dynamics().changing, width);
    Graph wide = widening.graph;
    int perVariable = ROWS_PER_VARIABLE + alone.method().kind().workingStates;
    rows =
        new Rows(
            2 * widening.timeSlot + perVariable * wide.variables().size() + SHARED_ROWS, width);
    supplied = newRows(widening.timeSlot + 1, width);
    lengths = supplied[widening.lengthSlot];
    times = supplied[widening.timeSlot];
    marks = newArray(width);
    unmarked = new double[width];
    noise = new LaneNoise(one, widening, supplied);
    state = newRows(wide.variables().size(), width);
    dynamics = new Dynamics(wide, this, new Limits(wide, this), new BitSet());
    next = dynamics.newState(state);
    boolean discrete = FixedStepper.isDiscrete(alone.method(), one);
    scheme = Scheme.of(alone.method(), discrete, dynamics, state);
    subnormals = new Subnormals(wide);
    watch = new LaneWatch(this, alone.dynamics(), scheme.halfway(), discrete);
    suspicion =
        new Readout(List.of(stop == null ? Node.constant(0) : widening.suspicion(stop)), this);
  }

  @Override
  public double[] array(int slot) {
    return supplied[slot];
  }

  @Override
  public long prepare(double time) {
    return version;
  }

  @Override
  public double[] newArray(int size) {
    return rows.take(size);
  }

  private double[][] newRows(int count, int width) {
    double[][] some = new double[count][];
    Arrays.setAll(some, unused -> newArray(width));
    return some;
  }

  void supply(int lane, int slot, double[] values) {
    for (int i = 0; i < values.length; i++) {
      supplied[widening.firstSlot[slot] + i][lane] = values[i];
    }
    version++;
  }

  void step() {
    double[][] from = state;
    state = next;
    next = from;
    watch.moveOn();
    noise.draw();
    try {
      Trajectory.requireNoInterrupt();
      scheme.apply(from, 0, 1, state);
      ArrayMath.spread(suspicion.read(state, 1)[0], marks);
    } catch (RuntimeException inSomeLane) {
      // It will be raised again by the trial that it belongs to, when that is alone.
      Arrays.fill(marks, 1);
    }
    watch.mark(state, marks);
    if (++steps % STEPS_BETWEEN_FLUSHES == 0) {
      subnormals.flush(dynamics.changing, state);
      watch.flush();
    }
  }

  /** The first busy lane from the given one on whose last step does not stand, or -1. */
  int nextMarked(int from) {
    for (int lane = from; ; lane++) {
      int skipped = Arrays.mismatch(marks, lane, marks.length, unmarked, lane, marks.length);
      if (skipped < 0) {
        return -1;
      }
      lane += skipped;
      if (marks[lane] != 0 && !idle.get(lane)) {
        return lane;
      }
    }
  }

  /**
   * Copies a lane to the single trial.
   *
   * @param undone whether to take it as it was before the last step
   */
  void copyOut(int lane, boolean undone, Trajectory alone) {
    double[][] wide = undone ? next : state;
    for (Variable variable : one.variables()) {
      double[] values = alone.state()[variable.index()];
      int first = widening.firstVariable[variable.index()];
      for (int i = 0; i < values.length; i++) {
        values[i] = wide[first + i][lane];
      }
    }
    watch.copyOut(lane, undone, alone.memory());
  }

  boolean areAllIdle() {
    return idle.cardinality() == lengths.length;
  }

  void idle(int lane) {
    idle.set(lane);
    lengths[lane] = 0;
  }

  void copyIn(int lane, Trajectory alone) {
    idle.clear(lane);
    for (Variable variable : one.variables()) {
      double[] values = alone.state()[variable.index()];
      int first = widening.firstVariable[variable.index()];
      for (int i = 0; i < values.length; i++) {
        state[first + i][lane] = values[i];
      }
    }
    for (int slot = 0; slot < one.inputs().size(); slot++) {
      supply(lane, slot, alone.inputs.array(slot));
    }
    watch.copyIn(lane, alone.state(), alone.memory());
  }
}
