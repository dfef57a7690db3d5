package dev.primacy.tutorials;

import dev.primacy.circuits.GridCells;
import dev.primacy.circuits.RateMap;
import dev.primacy.kernel.TimeSeries;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.List;
import java.util.Random;

/** Five cells learn their fields from stripe cells, along a random walk. */
public final class LearningGrids {
  static final int SECONDS = 1500;
  private static final double BOX = 100;
  private static final int STEPS_PER_SECOND = 10;

  private LearningGrids() {}

  /** Draws {@code reconstructions-grid.svg}. */
  public static void main(String[] args) {
    TimeSeries path = walk(10, 1);
    GridCells cells = GridCells.builder().build();
    List<RateMap> maps = cells.learn(path, SECONDS, 2, 1); // two passes, seed 1

    Figure.grid(3, maps.stream().map(map -> draw(map, cells.spacing())).toList())
        .size(800, 440)
        .save(Output.folder(args).resolve("reconstructions-grid.svg"));
  }

  private static Plot draw(RateMap map, double spacing) {
    return Plot.heatMap("bins of 2.5 cm", "", "rate", map.rates())
        .title("Gridness " + Numbers.fixed(map.gridness(spacing), 2));
  }

  /** A walk in a square box at a steady speed in cm/s, whose heading drifts. */
  static TimeSeries walk(double speed, long seed) {
    Random random = Seeds.random(seed, 0);
    double[] times = new double[SECONDS * STEPS_PER_SECOND + 1];
    double[][] places = new double[times.length][2];
    double stride = speed / STEPS_PER_SECOND;
    double heading = 0;
    for (int k = 1; k < times.length; k++) {
      times[k] = (double) k / STEPS_PER_SECOND;
      do {
        heading += 0.3 * random.nextGaussian();
        places[k][0] = places[k - 1][0] + stride * Math.cos(heading);
        places[k][1] = places[k - 1][1] + stride * Math.sin(heading);
      } while (Math.max(Math.abs(places[k][0]), Math.abs(places[k][1])) >= BOX / 2);
    }
    return TimeSeries.of(times, places);
  }
}
