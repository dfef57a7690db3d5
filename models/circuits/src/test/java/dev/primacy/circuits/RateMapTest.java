package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RateMapTest {
  private static final double PERIOD = 20;
  private static final double SPACING = PERIOD * 2 / Math.sqrt(3);

  /** The gridness of plane waves that cross at the given angles, sampled at random places. */
  private static double gridness(Draws draw, double... degrees) {
    double[] x = draw.vector(4000, -50, 50);
    double[] y = draw.vector(x.length, 0, 100);
    double turn = draw.number(0, 360);
    double[] rate = new double[x.length];
    for (double angle : Arrays.stream(degrees).map(a -> Math.toRadians(a + turn)).toArray()) {
      for (int k = 0; k < x.length; k++) {
        rate[k] +=
            Math.cos(2 * Math.PI * (x[k] * Math.cos(angle) + y[k] * Math.sin(angle)) / PERIOD);
      }
    }
    return RateMap.of(x, y, rate, 2.5).gridness(SPACING);
  }

  @Property(tries = 8, seed = "1")
  void onlyAHexagonalPatternScoresHighHoweverItIsTurned(@ForAll long seed) {
    var draw = new Draws(seed);
    assertThat(gridness(draw, 0, 60, 120)).isGreaterThan(1);
    assertThat(gridness(draw, 0, 90)).isLessThan(-0.5);
    assertThat(gridness(draw, 0)).isLessThan(0.3);
    assertThat(gridness(draw)).isNaN();
  }

  @Test
  void aBinHoldsTheMeanOfItsVisits() {
    var map =
        RateMap.of(new double[] {-3, -2.5, -1}, new double[] {5, 5, 6}, new double[] {1, 2, 7}, 1);
    assertThat(Arrays.deepToString(map.rates())).isEqualTo("[[1.5, NaN, NaN], [NaN, NaN, 7.0]]");
    assertThatThrownBy(() -> map.gridness(2)).hasMessageContaining("too small");
  }

  @Test
  void aPathThatIsTooWideIsRefused() {
    double[] far = {0, 1e300};
    assertThatThrownBy(() -> RateMap.of(far, far, far, 1)).hasMessageContaining("bins along x");
  }
}
