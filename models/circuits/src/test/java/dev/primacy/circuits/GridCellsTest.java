package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.TimeSeries;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class GridCellsTest {
  private static final GridCells MAP = GridCells.builder().build();
  private static final double GRID = 0.3;

  private static double[] gridness(GridCells map, TimeSeries path, int passes) {
    return LongStream.rangeClosed(1, 10)
        .boxed()
        .flatMap(seed -> map.learn(path, 600, passes, seed).stream())
        .mapToDouble(rates -> rates.gridness(map.spacing()))
        .toArray();
  }

  /** The path was recorded by Sargolini et al. (2006). */
  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void onARatsPathManyMoreCellsAreHexagonalWithLearningThanWithout() {
    Path file =
        Path.of(System.getProperty("primacy.shared", ""), "data/paths/sargolini2006.csv.gz");
    assumeTrue(Files.exists(file), "needs the property primacy.shared");
    TimeSeries path = TimeSeries.read(file, "x", "y");
    double[] learned = gridness(MAP, path, 5);
    // Without learning every pass is the same.
    double[] untaught = gridness(MAP.toBuilder().set("learningRate", 0).build(), path, 1);
    for (double[] scores : new double[][] {learned, untaught}) {
      System.out.printf(
          "%d of %d cells pass %s; the best has %.2f%n",
          Arrays.stream(scores).filter(score -> score > GRID).count(),
          scores.length,
          GRID,
          Arrays.stream(scores).max().orElseThrow());
    }
    assertThat(Arrays.stream(learned).filter(score -> score > GRID)).hasSizeGreaterThan(10);
    assertThat(Arrays.stream(learned).max().orElseThrow()).isGreaterThan(0.7);
    // The claim that none passes without learning fails: a few do, narrowly.
    assertThat(Arrays.stream(untaught).filter(score -> score > GRID))
        .hasSizeBetween(1, 4)
        .allMatch(score -> score < 0.5);
  }

  @Property(tries = 10, seed = "1")
  void stripesAndWeightsObeyTheirEquations(@ForAll long seed) {
    var draw = new Draws(seed);
    double[] place = draw.vector(2, -100, 100);
    var net = Network.builder();
    var layers = MAP.addTo(net, "grid", Term.constant(place), seed);
    var sim = net.build().simulate();
    double[] v = draw.vector(5, -0.2, 0.5);
    sim.set(layers.cells(), v);
    double[] x = sim.values(layers.stripes());
    double[][] w = sim.matrix(layers.weights());
    double[] rates = sim.rates(layers.weights());
    for (int i = 0; i < 36; i++) {
      double angle = Math.toRadians(-80 + 20 * Math.floorDiv(i, 4));
      double along = place[0] * Math.cos(angle) + place[1] * Math.sin(angle) - 5 * (i % 4);
      double d = Math.IEEEremainder(along, 20);
      assertThat(x[i]).isCloseTo(Math.exp(-d * d / (2 * 1.768 * 1.768)), within(1e-12));
      for (int j = 0; j < 5; j++) {
        double change = x[i] * (2 - Draws.sum(w[j])) - w[j][i] * (Draws.sum(x) - x[i]);
        assertThat(rates[36 * j + i]).isCloseTo(0.025 * v[j] * v[j] * change, within(1e-12));
      }
    }
  }

  @Test
  void aMapCoversOnlyThePathWheneverThatStarts() {
    var line = TimeSeries.of(new double[] {7, 9}, new double[][] {{500, 300}, {524, 300}});
    double[][] rates = MAP.learn(line, 2, 2, 1).get(0).rates();
    assertThat(rates).hasDimensions(1, 10);
    assertThat(IntStream.range(0, 10)).allMatch(bin -> rates[0][bin] > 0);
    assertThatThrownBy(() -> MAP.learn(line, 3, 1, 1)).hasMessageContaining("the duration");
    var heights = TimeSeries.of(new double[] {0, 1}, new double[] {0, 1});
    assertThatThrownBy(() -> MAP.learn(heights, 1, 1, 1)).hasMessageContaining("coordinates");
  }
}
