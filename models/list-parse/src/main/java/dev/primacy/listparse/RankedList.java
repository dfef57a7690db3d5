package dev.primacy.listparse;

import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What an {@link ItemOrderRank} memory holds at the read time, or LIST PARSE's own, whose
 * hypercolumns have one cell. It keeps the activities and not the list, so recall has only those to
 * go by. Immutable.
 *
 * @param <T> the type of the items
 */
public final class RankedList<T> {
  private final Parameters readout;
  private final List<T> distinctItems;
  private final double[] cells;
  private final int positions;

  RankedList(Parameters readout, List<T> distinctItems, double[] cells) {
    this.readout = readout;
    this.distinctItems = distinctItems;
    this.cells = cells;
    this.positions = cells.length / distinctItems.size();
  }

  /** The item of each hypercolumn, in order of first appearance. */
  public List<T> distinctItems() {
    return distinctItems;
  }

  /** The stored activity {@code Y}, indexed {@code [hypercolumn][position]}. */
  public double[][] hypercolumns() {
    return IntStream.range(0, distinctItems.size())
        .mapToObj(i -> Arrays.copyOfRange(cells, i * positions, (i + 1) * positions))
        .toArray(double[][]::new);
  }

  /** The items of the cells above the recall threshold, most active first. */
  public List<T> recall() {
    return read(readout.with(Settings.NOISE, 0), 0);
  }

  /** Like {@link #recall()}, with the model's noise added to each active cell. */
  public List<T> noisyRecall(long seed) {
    return read(readout, seed);
  }

  @Override
  public String toString() {
    return distinctItems + " stored as " + Arrays.deepToString(hypercolumns());
  }

  private List<T> read(Parameters parameters, long seed) {
    int[] active = IntStream.range(0, cells.length).filter(cell -> cells[cell] > 0).toArray();
    double[] activity = Arrays.stream(active).mapToDouble(cell -> cells[cell]).toArray();
    return Arrays.stream(new NoisyReadout(parameters, activity).draw(Seeds.random(seed, 0)))
        .mapToObj(k -> distinctItems.get(active[k] / positions))
        .toList();
  }
}
