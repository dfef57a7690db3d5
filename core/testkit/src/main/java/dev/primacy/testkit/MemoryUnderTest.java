package dev.primacy.testkit;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pace;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Require;
import java.util.List;
import java.util.stream.IntStream;

/** A memory under test: a lambda of your own, or a kernel network. */
@FunctionalInterface
public interface MemoryUnderTest {
  /** Stores a list in an empty memory, and returns the activity of each list position. */
  double[] store(TimedList list);

  /**
   * A network in which item {@code i} is a unit pulse on cell {@code i} of the input, and is read
   * from cell {@code i} of the layer when the list's last gap ends. A layer with several
   * neighbouring cells for each item holds each repeat in a later one.
   */
  static MemoryUnderTest of(Network network, Integrator integrator, Input input, Term layer) {
    // Each list brings its own timing.
    return new NetworkMemory(network, integrator, input, layer, input.size(), Pace.of(1, 0));
  }

  /** Like {@link #of(Network, Integrator, Input, Term)}, by the network's own integrator. */
  static MemoryUnderTest of(Network network, Input input, Term layer) {
    return of(network, network.integrator(), input, layer);
  }

  /** Any model's memory, for the items "1" to {@code itemCount}, which lists number from 0. */
  static MemoryUnderTest of(SequenceMemory memory, int itemCount) {
    Require.count("itemCount", itemCount, 1, Network.MAX_VALUES);
    return of(memory, IntStream.rangeClosed(1, itemCount).mapToObj(String::valueOf).toList());
  }

  /** Any model's memory, in which item {@code i} of a list has the i-th of these names. */
  static MemoryUnderTest of(SequenceMemory memory, List<String> items) {
    NetworkBuilder net = Network.builder();
    MemoryCells cells = memory.addTo(net, "memory", items);
    Network network = net.build();
    return new NetworkMemory(
        network,
        network.integrator(),
        cells.input(),
        cells.activity(),
        cells.items().size(),
        cells.pace());
  }
}
