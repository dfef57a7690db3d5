package dev.primacy.explorer;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the lines of a scene's panels, so that a label keeps its number where it can, and no two
 * lines of a panel share one. Numbers past the palette's end repeat its colours, dashed.
 */
final class Colors {
  static final int IN_PALETTE = 10;

  private final Map<String, Integer> byLabel = new HashMap<>();

  int[] of(List<String> labels) {
    int[] colors = new int[labels.size()];
    var taken = new BitSet();
    for (int k = 0; k < colors.length; k++) {
      int earlier = byLabel.getOrDefault(labels.get(k), -1);
      colors[k] = earlier >= 0 && !taken.get(earlier) ? earlier : -1;
      if (colors[k] >= 0) {
        taken.set(earlier);
      }
    }
    for (int k = 0; k < colors.length; k++) {
      if (colors[k] < 0) {
        colors[k] = free(taken);
        taken.set(colors[k]);
        byLabel.putIfAbsent(labels.get(k), colors[k]);
      }
    }
    return colors;
  }

  /** One that no other label has, while the palette lasts. */
  private int free(BitSet taken) {
    for (int color = 0; color < IN_PALETTE; color++) {
      if (!taken.get(color) && !byLabel.containsValue(color)) {
        return color;
      }
    }
    return taken.nextClearBit(0);
  }
}
