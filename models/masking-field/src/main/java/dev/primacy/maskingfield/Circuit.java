package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Settings.DECAY;
import static dev.primacy.maskingfield.Settings.FILTER_GAIN;
import static dev.primacy.maskingfield.Settings.FLOOR;
import static dev.primacy.maskingfield.Settings.F_HALF;
import static dev.primacy.maskingfield.Settings.G_HALF;
import static dev.primacy.maskingfield.Settings.ITEM_SURROUND;
import static dev.primacy.maskingfield.Settings.MASKING;
import static dev.primacy.maskingfield.Settings.MASKING_PER_CELL;
import static dev.primacy.maskingfield.Settings.SELF_EXCITATION;
import static dev.primacy.maskingfield.Settings.THRESHOLD;

import dev.primacy.kernel.HabituativeGate;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** All of a field that learning leaves unchanged, and its equations for any of its cells. */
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

  Circuit(
      Parameters parameters,
      WorkingMemory memory,
      Items items,
      Chunk[] chunks,
      @Nullable Pathway suppliedSurround) {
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
    maskingGains = new MaskingSurround(allSets).normalizers();
    Arrays.setAll(maskingGains, j -> maskingGains[j] == 0 ? 0 : masking / maskingGains[j]);
    mostTotalWeight =
        Arrays.stream(chunks).mapToDouble(c -> Arrays.stream(c.weights).sum()).reduce(1, Math::max);
  }

  /** Adds the given cells, which come in the field's order, on top of a memory's activity. */
  MaskingFieldLayers addTo(
      NetworkBuilder net, String name, Term activity, Chunk[] chunks, double learningRate) {
    int[][] itemsOfCell = itemsOf(chunks);
    ItemSets sets =
        chunks.length == maskingGains.length ? allSets : new ItemSets(items.count(), itemsOfCell);
    Pathway surround = suppliedSurround != null ? suppliedSurround : new MaskingSurround(sets);
    double selfExcitation = parameters.get(SELF_EXCITATION);
    Term selfGain = constant(chunks, chunk -> selfExcitation * chunk.items.length);
    Term maskingGain = constant(chunks, chunk -> maskingGains[chunk.cell()]);

    HabituativeGate gates = memory.addGates(net, name + ".Z", activity);
    Layer cells = net.shunting(name + ".c", chunks.length);
    Input enabled = net.input(name + ".R", chunks.length).startingAt(1);
    Weights weights = net.weights(name + ".W", Wiring.sparse(activity.size(), itemsOfCell));
    Term gated = activity.times(gates);
    Term f = cells.through(Signal.sigmoid(parameters.get(F_HALF)));
    Term g = cells.through(Signal.sigmoid(parameters.get(G_HALF)));
    var filter = new StoredItemFilter(activity.size(), itemsOfCell);
    Term filtered =
        Term.of("filter", chunks.length, filter, weights, gated.times(parameters.get(FILTER_GAIN)));
    cells
        .decay(parameters.get(DECAY))
        .bounds(-parameters.get(FLOOR), 1)
        .excitedBy(enabled.times(filtered.plus(selfGain.times(f))))
        .inhibitedBy(
            gated.times(parameters.get(ITEM_SURROUND)).via(sets.outside(activity.size())),
            maskingGain.times(g.via(surround)));
    weights.startingAt(weightsOf(chunks, weights.size()));
    if (learningRate > 0) {
      weights.learning(LearningLaw.selfNormalizingInstar(learningRate), activity, f);
    }
    return new MaskingFieldLayers(
        cells, gates, weights, enabled, cells.anyAbove(parameters.get(THRESHOLD)));
  }

  private static Term constant(Chunk[] chunks, ToDoubleFunction<Chunk> value) {
    return Term.constant(Arrays.stream(chunks).mapToDouble(value).toArray());
  }

  private static int[][] itemsOf(Chunk[] chunks) {
    return Arrays.stream(chunks).map(chunk -> chunk.items).toArray(int[][]::new);
  }

  private static double[] weightsOf(Chunk[] chunks, int synapses) {
    double[] weights = new double[synapses];
    int filled = 0;
    for (Chunk chunk : chunks) {
      System.arraycopy(chunk.weights, 0, weights, filled, chunk.weights.length);
      filled += chunk.weights.length;
    }
    return weights;
  }
}
