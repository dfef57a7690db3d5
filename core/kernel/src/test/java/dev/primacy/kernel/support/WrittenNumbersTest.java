package dev.primacy.kernel.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is a column, and what its first cell means with groups and without. */
class WrittenNumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.234;2.345;999      | unclear | 1.234
          1,234;2,345;999      | unclear | unclear
          1.234;888;999;998    | unclear | 1.234
          1.234;925            | unclear | 1.234
          1.234;925;870;640    | 1234.0  | 1.234
          1.234;925;870;640;.5 | 1.234   | 1.234
          1,596;925            | 1596.0  | unclear
          1,596;925;1234       | unclear | unclear
          1,596;2,000          | unclear | unclear
          1,596;2.000          | unclear | unclear
          1.596;2              | 1.596   | 1.596
          1.596;2.000.000      | 1596.0  | 1.596
          1.596;2,000,000      | 1.596   | 1.596
          1.596;2.000.000;0.5  | unclear | 1.596
          1,596;0,25           | 1.596   | 1.596
          1,596;0.25           | 1596.0  | unclear
          1,596;2,000.5        | 1596.0  | unclear
          1,596;0.25;0,5       | unclear | unclear
          2,5;0.5              | 2.5     | unclear
          1 596,5              | 1596.5  | NaN
          -1.596,5             | -1596.5 | NaN
          1,5.5                | NaN     | NaN
          −2e1                 | -20.0   | -20.0
          1e999                | NaN     | NaN
          """)
  void aColumnTellsWhatItsMarksMean(String column, String withGroups, String without) {
    List<String> cells = List.of(column.split(";"));
    assertThat(first(WrittenNumbers.withGroups(), cells)).isEqualTo(withGroups);
    assertThat(first(WrittenNumbers.withoutGroups(), cells)).isEqualTo(without);
  }

  private static String first(WrittenNumbers numbers, List<String> cells) {
    cells.forEach(numbers::see);
    return numbers.isAmbiguous() ? "unclear" : String.valueOf(numbers.parse(cells.get(0)));
  }
}
