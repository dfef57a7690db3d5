package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The checks that many tests make. */
final class Expect {
  private Expect() {}

  static void refused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(PrimacyException.class).hasMessageContainingAll(words);
  }

  static void close(double actual, double expected, double tolerance) {
    assertThat(actual).isCloseTo(expected, within(tolerance));
  }

  static void close(double[] actual, double tolerance, double... expected) {
    assertThat(actual).containsExactly(expected, within(tolerance));
  }

  /** The first cell of a term after a run of a new simulation. */
  static double after(double duration, Network network, Integrator integrator, Term term) {
    var sim = network.simulate(integrator);
    sim.run(duration);
    return sim.value(term, 0);
  }

  static void allocatesNothing(Runnable work) {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The JVM itself allocates now and then while it compiles.
    for (int attempt = 0; attempt < 6; attempt++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      work.run();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }
}
