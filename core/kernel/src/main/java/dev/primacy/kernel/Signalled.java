package dev.primacy.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A signal function of each cell. */
final class Signalled extends Term {
  final Signal signal;
  final Term operand;

  Signalled(Signal signal, Term operand) {
    super(operand.size(), List.of(operand));
    this.signal = signal;
    this.operand = operand;
  }

  @Override
  @Nullable Wiring synapses() {
    return operand.synapses();
  }

  @Override
  public String toString() {
    return signal.describe(operand.toString());
  }
}
