package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Settings.MASKING;
import static dev.primacy.maskingfield.Settings.MASKING_PER_CELL;

import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** All of a field that learning leaves unchanged, and its pathways for any of its cells. */
final class Circuit {
  final Parameters parameters;
  final WorkingMemory memory;
  final Items items;
  final ItemIndex index;
  final @Nullable Pathway suppliedSurround;

  /** Learning moves a cell's total weight towards 1 or less, so this bound lasts. */
  final double mostTotalWeight;

  private final ItemSets allSets;
  // H / N_j, which counts the sleeping cells too.
  private final double[] maskingGains;
  // Each cell's size over its number of items; null unless the field is a GrownField.
  private final double @Nullable [] scales;

  Circuit(
      Parameters parameters,
      WorkingMemory memory,
      Items items,
      Chunk[] chunks,
      @Nullable Pathway suppliedSurround,
      double @Nullable [] scales) {
    this.scales = scales;
    this.parameters = parameters;
    this.memory = memory;
    this.items = items;
    this.suppliedSurround = suppliedSurround;
    if (suppliedSurround != null) {
      int cells = chunks.length;
      Require.sameSize("the surround's source", suppliedSurround.sourceSize(), "the field", cells);
      Require.sameSize("the surround's target", suppliedSurround.targetSize(), "the field", cells);
    }
    int[][] itemsOfCell = itemsOf(chunks);
    index = new ItemIndex(items.count(), itemsOfCell);
    allSets = new ItemSets(items.count(), itemsOfCell);
    double masking =
        parameters.get(MASKING) > 0
            ? parameters.get(MASKING)
            : parameters.get(MASKING_PER_CELL) * chunks.length;
    var surround = new MaskingSurround(allSets);
    maskingGains = scales == null ? surround.normalizers() : surround.receivedFrom(scales);
    Arrays.setAll(maskingGains, j -> maskingGains[j] == 0 ? 0 : masking / maskingGains[j]);
    mostTotalWeight =
        Arrays.stream(chunks).mapToDouble(c -> Arrays.stream(c.weights).sum()).reduce(1, Math::max);
  }

  /** Adds the given cells, which come in the field's order, on top of a memory's activity. */
  MaskingFieldLayers addTo(
      NetworkBuilder net, String name, Term activity, Chunk[] chunks, double learningRate) {
    var part = new Part(chunks, activity.size());
    return Equations.addField(net, name, activity, part, parameters, learningRate);
  }

  /** Some of the field's cells, with the pathways that reach them. */
  final class Part {
    private final Chunk[] chunks;
    private final int itemCount;
    private final int[][] itemsOfCell;
    private final ItemSets sets;

    private Part(Chunk[] chunks, int itemCount) {
      this.chunks = chunks;
      this.itemCount = itemCount;
      itemsOfCell = itemsOf(chunks);
      sets =
          chunks.length == maskingGains.length ? allSets : new ItemSets(items.count(), itemsOfCell);
    }

    int count() {
      return chunks.length;
    }

    Wiring wiring() {
      return Wiring.sparse(itemCount, itemsOfCell);
    }

    double[] weights() {
      double[] weights = new double[Arrays.stream(itemsOfCell).mapToInt(set -> set.length).sum()];
      int filled = 0;
      for (Chunk chunk : chunks) {
        System.arraycopy(chunk.weights, 0, weights, filled, chunk.weights.length);
        filled += chunk.weights.length;
      }
      return weights;
    }

    /** {@code gain |J|}. */
    Term sizesTimes(double gain) {
      return constant(chunk -> gain * chunk.items.length * scale(chunk));
    }

    /** {@code sum_{i in J} signal_i W_ij}. */
    Term filtered(Term signal, Weights weights) {
      var filter = new StoredItemFilter(itemCount, itemsOfCell);
      return Term.of("filter", count(), filter, weights, signal);
    }

    /** {@code sum_{i not in J} signal_i}. */
    Term outside(Term signal) {
      return signal.via(sets.outside(itemCount));
    }

    /** {@code H M_j / N_j}. */
    Term masking(Term g) {
      Pathway surround = suppliedSurround != null ? suppliedSurround : new MaskingSurround(sets);
      Term sent = scales == null ? g : g.times(constant(this::scale));
      return constant(chunk -> maskingGains[chunk.cell()]).times(sent.via(surround));
    }

    private double scale(Chunk chunk) {
      return scales == null ? 1 : scales[chunk.cell()];
    }

    private Term constant(ToDoubleFunction<Chunk> value) {
      return Term.constant(Arrays.stream(chunks).mapToDouble(value).toArray());
    }
  }

  private static int[][] itemsOf(Chunk[] chunks) {
    return Arrays.stream(chunks).map(chunk -> chunk.items).toArray(int[][]::new);
  }
}
