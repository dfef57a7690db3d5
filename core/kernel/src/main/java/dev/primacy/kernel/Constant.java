package dev.primacy.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Fixed values. */
final class Constant extends Term {
  private static final int VALUES_SHOWN = 4;

  final double[] values;

  Constant(double[] values) {
    super(Shape.of(values.length), null, 0);
    this.values = values;
  }

  static boolean is(Term term, double value) {
    return valueOf(term) == value;
  }

  /** The one value of a constant; NaN for any other term. */
  static double valueOf(Term term) {
    return term instanceof Constant constant && term.size() == 1 ? constant.values[0] : Double.NaN;
  }

  @Override
  List<Object> parts(Notation notation) {
    String shown =
        Arrays.stream(values)
            .limit(VALUES_SHOWN)
            .mapToObj(notation::number)
            .collect(Collectors.joining(", "));
    String more = size() > VALUES_SHOWN ? notation.pick(", ...", ", \\ldots") : "";
    return List.of(
        size() == 1 ? shown : notation.pick("{", "\\{") + shown + more + notation.pick("}", "\\}"));
  }
}
