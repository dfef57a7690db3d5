package dev.primacy.benchmarks;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;

/** Checks that two ways of doing some work compute the same, before either is timed. */
final class Agreement {
  private static final double RELATIVE_TOLERANCE = 1e-9;

  private Agreement() {}

  static void require(String name, int number, String otherName, int otherNumber) {
    require(
        name, resultOf(Workloads.of(name, number)), resultOf(Workloads.of(otherName, otherNumber)));
  }

  static void require(String name, double[] ours, double[] theirs) {
    Require.sameSize(name, ours.length, "its counterpart", theirs.length);
    for (int i = 0; i < ours.length; i++) {
      boolean close = Math.abs(ours[i] - theirs[i]) <= RELATIVE_TOLERANCE * Math.abs(theirs[i]);
      if (!close) {
        throw new PrimacyException(
            name + " gives " + ours[i] + " at " + i + ", but its counterpart " + theirs[i]);
      }
    }
  }

  static double[] resultOf(Workload workload) {
    workload.run();
    return workload.result();
  }
}
