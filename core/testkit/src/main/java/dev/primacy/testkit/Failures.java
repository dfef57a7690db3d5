package dev.primacy.testkit;

import static java.util.stream.Collectors.joining;

import dev.primacy.kernel.support.Numbers;
import java.util.Arrays;

/** What the checks share in judging and describing a case. */
final class Failures {
  private static final double INTEGRATION_ERROR = 1e-5;

  private Failures() {}

  /** A total that is driven to its very capacity may pass it by the integrator's error. */
  static boolean overflows(double total, double capacity) {
    return !(total <= capacity * (1 + INTEGRATION_ERROR));
  }

  static String text(double[] values) {
    return Arrays.stream(values).mapToObj(Numbers::text).collect(joining(", ", "[", "]"));
  }
}
