package dev.primacy.benchmarks;

import dev.primacy.kernel.support.Numbers;

/** Prints each ratio beside its target, as a row of a Markdown table. */
final class Rows {
  static final String HEADING =
      "| Work | Measured | Beside | Ratio | Target | |\n|---|---|---|---|---|---|";

  private Rows() {}

  static void faster(String label, double ours, double other, double least) {
    print(
        label,
        duration(ours),
        duration(other),
        times(other / ours) + " faster",
        Numbers.text(least) + "x",
        other / ours >= least);
  }

  static void slower(String label, double ours, double other, double most) {
    print(
        label,
        duration(ours),
        duration(other),
        times(ours / other),
        "at most " + Numbers.text(most) + "x",
        ours / other <= most);
  }

  static void print(
      String label, String ours, String other, String ratio, String target, boolean met) {
    System.out.println(
        "| "
            + String.join(" | ", label, ours, other, ratio, target, met ? "met" : "missed")
            + " |");
  }

  /** Says whether a lexicon was given, and prints the row as skipped if not. */
  static boolean hasLexicon(String label) {
    boolean given = System.getProperty(Workloads.LEXICON_PROPERTY) != null;
    if (!given) {
      System.out.println("| " + label + " | | | | | skipped: needs --lexicon |");
    }
    return given;
  }

  static String times(double ratio) {
    return Numbers.fixed(ratio, ratio < 100 ? 2 : 0) + "x";
  }

  private static String duration(double seconds) {
    if (seconds < 1e-3) {
      return Numbers.fixed(seconds * 1e6, 2) + " us";
    }
    return seconds < 1 ? Numbers.fixed(seconds * 1e3, 2) + " ms" : Numbers.fixed(seconds, 2) + " s";
  }
}
