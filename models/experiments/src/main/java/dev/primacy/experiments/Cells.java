package dev.primacy.experiments;

import java.util.Collection;

/** Values in messages, worded as the readers word them. */
final class Cells {
  private Cells() {}

  static String some(Collection<?> values) {
    return dev.primacy.experiments.internal.formats.Cells.some(values);
  }
}
