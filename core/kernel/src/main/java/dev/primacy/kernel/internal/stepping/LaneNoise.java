package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Widening;
import java.util.Arrays;
import java.util.List;

/** The white noise of every lane: the very draws that each trial would get alone. */
final class LaneNoise {
  private final Graph.WhiteDraws[] draws;
  // By noise: each lane's key, and each cell's lanes.
  private final long[][] keys;
  private final double[][][] cells;
  private final long[] stepsAhead;
  private final long[] places;
  private final double[] scales;
  private long steps;

  LaneNoise(Graph one, Widening widening, double[][] supplied) {
    int width = supplied[widening.lengthSlot].length;
    List<Graph.WhiteNoise> noises = one.noises();
    draws = noises.stream().map(noise -> noise.draws().get()).toArray(Graph.WhiteDraws[]::new);
    keys = new long[draws.length][width];
    cells =
        noises.stream()
            .map(
                noise ->
                    Arrays.copyOfRange(
                        supplied,
                        widening.firstSlot[noise.slot()],
                        widening.firstSlot[noise.slot() + 1]))
            .toArray(double[][][]::new);
    stepsAhead = new long[width];
    places = new long[width];
    scales = new double[width];
  }

  /** Makes a lane's next draws those of a trial at this clock, for steps of this length. */
  void follow(int lane, Clock clock, double length) {
    for (int k = 0; k < draws.length; k++) {
      keys[k][lane] = draws[k].key(clock.seed);
      stepsAhead[lane] = clock.steps - steps;
      scales[lane] = 1 / Math.sqrt(length);
    }
  }

  void draw() {
    for (int k = 0; k < draws.length; k++) {
      draw(draws[k], keys[k], cells[k]);
    }
    steps++;
  }

  private void draw(Graph.WhiteDraws source, long[] laneKeys, double[][] wide) {
    for (int lane = 0; lane < laneKeys.length; lane++) {
      places[lane] = source.place(laneKeys[lane], steps + stepsAhead[lane]);
    }
    for (double[] cell : wide) {
      source.drawAt(places, cell);
      for (int lane = 0; lane < cell.length; lane++) {
        cell[lane] *= scales[lane];
      }
    }
  }
}
