package dev.primacy.benchmarks;

import dev.primacy.benchmarks.Processes.Timed;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The rows beside C, SciPy and the last release. Each side is the best CPU time of its process. */
final class Peers {
  private static final String VECTORS = "--add-modules=jdk.incubator.vector";
  private static final int AMARI_STEPS = 20;
  private static final int ROUNDS = 2;
  private static final double SLOWDOWN_ALLOWED = 1.1;

  private Peers() {}

  static void limit() {
    String program = Processes.compiled("limit");
    record Work(String label, String name, int number, int steps, double most, boolean needsFlag) {}
    for (Work work :
        List.of(
            new Work("2,048 trials of 7 cells", "fieldTrials", 2048, 1, 3, false),
            new Work(
                "Instar step, 1,000 x 1,000", "instar", 1000, Workloads.INSTAR_STEPS, 2.5, true),
            new Work("Field step, 1,000 cells", "field", 1000, Workloads.FIELD_STEPS, 2.5, true))) {
      for (String flag : work.needsFlag() ? List.of(VECTORS, "") : List.of("")) {
        double[] pair =
            alternating(
                work.name(),
                () -> ours(work.name(), work.number(), flag),
                () -> Processes.timed("the C program failed", program, work.name()));
        String label = work.label() + (flag.isEmpty() ? ", no flag; C" : ", Vector API; C");
        Rows.slower(label, pair[0] / work.steps(), pair[1] / work.steps(), work.most());
      }
    }
    double[] pair =
        alternating(
            "accumulators",
            () -> ours("accumulators", 100_000, ""),
            () -> ours("accumulatorsAlone", 100_000, ""));
    Rows.faster("100,000 noisy accumulator trials; a loop of single runs", pair[0], pair[1], 5);
  }

  static void scipy() {
    String script = Processes.HOME.resolve("scipy_peer.py").toString();
    double[] pair =
        alternating(
            "amari",
            () -> ours("amari", AMARI_STEPS, ""),
            () ->
                Processes.timed(
                    "the comparison needs SciPy (Debian: python3-scipy)",
                    Processes.PYTHON,
                    script,
                    "" + AMARI_STEPS));
    Rows.faster("Amari step, 100 x 100; SciPy", pair[0] / AMARI_STEPS, pair[1] / AMARI_STEPS, 2);
  }

  static void release() {
    Path jars = Processes.HOME.resolve("target/released");
    Processes.output(
        "the release could not be built",
        Processes.HOME.resolve("../../.ci/released").toString(),
        jars.toString());
    String classes =
        jars + File.separator + "*" + File.pathSeparator + System.getProperty("java.class.path");
    BiFunction<String, Integer, double[]> both =
        (name, number) ->
            alternating(
                name,
                () -> ours(name, number, ""),
                () -> Processes.stopwatch(classes, "", name, number));
    double[] recall = both.apply("orders", 2000);
    Rows.faster("Free recall, 2,000 rehearsal orders; the release", recall[0], recall[1], 3);
    for (String work :
        List.of(
            "field 1000",
            "field 100000",
            "field 1000000",
            "instar 1000",
            "store 7",
            "store 20",
            "listParse 7",
            "listParse 20",
            "linearSurround 9",
            "serialRecall 1",
            "sweep 1",
            "wordsSleeping 5",
            "lexicon 1")) {
      String[] words = work.split(" ", -1);
      if (!words[0].matches("wordsSleeping|lexicon") || Rows.hasLexicon(work)) {
        double[] pair = both.apply(words[0], Integer.valueOf(words[1]));
        Rows.slower(work + "; the release", pair[0], pair[1], SLOWDOWN_ALLOWED);
      }
    }
  }

  private static Timed ours(String name, int number, String flag) {
    return Processes.stopwatch(System.getProperty("java.class.path"), flag, name, number);
  }

  /** The best time of each side, taken in turns so that a slow spell of the machine hits both. */
  private static double[] alternating(String name, Supplier<Timed> ours, Supplier<Timed> theirs) {
    double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int round = 0; round < ROUNDS; round++) {
      Timed a = ours.get();
      Timed b = theirs.get();
      Agreement.require(name, a.values(), b.values());
      best[0] = Math.min(best[0], a.seconds());
      best[1] = Math.min(best[1], b.seconds());
    }
    return best;
  }
}
