package dev.primacy.kernel.internal.stepping;

import java.util.Iterator;
import java.util.List;

/** The arrays in which a snapshot keeps histories, events and a stepper's memory, read in turn. */
final class SavedParts {
  private final Iterator<double[]> parts;

  SavedParts(List<double[]> parts) {
    this.parts = parts.iterator();
  }

  double[] next() {
    require(parts.hasNext());
    return parts.next();
  }

  double[] next(int length) {
    double[] part = next();
    require(part.length == length);
    return part;
  }

  void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("a saved part does not fit");
    }
  }

  void requireEnd() {
    require(!parts.hasNext());
  }
}
