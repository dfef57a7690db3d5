package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.WhiteNoise;
import dev.primacy.kernel.internal.graph.Pulse;
import dev.primacy.kernel.internal.loops.Sources;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** All that is supplied to one simulation's equations, and when any of it next jumps. */
public final class Inputs implements Sources {
  public final Channel[] channels;
  final Delays delays;

  /** The same arrays for nodes that read only parameters, which need no preparing. */
  final Sources steady = view(this::array);

  private final Clock clock;
  private final double[][] arrays;
  private final WhiteNoise[] noises;
  private final Graph.Draws[] draws;
  private long version;
  private long presentations;
  private double nextEdge;
  private boolean sloping;
  // Whether anything depends on the moment within a step, and the moment last prepared.
  private boolean varying;
  private double prepared = Double.NaN;

  Inputs(Graph graph, Clock clock) {
    this.clock = clock;
    channels =
        graph.inputs().stream()
            .map(input -> new Channel(input, new double[input.size()]))
            .toArray(Channel[]::new);
    noises = graph.noises().toArray(new WhiteNoise[0]);
    draws = new Graph.Draws[noises.length];
    arrays = new double[graph.slots()][];
    for (int k = 0; k < channels.length; k++) {
      arrays[k] = channels[k].values;
    }
    for (int k = 0; k < noises.length; k++) {
      arrays[noises[k].slot()] = new double[noises[k].size()];
      draws[k] = noises[k].draws().get();
    }
    for (Graph.Event event : graph.events()) {
      arrays[event.firingSlot()] = new double[event.truth().size];
      arrays[event.countSlot()] = new double[event.truth().size];
    }
    for (Graph.Delay delay : graph.delays()) {
      arrays[delay.slot()] = new double[delay.source().size];
    }
    delays = new Delays(graph, clock, this, view(this::atRest));
  }

  @Override
  public double[] array(int slot) {
    return arrays[slot];
  }

  @Override
  public long prepare(double time) {
    if (varying && time != prepared) {
      follow(time);
    }
    return version;
  }

  /** The next moment that no step may straddle. */
  double nextEdge() {
    return nextEdge;
  }

  /** Whether nothing is going to change from outside. */
  boolean isQuiet() {
    return nextEdge == Double.POSITIVE_INFINITY && noises.length == 0;
  }

  /** A slot's present values, with all noise at its mean. */
  public double[] expected(int slot) {
    return slot < channels.length ? channels[slot].expected(clock.time) : arrays[slot].clone();
  }

  /** Channels for another trial, to be {@linkplain #adopt adopted}. */
  Channel[] newChannels() {
    return Arrays.stream(channels).map(c -> new Channel(c.input, c.values)).toArray(Channel[]::new);
  }

  void adopt(Channel[] others) {
    for (int k = 0; k < channels.length; k++) {
      channels[k] = others[k];
      channels[k].follow(clock.time);
    }
    changed();
  }

  boolean isSloping() {
    return sloping;
  }

  /** Adds pulses that are timed from now. They take effect at the next update. */
  public void schedule(int input, List<Pulse> pulses) {
    channels[input].schedule(pulses, clock.time, presentations++);
  }

  void present(int input, List<Pulse> pulses) {
    schedule(input, pulses);
    update(input);
  }

  /** A mark from which {@link #withdrawFrom} undoes presentations. */
  long presentations() {
    return presentations;
  }

  void withdrawFrom(long mark) {
    for (Channel channel : channels) {
      channel.withdrawFrom(mark);
    }
    updateAll();
  }

  /** Drops all pulses, and returns the levels to their start. */
  void reset(boolean parametersToo) {
    for (Channel channel : channels) {
      if (parametersToo || !channel.input.parameter()) {
        Arrays.fill(channel.level, channel.input.level());
      }
    }
    withdrawFrom(0);
  }

  /** To be called after the level of an input was written. */
  public void update(int input) {
    updateChannel(input);
    changed();
  }

  void updateAll() {
    for (int k = 0; k < channels.length; k++) {
      updateChannel(k);
    }
    changed();
  }

  /** Switches the inputs that are due, and says whether there were any. */
  boolean passEdges() {
    if (!Times.reached(nextEdge, clock.time)) {
      return false;
    }
    for (int k = 0; k < channels.length; k++) {
      if (Times.reached(channels[k].nextEdge(), clock.time)) {
        updateChannel(k);
      }
    }
    changed();
    return true;
  }

  /** Draws the white noise of the coming step, as the constant rate that adds up to it. */
  void drawWhiteNoise(double length) {
    for (int k = 0; k < noises.length; k++) {
      double[] values = arrays[noises[k].slot()];
      draws[k].draw(draws[k].key(clock.seed), clock.steps, values);
      double scale = 1 / Math.sqrt(length);
      for (int i = 0; i < values.length; i++) {
        values[i] *= scale;
      }
    }
  }

  /** Leaves only the drift in the rates. */
  void silenceWhiteNoise() {
    for (WhiteNoise noise : noises) {
      Arrays.fill(arrays[noise.slot()], 0);
    }
  }

  /** To be called after any supplied array was changed. */
  void changed() {
    version++;
    nextEdge = Double.POSITIVE_INFINITY;
    sloping = false;
    for (Channel channel : channels) {
      nextEdge = Math.min(nextEdge, channel.nextEdge());
      sloping |= channel.isSloping();
    }
    varying = sloping || !delays.isEmpty();
    forgetPrepared();
  }

  void forgetPrepared() {
    prepared = Double.NaN;
  }

  private void follow(double time) {
    prepared = time;
    if (sloping) {
      version++;
      for (Channel channel : channels) {
        if (channel.isSloping()) {
          channel.follow(time);
        }
      }
    }
    delays.follow(time);
  }

  private void updateChannel(int input) {
    channels[input].update(clock.time, clock.seed);
  }

  private double[] atRest(int slot) {
    if (slot >= channels.length || channels[slot].input.parameter()) {
      return arrays[slot];
    }
    double[] resting = new double[arrays[slot].length];
    Arrays.fill(resting, channels[slot].input.level());
    return resting;
  }

  private Sources view(IntFunction<double[]> arrayOfSlot) {
    return new Sources() {
      @Override
      public double[] array(int slot) {
        return arrayOfSlot.apply(slot);
      }

      @Override
      public long prepare(double time) {
        return version;
      }
    };
  }
}
