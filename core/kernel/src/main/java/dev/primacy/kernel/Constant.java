package dev.primacy.kernel;

import dev.primacy.kernel.support.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Fixed values. */
final class Constant extends Term {
  private static final int VALUES_SHOWN = 4;

  final double[] values;

  Constant(double[] values) {
    super(values.length, null, false);
    this.values = values;
  }

  static boolean is(Term term, double value) {
    return term instanceof Constant constant && term.size() == 1 && constant.values[0] == value;
  }

  @Override
  public String toString() {
    String shown =
        Arrays.stream(values)
            .limit(VALUES_SHOWN)
            .mapToObj(Numbers::text)
            .collect(Collectors.joining(", "));
    return size() == 1 ? shown : "{" + shown + (size() > VALUES_SHOWN ? ", ...}" : "}");
  }
}
