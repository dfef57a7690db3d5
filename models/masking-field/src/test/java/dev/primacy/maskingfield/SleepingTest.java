package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Fields.cell;
import static dev.primacy.maskingfield.Fields.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Pathway;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class SleepingTest {
  @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
  void changesNoWinnerTimeOrWeight(@ForAll long seed, @ForAll boolean deferred) {
    var random = new Random(seed);
    List<List<String>> lists = Stream.generate(() -> randomList(random)).limit(50).toList();
    // The ranges reach well into the parameters for which no cell may sleep.
    MaskingField.Builder builder =
        MaskingField.builder()
            .lists(lists)
            .initialWeights(InitialWeights.UNBALANCED)
            .seed(seed)
            .deferred(deferred)
            .set("L", Math.pow(10, random.nextDouble(-0.5, 2.5)))
            .set("F", random.nextDouble(0.3, 2))
            .set("B", random.nextDouble(1, 6))
            .set("A", random.nextDouble(0.2, 1.5))
            .set("on", random.nextDouble(0.4, 1))
            .set("timeLimit", 20)
            .set("hold", 1);
    Learner sleeping = builder.build().supervisedLearner();
    Learner full = builder.sleeping(false).build().supervisedLearner();
    List<String> known = lists.get(0);
    var shuffled = new ArrayList<>(known);
    Collections.shuffle(shuffled, random);
    for (List<String> list : List.of(known, shuffled, randomList(random))) {
      assertSame(sleeping.present(list), full.present(list));
    }
    for (Chunk chunk : full.field().chunks()) {
      assertThat(sleeping.field().chunks().get(chunk.cell()).weights())
          .containsExactly(chunk.weights(), within(1e-9));
    }
  }

  @Test
  void leavesOnlyTheWordsThatHoldEveryItemAwake() {
    Lexicon words = Lexicon.of("cat K AE T", "cats K AE T S", "at AE T", "dog D AO G");
    assertThat(awakeAtEnd(MaskingField.ofWords(words), "K AE T")).containsExactly(0, 1);
    assertThat(awakeAtEnd(MaskingField.ofWords(words).set("L", 2), "K AE T")).hasSize(4);
  }

  @Test
  void withAWeakSurroundACellThatLacksAnItemCanWin() {
    MaskingField field =
        MaskingField.ofWords(Lexicon.of("at AE T", "key K IY")).set("L", 0.1).build();
    assertThat(field.recognize("K", "AE", "T").winner()).map(Chunk::toString).contains("AE T");
  }

  @Test
  void aWatchedCellIsUpdatedThoughItCouldSleep() {
    MaskingField field = MaskingField.full(4).build();
    double[] watched = field.record(list("1 2"), 3).cells().trace(0);
    double[] full =
        field.toBuilder().sleeping(false).build().record(list("1 2"), 3).cells().trace(0);
    assertThat(watched).containsExactly(full, within(1e-12));
    assertThat(watched[watched.length - 1]).isLessThan(-0.9);
  }

  @Test
  void theDenseSurroundGivesTheSameTrial() {
    MaskingField field = MaskingField.full(4).build();
    int[][] items = field.chunks().stream().map(Chunk::items).toArray(int[][]::new);
    MaskingField dense = field.toBuilder().surround(DenseSurround.of(items)).build();
    assertSame(field.recognize("4", "1", "3"), dense.recognize("4", "1", "3"));
  }

  @Test
  void aSuppliedSurroundIsUsed() {
    var none = Pathway.oneToOne(new double[64]);
    MaskingField field = MaskingField.full(4).surround(none).build();
    assertThat(field.record(list("1 2"), 0).selective()).isFalse();
  }

  private static int[] awakeAtEnd(MaskingField.Builder builder, String input) {
    MaskingField field = builder.build();
    var rule =
        new SleepRule(
            field.circuit,
            field.itemsOf(list(input)),
            field.circuit.memory.stored(field.itemsOf(list(input)).length),
            true);
    return rule.awakeAtEnd(field.chunks().toArray(Chunk[]::new)).toArray();
  }

  private static List<String> randomList(Random random) {
    IntStream symbols = random.ints(1 + random.nextInt(5), 0, 4);
    return symbols.mapToObj(String::valueOf).toList();
  }

  private static void assertSame(Recognition actual, Recognition expected) {
    assertThat(cell(actual)).isEqualTo(cell(expected));
    assertThat(actual.resets()).isEqualTo(expected.resets());
    assertThat(actual.time()).isCloseTo(expected.time(), within(1e-9));
  }
}
