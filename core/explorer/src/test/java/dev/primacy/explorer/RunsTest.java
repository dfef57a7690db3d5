package dev.primacy.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class RunsTest {
  private final Runs runs = new Runs(Duration.ofHours(1));
  private final ExecutorService pages = Executors.newCachedThreadPool();
  private final CountDownLatch started = new CountDownLatch(1);
  private final CountDownLatch stopped = new CountDownLatch(1);

  @AfterEach
  void close() {
    runs.close();
    pages.shutdownNow();
  }

  /** Ten thousand million steps, which only an interrupt cuts short. */
  private String endless() {
    var net = Network.builder();
    net.additive("x", 1000).decay(1).startingAt(1);
    var sim = net.build().simulate(Integrator.rk4(1e-9));
    started.countDown();
    try {
      sim.run(9);
      return "finished";
    } finally {
      stopped.countDown();
    }
  }

  @Test
  void aLaterTurnOfAPageStopsItsSimulation() throws Exception {
    Future<String> first = pages.submit(() -> runs.run(new Runs.Turn("a", 1), this::endless));
    started.await();
    assertThat(runs.run(new Runs.Turn("a", 2), () -> "second")).isEqualTo("second");
    stopped.await();
    assertThatThrownBy(first::get).hasMessageContaining("a later run took the place");
  }

  @Test
  void neitherAnotherPageNorALateRequestStopsIt() throws Exception {
    var release = new CountDownLatch(1);
    Callable<String> held =
        () -> {
          started.countDown();
          release.await();
          return "kept";
        };
    Future<String> first = pages.submit(() -> runs.run(new Runs.Turn("a", 5), held));
    started.await();
    assertThat(runs.run(new Runs.Turn("b", 6), () -> "other")).isEqualTo("other");
    assertThatThrownBy(() -> runs.run(new Runs.Turn("a", 4), () -> "late"))
        .isInstanceOf(Refusal.class);
    release.countDown();
    assertThat(first.get()).isEqualTo("kept");
  }

  @Test
  void theTimeLimitStopsASimulation() throws Exception {
    try (var brief = new Runs(Duration.ofMillis(1500))) {
      assertThatThrownBy(() -> brief.run(new Runs.Turn("a", 1), this::endless))
          .isInstanceOf(PrimacyException.class)
          .hasMessage("the run was stopped at its limit of 1.5 seconds");
      stopped.await();
    }
  }

  @Test
  void oneRunTooManyIsRefusedAndTheOthersFinish() throws Exception {
    var release = new CountDownLatch(1);
    Callable<String> held =
        () -> {
          release.await();
          return "done";
        };
    var answers = new ExecutorCompletionService<String>(pages);
    int room = Runs.AT_ONCE + Runs.WAITING;
    for (int page = 0; page <= room; page++) {
      var turn = new Runs.Turn("page " + page, 1);
      var unused = answers.submit(() -> runs.run(turn, held));
    }
    assertThatThrownBy(answers.take()::get).hasMessageContaining("too many runs");
    release.countDown();
    for (int page = 0; page < room; page++) {
      assertThat(answers.take().get()).isEqualTo("done");
    }
  }

  @Test
  void anyFailureBecomesAMessage() {
    var turn = new Runs.Turn("a", 1);
    assertThatThrownBy(() -> runs.run(turn, () -> Integer.valueOf("x")))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("NumberFormatException");
  }
}
