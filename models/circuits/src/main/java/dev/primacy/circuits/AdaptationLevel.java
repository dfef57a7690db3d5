package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Require;
import java.util.function.UnaryOperator;

/**
 * An adaptation-level system (Eq. 28). However much its cells differ, they compete through one
 * shared level, and every bounded run converges.
 *
 * <pre>{@code
 * dx_i/dt = a_i(x) (b_i(x_i) - c(x))
 * }</pre>
 */
public final class AdaptationLevel {
  private AdaptationLevel() {}

  /**
   * Adds the cells. Each function is given their activity. The theorem needs an amplification
   * {@code a} that is not negative, a self-signal {@code b} that works cell by cell, and a level
   * {@code c}, of size 1, that no cell's activity lowers.
   */
  public static Layer addTo(
      NetworkBuilder net,
      String name,
      int size,
      UnaryOperator<Term> amplification,
      UnaryOperator<Term> selfSignal,
      UnaryOperator<Term> level) {
    Layer cells = net.additive(name, size);
    Term shared = level.apply(cells);
    Require.count("the size of the adaptation level of '" + name + "'", shared.size(), 1, 1);
    return cells
        .excitedBy(selfSignal.apply(cells))
        .inhibitedBy(shared)
        .gatedBy(amplification.apply(cells));
  }
}
