package dev.primacy.benchmarks;

import dev.primacy.kernel.PrimacyException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures workloads: their time, their allocation and the memory that they hold. */
final class Meter {
  private final Map<String, Double> timed = new HashMap<>();

  /** The median seconds per run, over two forks of five iterations. */
  double seconds(String name, int number) {
    return timed.computeIfAbsent(name + number, unused -> time(name, number, 2, 4, 5));
  }

  /** The same from one fork and three iterations, for work that takes seconds. */
  double secondsOfSlow(String name, int number) {
    return time(name, number, 1, 1, 3);
  }

  /** The same from one fork whose JIT has had time to finish, and so has left the second core. */
  double secondsOnceCompiled(String name, int number, int warmupIterations) {
    return time(name, number, 1, warmupIterations, 7);
  }

  /** The bytes that this thread allocates in a hundred runs, once the JIT has settled. */
  static long allocatedBytes(Workload workload) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    for (int round = 0; round < 3; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int k = 0; k < 100; k++) {
        workload.run();
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    return allocated;
  }

  static long retainedBytes(String name, int number) {
    long before = heapInUse();
    Workload workload = Workloads.of(name, number);
    workload.run();
    try {
      return heapInUse() - before;
    } finally {
      Reference.reachabilityFence(workload);
    }
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static double time(String name, int number, int forks, int warmups, int iterations) {
    var options =
        new OptionsBuilder()
            .include(WorkBenchmark.class.getName())
            .param("name", name)
            .param("number", Integer.toString(number))
            .jvmArgs(
                "-D"
                    + Workloads.LEXICON_PROPERTY
                    + "="
                    + System.getProperty(Workloads.LEXICON_PROPERTY, ""))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(forks)
            .warmupIterations(warmups)
            .warmupTime(TimeValue.milliseconds(400))
            .measurementIterations(iterations)
            .measurementTime(TimeValue.milliseconds(300))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      return new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
    } catch (RunnerException e) {
      throw new PrimacyException("JMH could not time " + name + ": " + e.getMessage(), e);
    }
  }
}
