package dev.primacy.store;

import static dev.primacy.store.StoreTest.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RecallTest {
  @Property(seed = "1", tries = 40)
  void theWaveReadsOutLargestFirst(
      @ForAll @DoubleRange(min = 0.01, max = 3) double gain,
      @ForAll @DoubleRange(min = 0, max = 1.5) double decay,
      @ForAll @DoubleRange(min = 0, max = 0.02) double threshold,
      @ForAll @IntRange(min = 1, max = 20) int length) {
    var stored =
        Store.builder()
            .inputGain(gain)
            .decay(decay)
            .threshold(threshold)
            .noise(0)
            .build()
            .store(list(length));
    assertThat(stored.rehearse().order()).containsExactly(stored.noisyOrder(0));
  }

  @Test
  void selfInhibitionEmptiesTheMemoryAndLetsTheNextItemOut() {
    Rehearsal<Integer> rehearsal = Store.builder().build().store(list(4)).rehearse();
    assertThat(rehearsal.times()).hasSize(4).isSorted().doesNotHaveDuplicates();
    assertThat(rehearsal.activity().sample(rehearsal.activity().sampleCount() - 1))
        .containsExactly(new double[4], within(1e-4));
    assertThat(Store.builder().set("selfInhibition", 0).build().store(list(4)).recall())
        .containsExactly(0);
  }

  @Test
  void withoutSelfInhibitionOnlyNearTiesFollowTheStrongestItem() {
    var flat = Store.builder().inputGain(0.002).decay(1).set("selfInhibition", 0).build();
    var stored = flat.store(list(4));
    double[] x = stored.activity();

    assertThat(stored.recall()).hasSizeGreaterThan(1).allMatch(item -> 1.01 * x[item] > x[3]);
  }

  @Test
  void weakSelfInhibitionIsSlowOrRefusedButLosesNoItem() {
    var slow = Store.builder().set("selfInhibition", 0.01).build().store(list(4));
    var stuck = Store.builder().set("selfInhibition", 1e-9).build().store(list(4));

    assertThat(slow.recall()).containsExactly(0, 1, 2, 3);
    assertThatThrownBy(stuck::recall).hasMessageContaining("stalled after 1 of 4 items");
  }

  @Test
  void noiseSwapsTwoItemsAsOftenAsTheNormalLawSays() {
    double[] x = Store.builder().build().store("a", "b").activity();
    // The difference of the two draws then has the gap as its standard deviation.
    var stored = Store.builder().noise((x[0] - x[1]) / Math.sqrt(2)).build().store("a", "b");
    long swaps =
        LongStream.range(0, 10_000)
            .filter(seed -> stored.noisyRecall(seed).get(0).equals("b"))
            .count();
    assertThat(swaps / 10_000.0).isCloseTo(0.1587, within(0.012));
  }
}
