package dev.primacy.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Recording;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Values from SciPy are met to their last digit. */
class RateModelGalleryTest {
  @Test
  void mackeyGlassFollowsTheReference() {
    double[] x = RateModelGallery.mackeyGlass().trace(0);
    assertThat(x[50]).isCloseTo(1.06095436, within(5e-9));
    assertThat(x[100]).isCloseTo(1.01372402, within(5e-9));
    assertThat(x[300]).isCloseTo(1.1525151, within(5e-8));
  }

  @Test
  void delayedDecayNearsItsClosedFormAtTheFourthOrder() {
    double error = delayedDecayError(0.05);
    assertThat(error).isLessThan(1e-7);
    assertThat(Math.log(delayedDecayError(0.1) / error) / Math.log(2)).isCloseTo(4, within(0.1));
  }

  @Test
  void integrateAndFireHasItsPeriod() {
    List<double[]> spikes = RateModelGallery.integrateAndFire().spikeTimes();
    assertThat(spikes.get(0)).isEmpty();
    assertThat(spikes.get(1)).containsExactly(spikeTimes(16), within(1e-6));
    assertThat(spikes.get(2)).containsExactly(spikeTimes(25), within(1e-6));
  }

  @Test
  void theAmariFieldEndsAtTheReference() {
    double[] u = RateModelGallery.amariField().sample(10);
    assertThat(Arrays.stream(u).max().orElseThrow()).isCloseTo(10.645769195, within(5e-10));
    assertThat(Arrays.stream(u).map(v -> 1 / (1 + Math.exp(-4 * v))).sum())
        .isCloseTo(273.371905656, within(5e-10));
  }

  private static double[] spikeTimes(double current) {
    double period = 10 * Math.log(current / (current - 15));
    return IntStream.rangeClosed(1, (int) (100 / period)).mapToDouble(k -> k * period).toArray();
  }

  private static double delayedDecayError(double step) {
    Recording x = RateModelGallery.delayedDecay(step);
    double[] times = x.times();
    return IntStream.range(0, times.length)
        .mapToDouble(k -> Math.abs(x.sample(k)[0] - byTheMethodOfSteps(times[k])))
        .max()
        .orElseThrow();
  }

  /** The sum of {@code (k - 1 - t)^k / k!} over all k up to {@code t + 1}. */
  private static double byTheMethodOfSteps(double t) {
    double sum = 1;
    double factorial = 1;
    for (int k = 1; k <= t + 1; k++) {
      factorial *= k;
      sum += Math.pow(k - 1 - t, k) / factorial;
    }
    return sum;
  }
}
