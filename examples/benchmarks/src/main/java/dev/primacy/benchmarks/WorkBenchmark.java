package dev.primacy.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times one workload under JMH. */
@State(Scope.Thread)
public class WorkBenchmark {
  /** The name of the workload. */
  @Param("field")
  public String name = "";

  /** Its size, or its number of threads. */
  @Param("1000")
  public int number;

  private Workload workload = new Task(() -> new double[0]);

  /** Builds the workload, outside the timing. */
  @Setup
  public void build() {
    workload = Workloads.of(name, number);
  }

  /** Does the work once; returning the workload keeps the JIT from discarding it. */
  @Benchmark
  public Object run() {
    workload.run();
    return workload;
  }
}
