package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a {@link LearningLaw} sees: terms with one value per synapse. */
public final class Synapses {
  private final Weights weights;
  private final Term sourceCells;
  private final Term targetCells;
  private final Term source;
  private final Term target;

  Synapses(Weights weights, Term sourceCells, Term targetCells) {
    this.weights = weights;
    this.sourceCells = sourceCells;
    this.targetCells = targetCells;
    this.source = atEnd(weights, true, sourceCells);
    this.target = atEnd(weights, false, targetCells);
  }

  /** Each synapse's source signal, {@code x_i}. */
  public Term source() {
    return source;
  }

  /** Each synapse's target signal, {@code y_j}. */
  public Term target() {
    return target;
  }

  /** Each synapse's weight, {@code w_ij}. */
  public Term weight() {
    return weights;
  }

  /** The source signal with one value per source cell, for sums and surrounds. */
  public Term sourceCells() {
    return sourceCells;
  }

  /** The target signal with one value per target cell, for sums and surrounds. */
  public Term targetCells() {
    return targetCells;
  }

  /** Brings a term with one value per source cell to the synapses. */
  public Term atSource(Term cells) {
    return atEnd(weights, true, cells);
  }

  /** Brings a term with one value per target cell to the synapses. */
  public Term atTarget(Term cells) {
    return atEnd(weights, false, cells);
  }

  private static Term atEnd(Weights weights, boolean atSource, Term cells) {
    if (cells.size() == 1) {
      return cells;
    }
    Wiring wiring = weights.wiring();
    int size = atSource ? wiring.sourceSize() : wiring.targetSize();
    cells.requireSize((atSource ? "the source of " : "the target of ") + weights, size);
    if (wiring.size() > 1) {
      Form form =
          (notation, shown) -> {
            List<Object> parts = new ArrayList<>(List.of(notation.pick("", "{")));
            parts.addAll(notation.bracketed(cells, notation.operatorOf(cells) != null));
            parts.add(notation.pick("", "}") + (atSource ? "_i" : "_j"));
            return parts;
          };
      var end = new Operation.SynapseEnd(wiring.connections, atSource);
      return new Applied(end, Shape.of(wiring.size()), form, cells);
    }
    // A term of size 1 counts as uniform, so a lone synapse has to pick its cell beforehand.
    int target =
        IntStream.range(0, wiring.targetSize())
            .filter(j -> wiring.firstSynapse(j + 1) == 1)
            .findFirst()
            .orElseThrow();
    return cells.select(atSource ? wiring.source(0) : target);
  }
}
