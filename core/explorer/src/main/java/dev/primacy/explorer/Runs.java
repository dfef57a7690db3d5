package dev.primacy.explorer;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Bounds the work: few runs at once, each for a limited time, and only the latest of each page. */
final class Runs implements AutoCloseable {
  static final int AT_ONCE = 2;
  static final int WAITING = 8;

  private static final Logger LOG = LoggerFactory.getLogger(Runs.class);

  /** Requests can overtake each other, so a page numbers them. */
  record Turn(String page, long number) {}

  private record Running(long number, FutureTask<?> task) {}

  private final Duration timeLimit;
  private final Map<String, Running> byPage = new HashMap<>();
  private final ThreadPoolExecutor workers =
      new ThreadPoolExecutor(
          AT_ONCE, AT_ONCE, 0, MILLISECONDS, new ArrayBlockingQueue<>(WAITING), Runs::worker);

  Runs(Duration timeLimit) {
    this.timeLimit = timeLimit;
  }

  /**
   * Waits for the work.
   *
   * @throws PrimacyException if it fails or takes too long
   * @throws Refusal if a later turn replaces it, or too many are waiting
   */
  <T> T run(Turn turn, Callable<T> work) {
    var task = new FutureTask<>(work);
    var running = new Running(turn.number, task);
    try {
      begin(turn.page, running);
      return task.get(timeLimit.toMillis(), MILLISECONDS);
    } catch (CancellationException e) {
      throw new Refusal(HTTP_CONFLICT, "a later run took the place of this one");
    } catch (RejectedExecutionException e) {
      throw new Refusal(HTTP_UNAVAILABLE, "too many runs are waiting; try again");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal(HTTP_UNAVAILABLE, "the explorer is closing");
    } catch (TimeoutException e) {
      String seconds = Numbers.text(timeLimit.toMillis() / 1000.0);
      throw new PrimacyException("the run was stopped at its limit of " + seconds + " seconds", e);
    } catch (ExecutionException e) {
      throw explained(e);
    } finally {
      end(turn.page, running);
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }

  private synchronized void begin(String page, Running next) {
    Running earlier = byPage.get(page);
    if (earlier != null && earlier.number > next.number) {
      throw new CancellationException();
    }
    if (earlier != null) {
      end(page, earlier);
    }
    byPage.put(page, next);
    workers.execute(next.task);
  }

  private synchronized void end(String page, Running running) {
    running.task.cancel(true);
    workers.remove(running.task);
    byPage.remove(page, running);
  }

  private static PrimacyException explained(ExecutionException failure) {
    Throwable cause = failure.getCause();
    if (cause instanceof PrimacyException refusal) {
      return refusal;
    }
    if (cause instanceof OutOfMemoryError) {
      return new PrimacyException("the run needs more memory than Java was given", cause);
    }
    LOG.warn("a view failed", cause);
    return new PrimacyException("the run failed: " + cause, failure);
  }

  /** A run that ignores its interrupt must not keep the JVM alive. */
  private static Thread worker(Runnable work) {
    var thread = new Thread(work, "primacy-explorer-run");
    thread.setDaemon(true);
    return thread;
  }
}
