package dev.primacy.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** One {@code --grid} option: a name and its values. */
record GridAxis(String name, List<Double> values) {
  private static final int MOST_VALUES = 1_000_000;

  static final class Parser implements ITypeConverter<GridAxis> {
    @Override
    public GridAxis convert(String text) {
      int equals = text.indexOf('=');
      if (equals < 1 || text.indexOf('=', equals + 1) >= 0) {
        throw new TypeConversionException(
            "'" + text + "' is not NAME=VALUES; give --grid once for each name");
      }
      List<Double> values = new ArrayList<>();
      for (String part : text.substring(equals + 1).split(",", -1)) {
        double[] numbers =
            Arrays.stream(part.split(":", -1)).mapToDouble(Converters::number).toArray();
        if (numbers.length == 1) {
          values.add(numbers[0]);
        } else if (numbers.length == 3 && numbers[0] <= numbers[1] && numbers[2] > 0) {
          addRange(values, numbers[0], numbers[1], numbers[2]);
        } else {
          throw new TypeConversionException("'" + part + "' is not FROM:TO:STEP, rising");
        }
      }
      return new GridAxis(text.substring(0, equals).strip(), values);
    }

    /** In decimals, so that 0.1:0.3:0.1 ends at 0.3 exactly. */
    private static void addRange(List<Double> values, double from, double to, double step) {
      if (values.size() + (to - from) / step > MOST_VALUES) {
        throw new TypeConversionException("an axis may have at most " + MOST_VALUES + " values");
      }
      for (var value = BigDecimal.valueOf(from);
          value.compareTo(BigDecimal.valueOf(to)) <= 0;
          value = value.add(BigDecimal.valueOf(step))) {
        values.add(value.doubleValue());
      }
    }
  }
}
