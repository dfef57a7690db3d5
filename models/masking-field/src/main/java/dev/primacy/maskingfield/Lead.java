package dev.primacy.maskingfield;

import dev.primacy.kernel.Recording;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of a trial in which the most active cell is above 0 and has the same items.
 *
 * @param chunk the cell that leads at the end of the stretch
 * @param onset the first sample of the stretch, timed from the onset of the first item
 * @param offset its last sample
 */
public record Lead(Chunk chunk, double onset, double offset) {
  static final int NOBODY = -1;

  /** The number of the chunk's items. */
  public int size() {
    return chunk.items.length;
  }

  /** The number of the most active of some cells, or {@link #NOBODY} if none is above 0. */
  static int leader(int[] cells, double[] activities) {
    int leader = NOBODY;
    double most = 0;
    for (int place = 0; place < cells.length; place++) {
      if (activities[place] > most) {
        most = activities[place];
        leader = cells[place];
      }
    }
    return leader;
  }

  /** The stretches in a recording of {@link #leader}. */
  static List<Lead> in(Recording leaders, Chunk[] chunks) {
    double[] times = leaders.times();
    double[] cells = leaders.trace(0);
    List<Lead> leads = new ArrayList<>();
    for (int k = 0; k < times.length; k++) {
      if (cells[k] != NOBODY) {
        Chunk chunk = chunks[(int) cells[k]];
        boolean goesOn =
            k > 0 && cells[k - 1] != NOBODY && chunks[(int) cells[k - 1]].hasJust(chunk.items);
        double onset = goesOn ? leads.remove(leads.size() - 1).onset : times[k];
        leads.add(new Lead(chunk, onset, times[k]));
      }
    }
    return List.copyOf(leads);
  }
}
