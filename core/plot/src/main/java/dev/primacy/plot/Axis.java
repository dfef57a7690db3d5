package dev.primacy.plot;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import java.util.List;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** What the user asked of one axis. */
final class Axis {
  String label;
  boolean log;
  @Nullable Range range;
  List<String> categories = List.of();

  Axis(String label) {
    this.label = label;
  }

  void fix(double least, double most) {
    if (Extent.plottable("an axis's start", least) >= Extent.plottable("an axis's end", most)) {
      throw new PrimacyException(
          "an axis must end above its start, but runs from "
              + Numbers.text(least)
              + " to "
              + Numbers.text(most));
    }
    range = new Range(least, most);
  }

  /** Takes over whatever was set on another axis, its label aside. */
  void adopt(Axis other) {
    log |= other.log;
    range = other.range == null ? range : other.range;
    categories = other.categories.isEmpty() ? categories : other.categories;
  }
}
