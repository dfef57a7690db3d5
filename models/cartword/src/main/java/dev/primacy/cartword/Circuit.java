package dev.primacy.cartword;

import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.maskingfield.MaskingSurround;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/** The items and chunks that get a cell in one network, and the fixed pathways between them. */
final class Circuit {
  private static final int ABSENT = -1;

  final int[] items;
  final List<Chunk> chunks;
  private final int[] cellOfItem;
  // 1 / N_J of Eq. 17, which in the printed form counts chunks that have no cell here.
  private final double[] maskingScale;

  private Circuit(int itemCount, int[] items, List<Chunk> chunks, double[] maskingScale) {
    this.items = items;
    this.chunks = chunks;
    this.maskingScale = maskingScale;
    cellOfItem = cells(itemCount, items);
  }

  static Circuit whole(int itemCount, List<Chunk> chunks, Parameters parameters) {
    double fixed = parameters.get(Constants.MASKING_NORMALIZER);
    double[] normalizers =
        fixed > 0
            ? chunks.stream().mapToDouble(unused -> fixed).toArray()
            : surround(itemCount, chunks).normalizers();
    double[] scale = Arrays.stream(normalizers).map(n -> n > 0 ? 1 / n : 0).toArray();
    return new Circuit(itemCount, IntStream.range(0, itemCount).toArray(), chunks, scale);
  }

  /**
   * The part that can act when only these items get input. Leaving out the rest is exact: feedback
   * cannot move an item from 0, and a chunk with all its items at 0 never rises to send a signal.
   */
  Circuit reachedFrom(int[] reached) {
    int[] kept = reached.length > 0 ? reached : new int[] {0}; // A layer needs at least one cell.
    int[] cells = cells(cellOfItem.length, kept);
    int[] live =
        IntStream.range(0, chunks.size())
            .filter(j -> Arrays.stream(chunks.get(j).items).anyMatch(item -> cells[item] != ABSENT))
            .toArray();
    return new Circuit(
        cellOfItem.length,
        kept,
        Arrays.stream(live).mapToObj(chunks::get).toList(),
        Arrays.stream(live).mapToDouble(j -> maskingScale[j]).toArray());
  }

  int cellOf(int item) {
    return cellOfItem[item];
  }

  /** The number of items of each chunk, {@code |J|}. */
  Term lengths() {
    return Term.constant(chunks.stream().mapToDouble(chunk -> chunk.items.length).toArray());
  }

  /** The off-surround of Eq. 17. */
  Term masking(Term signal) {
    return signal.via(surround(cellOfItem.length, chunks)).times(Term.constant(maskingScale));
  }

  /** Adds the layers, joined by the chunks' fixed weights. */
  CartwordLayers addTo(NetworkBuilder net, String prefix, Term input, Parameters parameters) {
    var up = new DMatrixSparseTriplet(chunks.size(), items.length, chunks.size());
    var down = new DMatrixSparseTriplet(items.length, chunks.size(), chunks.size());
    for (int j = 0; j < chunks.size(); j++) {
      Chunk chunk = chunks.get(j);
      for (int r = 0; r < chunk.items.length; r++) {
        int cell = cellOf(chunk.items[r]);
        if (cell != ABSENT) {
          up.addItem(j, cell, chunk.bottomUp[r]);
          down.addItem(cell, j, chunk.topDown[r]);
        }
      }
    }
    return new CartwordLayers(
        new Equations(
            net,
            prefix,
            input,
            this,
            parameters,
            x -> x.via(pathway(up)),
            l -> l.via(pathway(down))));
  }

  private static Pathway pathway(DMatrixSparseTriplet weights) {
    return Pathway.sparse(DConvertMatrixStruct.convert(weights, (DMatrixSparseCSC) null));
  }

  private static MaskingSurround surround(int itemCount, List<Chunk> chunks) {
    return MaskingSurround.of(itemCount, chunks.stream().map(c -> c.items).toArray(int[][]::new));
  }

  private static int[] cells(int itemCount, int[] items) {
    int[] cells = new int[itemCount];
    Arrays.fill(cells, ABSENT);
    for (int cell = 0; cell < items.length; cell++) {
      cells[items[cell]] = cell;
    }
    return cells;
  }
}
