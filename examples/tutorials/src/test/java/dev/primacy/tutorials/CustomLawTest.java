package dev.primacy.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;

class CustomLawTest {
  @Property(tries = 50, seed = "1")
  void weightsBecomeTheUnitVectorAlongThePattern(
      @ForAll @Size(min = 1, max = 6) List<@DoubleRange(min = 0.1, max = 5) Double> values) {
    double[] pattern = values.stream().mapToDouble(x -> x).toArray();
    double length = Math.sqrt(Arrays.stream(pattern).map(x -> x * x).sum());
    double[] unit = Arrays.stream(pattern).map(x -> x / length).toArray();
    assertThat(CustomLaw.learn(CustomLaw.oja(0.5), pattern)).containsExactly(unit, within(1e-6));
  }
}
