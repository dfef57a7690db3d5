package dev.primacy.explorer;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.Simulation;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One model on the page. Several threads may use a view at once. */
public interface View {
  /**
   * A view of a network, with a slider for each named parameter.
   *
   * @param duration how long a run lasts, until its own slider is moved
   * @param setUp presents the stimuli to a new simulation, whose parameters are already set. It may
   *     also run the simulation for a part of the duration.
   */
  static NetworkView of(Network network, double duration, Consumer<Simulation> setUp) {
    return NetworkView.of(network, duration, setUp);
  }

  /** The name in the page's menu and, in lower case, in its address. */
  String title();

  /** A sentence or two on what the model does, and what to try. */
  default String about() {
    return "";
  }

  /**
   * Declares the controls, and returns the run for their values. This is called for every redraw,
   * so one control may depend on the value of another. Leave the work, and whatever may fail, to
   * the run: it is started only if every value could be read, and is interrupted once it is no
   * longer wanted. The message of an exception that it raises is shown on the page.
   */
  Supplier<Scene> prepare(Controls controls);
}
