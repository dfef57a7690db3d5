package dev.primacy.cli.report;

import java.util.Locale;

/**
 * What a paper says, what this run measured, and whether the measurement bears it out.
 *
 * @param change our departure from the paper that the result rests on; empty if there is none
 */
record Claim(String text, String measured, boolean holds, String change) {
  /** {@code measured} is a format for the values, which are written the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  static Claim of(String text, boolean holds, String measured, Object... values) {
    String shown = values.length == 0 ? measured : String.format(Locale.ROOT, measured, values);
    return new Claim(text, shown, holds, "");
  }

  Claim withChange(String departure) {
    return new Claim(text, measured, holds, departure);
  }

  Status status() {
    return !holds ? Status.FAILS : change.isEmpty() ? Status.REPRODUCES : Status.CHANGED;
  }
}
