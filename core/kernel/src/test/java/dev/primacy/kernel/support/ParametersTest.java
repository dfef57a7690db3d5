package dev.primacy.kernel.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;

class ParametersTest {
  private final Parameters defaults =
      Parameters.of(Parameter.positive("gain", "A", 0.02), Parameter.count("cells", "n", 7, 1, 9));

  @Test
  void valuesAreSetByNameOrSymbolOnACopy() {
    assertThat(defaults.with("A", 1e-9).with("cells", 3)).hasToString("gain=1e-9, cells=3");
    assertThat(defaults.get("gain")).isEqualTo(0.02);
  }

  @Test
  void setsAreEqualIfTheirValuesAre() {
    assertThat(defaults.asMap()).containsExactly(entry("gain", 0.02), entry("cells", 7.0));
    assertThat(defaults.list()).extracting(Parameter::symbol).containsExactly("A", "n");
    assertThat(defaults.with("n", 7)).isEqualTo(defaults).hasSameHashCodeAs(defaults);
    assertThat(defaults.with("n", 6)).isNotEqualTo(defaults).doesNotHaveSameHashCodeAs(defaults);
  }

  @Test
  void aRangeEndsAtTheLastValuesAccepted() {
    var all =
        Parameters.of(
            Parameter.positive("a", "a", 1),
            Parameter.nonNegative("b", "b", 1),
            Parameter.within("c", "c", 1, -2, 3),
            Parameter.count("d", "d", 1, 0, 9));
    for (Parameter parameter : all.list()) {
      Parameter.Range range = parameter.range();
      assertThat(all.with(parameter, range.least()).get(parameter)).isEqualTo(range.least());
      assertThat(all.with(parameter, range.most()).get(parameter)).isEqualTo(range.most());
      assertThatThrownBy(() -> all.with(parameter, Math.nextDown(range.least())))
          .hasMessageContaining("must be");
      assertThatThrownBy(() -> all.with(parameter, Math.nextUp(range.most())))
          .hasMessageContaining("must be");
      assertThat(range.whole()).isEqualTo(parameter.name().equals("d"));
    }
  }

  @Test
  void errorsNameTheParameter() {
    assertThatThrownBy(() -> defaults.with("A", -1))
        .hasMessage("gain (A) must be above 0, but is -1");
    assertThatThrownBy(() -> defaults.with("n", 2.5)).hasMessageContaining("whole number");
    assertThatThrownBy(() -> defaults.with("a", 1))
        .hasMessageContainingAll("'a'", "gain (A), cells (n)");
  }
}
