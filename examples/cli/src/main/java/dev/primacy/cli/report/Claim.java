package dev.primacy.cli.report;

import java.util.Locale;

/**
 * What is claimed, what this run measured, and whether the measurement bears it out.
 *
 * @param change our departure from the paper that the result rests on; empty if there is none
 * @param preset the name of the preset under which it was run; empty at the defaults
 */
record Claim(
    String text, String measured, boolean holds, String change, Scope scope, String preset) {
  /** {@code measured} is a format for the values, which are written the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  static Claim of(String text, boolean holds, String measured, Object... values) {
    String shown = values.length == 0 ? measured : String.format(Locale.ROOT, measured, values);
    return new Claim(text, shown, holds, "", Scope.PAPER, "");
  }

  Claim withChange(String departure) {
    return new Claim(text, measured, holds, departure, scope, preset);
  }

  /** Marks a second try, under a named preset, of a paper's claim that keeps its own row. */
  Claim underPreset(String name) {
    return new Claim(
        text, measured, holds, change, scope == Scope.PAPER ? Scope.PRESET : scope, name);
  }

  /** Marks a claim that no paper makes. */
  Claim ours() {
    return new Claim(text, measured, holds, change, Scope.EXTENSION, preset);
  }

  Status status() {
    boolean asPrinted = scope == Scope.PAPER && change.isEmpty();
    return !holds ? Status.FAILS : asPrinted ? Status.REPRODUCES : Status.CHANGED;
  }
}
