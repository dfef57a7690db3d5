package dev.primacy.benchmarks;

import dev.primacy.benchmarks.Processes.Brian2Run;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the chosen groups of benchmarks. */
final class Comparison {
  private static final int WORDS = 5;

  private final Meter meter = new Meter();
  private final Map<String, Runnable> groups = new LinkedHashMap<>();

  private Comparison() {
    groups.put("limit", Peers::limit);
    groups.put("scipy", Peers::scipy);
    groups.put("release", Peers::release);
    groups.put("brian2", this::againstBrian2);
    groups.put("loops", this::againstFlatLoops);
    groups.put("masking", this::maskingField);
    groups.put("speech", SpeechComparison::printRows);
    groups.put("threads", this::threads);
    groups.put("growth", this::growth);
  }

  public static void main(String[] args) {
    List<String> chosen = new ArrayList<>(List.of(args));
    if (chosen.size() > 1 && chosen.get(0).equals("--lexicon")) {
      System.setProperty(Workloads.LEXICON_PROPERTY, chosen.get(1));
      chosen.subList(0, 2).clear();
    }
    try {
      new Comparison().run(chosen);
    } catch (PrimacyException e) {
      System.err.println("benchmarks: " + e.getMessage());
      System.exit(2);
    }
  }

  private void run(List<String> chosen) {
    if (!groups.keySet().containsAll(chosen)) {
      throw new PrimacyException(
          "usage: run [--lexicon CMUDICT] [GROUP...], from " + groups.keySet());
    }
    System.out.println(
        "JDK "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores\n");
    System.out.println(Rows.HEADING);
    (chosen.isEmpty() ? groups.keySet() : chosen)
        .forEach(group -> groups.getOrDefault(group, () -> {}).run());
  }

  private void againstBrian2() {
    Brian2Run small = brian2("field", 1000, 10_000, Stepping.field(1000, 10_000));
    Rows.faster(
        "Field step, 1,000 cells; Brian2's loop", fieldStep(1000), small.loopSeconds() / 10_000, 2);
    Brian2Run large = brian2("field", 100_000, 2000, Stepping.field(100_000, 2000));
    Rows.faster(
        "Field step, 100,000 cells; Brian2's loop",
        fieldStep(100_000),
        large.loopSeconds() / 2000,
        2);
    Rows.faster(
        "Field, whole process; Brian2's",
        Processes.coldStartSeconds(1000, 10_000),
        small.processSeconds(),
        10);
    Brian2Run instar = brian2("instar", 1000, 300, Stepping.instar(1000, 300));
    double instarStep = meter.seconds("instar", 1000) / Workloads.INSTAR_STEPS;
    Rows.faster(
        "Instar step, 1,000 x 1,000; Brian2's loop", instarStep, instar.loopSeconds() / 300, 2);
  }

  private static Brian2Run brian2(String network, int cells, int steps, Workload ours) {
    Brian2Run run = Processes.brian2(network, cells, steps);
    Agreement.require(
        network, Agreement.resultOf(ours), run.state().stream().mapToDouble(x -> x).toArray());
    return run;
  }

  private void againstFlatLoops() {
    overhead("Field, 1,000 cells", "field", 1000, 1.5);
    for (int items : new int[] {7, 20}) {
      overhead("STORE 2, " + items + " items", "store", items, 3);
      overhead("LIST PARSE memory, " + items + " items", "listParse", items, 3);
    }
  }

  private void overhead(String label, String name, int size, double most) {
    Agreement.require(name, size, name + "ByHand", size);
    Rows.slower(
        label + "; flat loops",
        meter.seconds(name, size),
        meter.seconds(name + "ByHand", size),
        most);
  }

  private void maskingField() {
    Agreement.require("linearSurround", 9, "denseSurround", 9);
    Rows.faster(
        "Masking Field trial, 3,609 cells; dense surround",
        meter.seconds("linearSurround", 9),
        meter.secondsOfSlow("denseSurround", 9),
        150);
    if (Rows.hasLexicon("One word in the whole dictionary")) {
      Agreement.require("wordsSleeping", WORDS, "wordsAwake", WORDS);
      Rows.faster(
          "One word in the whole dictionary; every cell updated",
          meter.seconds("wordsSleeping", WORDS) / WORDS,
          meter.secondsOfSlow("wordsAwake", WORDS) / WORDS,
          100);
    }
  }

  private void threads() {
    twoThreads("Control: flat loops", "independentLoops", 4);
    twoThreads("Serial recall", "serialRecall", 4);
    twoThreads("Free recall", "freeRecall", 8);
    twoThreads("Sweep", "sweep", 30);
    if (Rows.hasLexicon("Whole-lexicon recognition")) {
      twoThreads("Whole-lexicon recognition", "lexicon", 30);
    }
  }

  private void twoThreads(String label, String name, int warmups) {
    Agreement.require(name, 2, name, 1);
    Rows.faster(
        label + " on 2 threads; on 1",
        meter.secondsOnceCompiled(name, 2, warmups),
        meter.secondsOnceCompiled(name, 1, warmups),
        1.8);
  }

  private void growth() {
    long bytes =
        Meter.allocatedBytes(Stepping.field(1000, 100))
            + Meter.allocatedBytes(Stepping.instar(100, 100));
    Rows.print(
        "Allocation in 10,000 steps of field and instar", bytes + " B", "", "", "0 B", bytes == 0);
    Rows.slower(
        "Control: flat loops, 1000000 cells; 100000",
        meter.seconds("fieldByHand", 1_000_000),
        meter.seconds("fieldByHand", 100_000),
        13);
    for (int cells = 10_000; cells <= 1_000_000; cells *= 10) {
      String sizes = cells + " cells; " + cells / 10;
      Rows.slower("Field step, " + sizes, fieldStep(cells), fieldStep(cells / 10), 13);
      double large = Meter.retainedBytes("field", cells) / 1e6;
      double small = Meter.retainedBytes("field", cells / 10) / 1e6;
      Rows.print(
          "Field memory, " + sizes,
          Numbers.fixed(large, 2) + " MB",
          Numbers.fixed(small, 2) + " MB",
          Rows.times(large / small),
          "at most 11x",
          large / small <= 11);
    }
  }

  private double fieldStep(int cells) {
    return meter.seconds("field", cells) / Workloads.FIELD_STEPS;
  }
}
