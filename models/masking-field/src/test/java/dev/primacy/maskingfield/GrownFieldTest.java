package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Fields.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.primacy.kernel.PrimacyException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrownFieldTest {
  private static final MaskingField FIELD =
      MaskingField.full(4).seed(3).set("timeLimit", 20).build();

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 2", "0.6, 3", "1.5, 4"})
  void sizesBecomeProportionalAndTheFieldSelective(double activity, long seed) {
    GrownField grown = GrownField.of(FIELD, activity, seed);
    double[] sizes = grown.sizes();
    for (Chunk chunk : FIELD.chunks()) {
      assertThat(sizes[chunk.cell()]).isCloseTo(activity * chunk.items.length, withinPercentage(7));
    }
    assertThat(selective(grown)).containsOnly(true);
  }

  @Test
  void withoutActivityNothingGrowsAndSelectivityIsLost() {
    GrownField idle = GrownField.of(FIELD, 0, 1);
    assertThat(idle.sizes()).containsOnly(0.5);
    assertThat(selective(idle)).startsWith(false, false);
  }

  @Test
  void sizesThatEqualTheItemCountsGiveThePapersField() {
    double[] counts = FIELD.chunks().stream().mapToDouble(c -> c.items.length).toArray();
    assertThat(FIELD.withSizes(counts).recognize("2 4 1")).isEqualTo(FIELD.recognize("2 4 1"));
  }

  @Test
  void aBadActivityIsRefused() {
    assertThatThrownBy(() -> GrownField.of(FIELD, Double.NaN, 1))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("activity");
  }

  private static List<Boolean> selective(GrownField field) {
    return IntStream.rangeClosed(1, 4)
        .mapToObj(length -> field.record(list("4 2 3 1").subList(0, length), 0).selective())
        .toList();
  }
}
