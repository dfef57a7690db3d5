package dev.primacy.kernel.internal.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class HistoryTest {
  private final History history = new History(5, 2);

  /** The first cell is the time, and the second its negative. */
  private void follow(int from, int to) {
    for (int start = from; start < to; start++) {
      double[][] samples = new double[History.SAMPLES][];
      for (int k = 0; k < samples.length; k++) {
        samples[k] = new double[] {start + k / 3.0, -start - k / 3.0};
      }
      history.add(start, start + 1, 0, samples);
      history.advance(start + 1);
    }
  }

  @Test
  void itKeepsOneLagAndReadsAnywhereInIt() {
    follow(0, 23);
    assertThat(history.save()).hasSize(5 * 11).startsWith(18, 19);
    double[] read = new double[2];
    for (double time : new double[] {27.5, 23.25, 28, 23}) {
      history.read(time, read);
      assertThat(read).containsExactly(new double[] {time - 5, 5 - time}, within(1e-12));
    }
  }

  @Test
  void aRestoredHistoryDropsWhatItHeld() {
    follow(0, 3);
    double[] early = history.save();
    follow(3, 23);
    history.restore(early, 3);
    assertThat(history.save()).containsExactly(early);
  }

  @Test
  void onlyUnbrokenSegmentsUpToNowFit() {
    assertThat(history.fits(new double[0], 0)).isTrue();
    assertThat(history.fits(new double[0], 1)).isFalse();
    assertThat(history.fits(new double[3], 0)).isFalse();
    follow(0, 3);
    assertThat(history.fits(history.save(), 3)).isTrue();
    assertThat(history.fits(history.save(), 4)).isFalse();
  }

  @Test
  void everySampleOfEveryCellCountsTowardsSettling() {
    history.add(0, 1, 0, new double[][] {{1, 2}, {1, 2}, {1, 2}, {1, 2.5}});
    assertThat(history.staysWithin(0.5, new double[] {1, 2})).isTrue();
    assertThat(history.staysWithin(0.4, new double[] {1, 2})).isFalse();
  }

  @Test
  void theEstimateOfItsSizeCountsSpareSegments() {
    assertThat(History.numbersFor(10, 2, 0.5)).isEqualTo((20 + 32) * 11);
  }
}
