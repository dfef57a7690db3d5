package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Widening;
import dev.primacy.kernel.internal.loops.Readout;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs a range of trials on one thread. Each has a lane, and its own clock and inputs. The lanes
 * take their plain steps together. For anything else (a user's action, a stop to locate, a step to
 * audit) a trial is moved into the one {@link Trajectory}, so it gets just what a lone run gets. A
 * network that does not suit lanes runs wholly there.
 */
public final class Trials {
  private static final int MOST_LANES = 256;
  private static final int FEWEST_LANES = 48;
  private static final int MOST_VALUES = 255;
  private static final int MOST_NODES = 5000;

  /** The user's side of a trial. Each method is called while the trajectory holds that trial. */
  public interface Script {
    /** Does what is due now, and returns the later time at which it is to be called again. */
    double act();

    void finish(boolean stopped);

    /** The error to raise for a failure in this trial. */
    RuntimeException explain(RuntimeException failure);
  }

  private static final class Lane {
    final int number;
    final Channel[] channels;
    final Clock clock = new Clock();
    @Nullable Script script;
    int trial;
    double nextAction;
    // The clock stands where the planned steps began, at the lanes' step number `began`.
    long began;
    double plannedEnd;

    Lane(int number, Inputs inputs) {
      this.number = number;
      channels = inputs.newChannels();
    }
  }

  private final Trajectory alone;
  private final @Nullable Readout stop;
  private final double end;
  private final double step;
  private final @Nullable Lanes lanes;
  private final Lane[] all;
  // The lanes' step number at which each has taken its planned steps.
  private final long[] due;
  private final double[] ticks;
  private long steps;
  private long nextDue;
  private IntToLongFunction seeds = trial -> 0;
  private @Nullable IntFunction<Script> scripts;
  private int nextTrial;
  private int lastTrial;
  private @Nullable RuntimeException failure;

  /** Prepares to run trials until a stop or an end, so many at a time. */
  public Trials(Trajectory alone, @Nullable Node stop, double end, int width) {
    this.alone = alone;
    this.stop = stop == null ? null : new Readout(List.of(stop), alone.inputs);
    this.end = end;
    step = alone.method().step();

    lanes = width == 1 ? null : new Lanes(alone, stop, width);
    all = new Lane[width];
    Arrays.setAll(all, k -> new Lane(k, alone.inputs));
    due = new long[width];
    ticks = new double[width];
  }

  /** How many of a total run side by side. Threads have no say, so they cannot change a result. */
  public static int widthFor(Graph graph, Method method, @Nullable Node stop, int total) {
    return total >= FEWEST_LANES && suitsLanes(graph, method, stop)
        ? Rows.widthFrom((total - 1) / ((total - 1) / MOST_LANES + 1) + 1)
        : 1;
  }

  /** Runs the trials from {@code first} up to {@code last}, or raises the lowest one's failure. */
  public void run(
      int first, int last, IntToLongFunction seedOfTrial, IntFunction<Script> scriptOfTrial) {
    seeds = seedOfTrial;
    scripts = scriptOfTrial;
    nextTrial = first;
    lastTrial = last;
    failure = null;
    nextDue = Long.MAX_VALUE;
    for (Lane lane : all) {
      attend(lane, false);
    }
    while (lanes != null && !lanes.areAllIdle()) {
      stepTogether(lanes);
    }
    if (failure != null) {
      throw failure;
    }
  }

  private static boolean suitsLanes(Graph graph, Method method, @Nullable Node stop) {
    List<Node> nodes = graph.lawNodes();
    if (stop != null) {
      nodes.add(stop);
    }
    return !method.kind().isAdaptive()
        && method.kind() != Method.Kind.DISCRETE
        && graph.delays().isEmpty()
        && graph.events().isEmpty()
        && graph.variables().stream().mapToLong(Graph.Variable::size).sum() <= MOST_VALUES
        && graph.inputs().stream().mapToLong(Graph.Input::size).sum() <= MOST_NODES
        && Widening.cost(nodes) <= MOST_NODES;
  }

  private void stepTogether(Lanes lanes) {
    lanes.step();
    steps++;
    if (lanes.widening.readsTime()) {
      for (int k = 0; k < ticks.length; k++) {
        lanes.times[k] = ++ticks[k] * step;
      }
    }
    for (int k = lanes.nextMarked(0); k >= 0; k = lanes.nextMarked(k + 1)) {
      moveClock(all[k], steps - 1);
      lanes.copyOut(k, true, alone);
      attend(all[k], true);
    }
    if (steps >= nextDue) {
      nextDue = Long.MAX_VALUE;
      for (int k = 0; k < due.length; k++) {
        if (due[k] == steps) {
          arrive(all[k], lanes);
        }
        nextDue = Math.min(nextDue, due[k]);
      }
    }
  }

