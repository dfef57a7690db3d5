package dev.primacy.kernel.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to simulate a network. Supplied arrays lie in slots: first the inputs, then
 * those that white noise, events and delays name.
 *
 * @param delays each after the delays that it reads
 */
public record Graph(
    List<Variable> variables,
    List<Input> inputs,
    List<WhiteNoise> noises,
    List<Event> events,
    List<Delay> delays) {

  /**
   * {@code ds/dt = gate (growth - decay s)}.
   *
   * @param shuts whether a gate of 0 must hold even a cell whose growth is undefined
   */
  public record Law(Node growth, Node decay, Node gate, boolean shuts) {
    public List<Node> nodes() {
      return List.of(growth, decay, gate);
    }
  }

  /**
   * A part of the state.
   *
   * @param law null if only events and the user change it
   * @param synaptic whether it is a set of weights, which outlast a reset
   */
  public record Variable(
      int index,
      Node node,
      boolean synaptic,
      Node start,
      @Nullable Law law,
      @Nullable Node floor,
      @Nullable Node ceiling) {

    public int size() {
      return node.size;
    }

    public boolean isLimited() {
      return floor != null || ceiling != null;
    }
  }

  /**
   * A level, pulses and noise.
   *
   * @param parameter whether its level outlasts a reset
   */
  public record Input(int size, double level, boolean parameter, @Nullable HeldNoise noise) {}

  /** Noise that is drawn at each multiple of an interval. */
  public record HeldNoise(double interval, Supplier<Draws> draws, Supplier<double[]> mean) {}

  /**
   * A standard normal draw per cell and step, over the root of the step.
   *
   * @param multiplicative whether its strength depends on the state
   */
  public record WhiteNoise(
      int slot, int size, boolean multiplicative, Supplier<WhiteDraws> draws) {}

  /**
   * One simulation's source of chance. Each draw has its own stream, so it has no state to save.
   */
  public interface Draws {
    /** What stands for a simulation's seed in {@link #draw}. */
    long key(long seed);

    void draw(long key, long number, double[] values);
  }

  /** Draws that can also be made for many trials at once, a cell at a time. */
  public interface WhiteDraws extends Draws {
    /** Where the draws of this number begin. */
    long place(long key, long number);

    /** Draws one value at each place, and moves the place on to the next cell's. */
    void drawAt(long[] places, double[] values);
  }

  /**
   * The source as it was a while ago.
   *
   * @param history its values before time 0; null to hold its value at rest
   */
  public record Delay(int slot, Node source, double lag, @Nullable Node history) {}

  /**
   * What happens when a cell of the truth becomes 1.
   *
   * @param firingSlot 1 in the cells for which the event is being carried out
   * @param countSlot how often each cell has fired
   * @param kept how many firings are remembered
   * @param dropsOldest whether more than that are forgotten, or refused
   */
  public record Event(
      Node truth,
      List<Assignment> assignments,
      List<Presentation> presentations,
      int firingSlot,
      int countSlot,
      int kept,
      boolean dropsOldest) {}

  /** New values for a variable: for all of its cells, or only those that fire. */
  public record Assignment(int variable, Node value, boolean firingOnly) {}

  /** Pulses for an input, timed from the firing. */
  public record Presentation(int input, List<Pulse> pulses) {}

  public int slots() {
    return inputs.size() + noises.size() + 2 * events.size() + delays.size();
  }

  /** The nodes of all laws. */
  public List<Node> lawNodes() {
    List<Node> nodes = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable.law() != null) {
        nodes.addAll(variable.law().nodes());
      }
    }
    return nodes;
  }
}
