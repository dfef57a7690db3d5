package dev.primacy.kernel;

import java.util.List;

/** For each synapse, the value of the cell at one of its ends. */
final class SynapseEnd extends Term {
  final boolean atSource;
  final Term cells;
  private final Wiring wiring;

  SynapseEnd(Wiring wiring, boolean atSource, Term cells) {
    super(wiring.size(), List.of(cells));
    this.wiring = wiring;
    this.atSource = atSource;
    this.cells = cells;
  }

  @Override
  Wiring synapses() {
    return wiring;
  }

  @Override
  public String toString() {
    return (cells instanceof Arithmetic ? "(" + cells + ")" : cells) + (atSource ? "_i" : "_j");
  }
}