  /**
   * Handles a lane whose planned steps are taken. Where only inputs switch, it stays in its lane.
   */
  private void arrive(Lane lane, Lanes lanes) {
    moveClock(lane, steps);
    double time = lane.clock.time;
    boolean stays = !Times.reached(limit(lane), time) && lane.trial < lastTrial;
    for (int k = 0; k < lane.channels.length; k++) {
      Channel channel = lane.channels[k];
      if (Times.reached(channel.nextEdge(), time)) {
        channel.update(time, lane.clock.seed);
        lanes.supply(lane.number, k, channel.values);
        stays &= stop == null && !channel.isSloping();
      }
    }
    if (stays) {
      plan(lane, lanes);
    } else {
      lanes.copyOut(lane.number, false, alone);
      attend(lane, false);
    }
  }

  /** Goes on alone with the lane's trial, and with new ones, until one can rejoin the others. */
  private void attend(Lane lane, boolean mustStep) {
    alone.adopt(lane.channels, lane.clock);
    if (lane.trial >= lastTrial) {
      lane.script = null;
    }
    for (boolean stepFirst = mustStep && lane.script != null; ; stepFirst = false) {
      Script script = lane.script != null ? lane.script : admit(lane);
      if (script == null) {
        break;
      }
      try {
        if (goOnAlone(lane, script, stepFirst)) {
          break;
        }
      } catch (RuntimeException e) {
        // Later trials are dropped, and earlier ones may still fail in its place.
        failure = script.explain(e);
        lastTrial = lane.trial;
      }
      lane.script = null;
    }
    if (lanes != null) {
      lane.clock.setTo(alone.clock);
      if (lane.script != null) {
        lanes.copyIn(lane.number, alone);
      }
      plan(lane, lanes);
    }
  }

  private @Nullable Script admit(Lane lane) {
    if (nextTrial < lastTrial) {
      lane.trial = nextTrial++;
      lane.nextAction = 0;
      alone.begin(seeds.applyAsLong(lane.trial));
      lane.script = Objects.requireNonNull(scripts).apply(lane.trial);
    }
    return lane.script;
  }

  /** Says whether the trial is still going, and can take its next step in its lane. */
  private boolean goOnAlone(Lane lane, Script script, boolean stepFirst) {
    // A lane has tested the stop after its steps, but not after its inputs have switched.
    boolean stopped =
        stepFirst
            ? stepAlone(lane)
            : alone.clock.steps > 0 && holds() && alone.mayStopOn(limit(lane));
    while (!stopped) {
      if (Times.reached(lane.nextAction, alone.clock.time)) {
        lane.nextAction = script.act();
        stopped = holds();
        stopped |= alone.beginRun() && holds();
      }
      if (stopped || Times.reached(end, alone.clock.time)) {
        break;
      }
      if (lanes != null && alone.takesPlainSteps()) {
        return true;
      }
      stopped = stepAlone(lane);
    }
    script.finish(stopped);
    return false;
  }

  private boolean stepAlone(Lane lane) {
    return alone.step(limit(lane), stop);
  }

  private double limit(Lane lane) {
    return Math.min(lane.nextAction, end);
  }

  private boolean holds() {
    return stop != null && alone.holds(stop);
  }

  /** Plans the whole steps up to the lane's next edge or action, or else the one part of a step. */
  private void plan(Lane lane, Lanes lanes) {
    int k = lane.number;
    if (lane.script == null) {
      lanes.idle(k);
      due[k] = Long.MAX_VALUE;
      return;
    }
    double edge = Double.POSITIVE_INFINITY;
    for (Channel channel : lane.channels) {
      edge = Math.min(edge, channel.nextEdge());
    }
    double time = lane.clock.time;
    double limit = limit(lane);
    double until = Times.reached(limit, edge) ? limit : edge;
    long now = Times.ticks(time, step);
    lane.plannedEnd = FixedStepper.endOfStep(now, until, step);
    double length = FixedStepper.lengthOfStep(now, time, lane.plannedEnd, step);
    long count = length == step ? Math.max(1, Times.ticks(until, step) - now) : 1;
    if (count > 1) {
      lane.plannedEnd = FixedStepper.endOfStep(now + count - 1, until, step);
    }
    lane.began = steps;
    due[k] = steps + count;
    nextDue = Math.min(nextDue, due[k]);
    lanes.lengths[k] = length;
    lanes.times[k] = time;
    ticks[k] = (double) now;
    lanes.noise.follow(k, lane.clock, length);
  }

  private void moveClock(Lane lane, long to) {
    long taken = to - lane.began;
    if (taken > 0) {
      Clock clock = lane.clock;
      clock.time =
          to == due[lane.number] ? lane.plannedEnd : (Times.ticks(clock.time, step) + taken) * step;
      clock.steps += taken;
      lane.began = to;
    }
  }
}
