package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.stepping.History;
import dev.primacy.kernel.internal.stepping.Method;
import dev.primacy.kernel.support.Numbers;

/** Refuses a simulation that cannot fit the heap. */
final class Footprint {
  // An array cannot hold more.
  private static final double MOST_NUMBERS = Integer.MAX_VALUE - 8;
  private static final double MEGABYTE = 1 << 20;

  private Footprint() {}

  /** Counts only what is sure to be needed, so that it refuses nothing that would run. */
  static void require(Graph graph, Integrator integrator) {
    Method method = integrator.method;
    double numbers = 0;
    for (Graph.Variable variable : graph.variables()) {
      numbers +=
          variable.size() * (variable.law() == null ? 1.0 : 2.0 + method.kind().workingStates);
    }
    for (Graph.Input input : graph.inputs()) {
      numbers += 2.0 * input.size();
    }
    require("the network", numbers, "");
    for (Graph.Delay delay : graph.delays()) {
      double history =
          History.numbersFor(
              delay.lag(), delay.source().size, Math.min(delay.lag(), method.step()));
      numbers += history;
      String subject =
          "with the history of "
              + ((Term) delay.source().origin).brief()
              + " over "
              + Numbers.text(delay.lag())
              + ", the network";
      require(
          subject,
          history > MOST_NUMBERS ? Math.max(numbers, heap()) : numbers,
          "shorten the delay, lengthen the step, or ");
    }
  }

  /** For what the count let pass. */
  static PrimacyException exceeded(OutOfMemoryError cause) {
    return new PrimacyException(
        "the simulation does not fit the heap of " + megabytes(heap()) + "; raise it with -Xmx",
        cause);
  }

  private static void require(String subject, double numbers, String advice) {
    if (numbers >= heap()) {
      throw new PrimacyException(
          subject
              + " needs at least "
              + megabytes(numbers)
              + ", but the heap is "
              + megabytes(heap())
              + "; "
              + advice
              + "raise it with -Xmx");
    }
  }

  private static double heap() {
    return (double) Runtime.getRuntime().maxMemory() / Double.BYTES;
  }

  private static String megabytes(double numbers) {
    return Numbers.text(Math.floor(numbers * Double.BYTES / MEGABYTE)) + " MB";
  }
}
