package dev.primacy.maskingfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.PrimacyException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MaskingSurroundTest {
  @Property(seed = "1", tries = 40)
  void equalsTheDenseSum(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int cells) {
    var random = new Random(seed);
    int[][] items = new int[cells][];
    Arrays.setAll(items, j -> random.ints(0, 7).distinct().limit(1 + random.nextInt(5)).toArray());
    Pathway.Transmitter linear = MaskingSurround.of(7, items).newTransmitter();
    Pathway.Transmitter dense = DenseSurround.of(items).newTransmitter();
    double[] actual = new double[cells];
    double[] expected = new double[cells];
    for (double share : new double[] {1, 0.1, 0, 0.5}) {
      double[] signals = random.doubles(cells).map(g -> g < share ? g : 0).toArray();
      linear.transmit(signals, actual);
      dense.transmit(signals, expected);
      assertThat(actual).containsExactly(expected, within(1e-12));
    }
  }

  @Test
  void aLoneSenderDoesNotInhibitItself() {
    double[] received = new double[2];
    MaskingSurround.of(3, new int[][] {{0, 1, 2}, {1}})
        .newTransmitter()
        .transmit(new double[] {0.1, 0}, received);
    assertThat(received[0]).isZero();
    assertThat(received[1]).isCloseTo(0.6, within(1e-15));
  }

  @Test
  void normalizersAreTheSumsOfTheStrengths() {
    assertThat(MaskingSurround.of(3, new int[][] {{0}, {0, 1}, {2}}).normalizers())
        .containsExactly(5, 3, 3);
    assertThat(MaskingSurround.of(2, new int[][] {{0, 1}}).normalizers()).containsExactly(0);
  }

  @Test
  void refusesARepeatedOrUnknownItem() {
    assertThatThrownBy(() -> MaskingSurround.of(2, new int[][] {{1, 1}}))
        .isInstanceOf(PrimacyException.class)
        .hasMessage("chunk 0 holds item 1 twice");
    assertThatThrownBy(() -> MaskingSurround.of(2, new int[][] {{2}}))
        .hasMessageContaining("from 0 to 1");
  }
}
