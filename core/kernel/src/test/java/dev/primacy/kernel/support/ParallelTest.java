package dev.primacy.kernel.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void resultsDoNotDependOnTheThreads() {
    IntFunction<Double> draw = index -> Seeds.random(9, index).nextGaussian();
    assertThat(Parallel.threads(5).map(500, draw))
        .isEqualTo(Parallel.threads(1).map(500, draw))
        .hasSize(500)
        .doesNotHaveDuplicates();
  }

  @Test
  void tasksRunAtOnceOnDaemonsAndAreWaitedFor() {
    Thread caller = Thread.currentThread();
    var together = new Phaser(3);
    IntFunction<Thread> meet =
        index -> {
          try {
            together.awaitAdvanceInterruptibly(together.arrive(), 30, TimeUnit.SECONDS);
          } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError(e);
          }
          return Thread.currentThread();
        };
    assertThat(Parallel.threads(3).map(3, meet))
        .doesNotHaveDuplicates()
        .contains(caller)
        .allMatch(thread -> thread.equals(caller) || (thread.isDaemon() && !thread.isAlive()));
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
