package dev.primacy.listparse;

import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import java.util.Collections;
import java.util.List;

/**
 * The motor working memory, plan selection, the VITE trajectory generator and the rehearsal signal
 * (Eqs. 9-21), with one channel per item. Immutable.
 */
public final class MotorSystem {
  private final Parameters parameters;

  MotorSystem(Parameters parameters) {
    this.parameters = parameters;
  }

  /**
   * Adds the motor side to a network. Its input is a stored pattern on the scale of LIST PARSE's
   * {@code Y}. For any other memory, pass its {@link MemoryCells}.
   */
  public MotorLayers addTo(NetworkBuilder net, String name, Term stored) {
    return MotorEquations.add(net, name, stored, parameters);
  }

  /**
   * Adds the motor side to a network, on top of any memory. The plans get the memory's pattern on
   * the scale of LIST PARSE's own. A channel moves only once, so each repeat has its own.
   */
  public JoinedMotor addTo(NetworkBuilder net, String name, MemoryCells memory) {
    List<String> channels =
        Collections.nCopies(Math.min(memory.cellsPerItem(), JoinedMotor.MOST_PLANS), memory.items())
            .stream()
            .flatMap(List::stream)
            .toList();
    List<double[]> own =
        new WorkingMemory(parameters)
            .patterns(
                Math.min(channels.size(), JoinedMotor.MOST_PLANS), WorkingMemoryLayers::stored);
    MotorLayers layers = addTo(net, name, memory.scaledTo(channels, own).slice(0, channels.size()));
    layers.loading().startingAt(0);
    return new JoinedMotor(memory, layers, parameters.get(Settings.SPEED));
  }
}
