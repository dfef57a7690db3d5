package dev.primacy.testkit;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Term;

/** A memory under test: a lambda of your own, or a kernel network. */
@FunctionalInterface
public interface MemoryUnderTest {
  /** Stores a list in an empty memory, and returns the activity of each list position. */
  double[] store(TimedList list);

  /**
   * A network in which item {@code i} is a unit pulse on cell {@code i} of the input, and is read
   * from cell {@code i} of the layer when the list's last gap ends.
   */
  static MemoryUnderTest of(Network network, Integrator integrator, Input input, Term layer) {
    return new NetworkMemory(network, integrator, input, layer);
  }
}
