package dev.primacy.kernel.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void resultsDoNotDependOnTheThreads() {
    IntFunction<Double> draw = index -> Seeds.random(9, index).nextGaussian();
    assertThat(Parallel.threads(5).map(500, draw))
        .isEqualTo(Parallel.threads(1).map(500, draw))
        .doesNotHaveDuplicates();
  }

  @Test
  void theLowestFailureIsRaised() {
    assertThatThrownBy(
            () -> Parallel.threads(4).map(99, index -> Require.count("index", index, 0, 6)))
        .hasMessageEndingWith("but is 7");
  }

  @Test
  void progressCanCancel() {
    var reached = new AtomicLong();
    var progress =
        new Progress() {
          @Override
          public void advanced(long done, long total) {
            reached.set(done);
          }

          @Override
          public boolean cancelled() {
            return reached.get() >= 10;
          }
        };
    assertThatThrownBy(() -> Parallel.threads(2).reportingTo(progress).map(999, index -> index))
        .isInstanceOf(CancelledException.class);
    assertThat(reached.get()).isBetween(10L, 11L);
  }
}
