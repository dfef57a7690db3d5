package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class ContextSensitiveAvalancheTest {
  private static final int[] ABAC = {0, 1, 0, 2};
  private static final int[] ABC = {0, 1, 2};
  private static final int[] DBE = {3, 1, 4};

  private static ContextLearner taught(
      Circuit.Builder<ContextSensitiveAvalanche> circuit, int[]... lists) {
    int chunks = Arrays.stream(lists).mapToInt(list -> list.length).sum();
    ContextLearner learner = circuit.build().learner(6, chunks);
    Arrays.stream(lists).forEach(learner::study);
    return learner;
  }

  private static ContextLearner taught(int[]... lists) {
    return taught(ContextSensitiveAvalanche.builder(), lists);
  }

  private static SerialLearner chain(int[]... lists) {
    double[][] items = new double[6][6];
    IntStream.range(0, 6).forEach(k -> items[k][k] = 1);
    SerialLearner learner = SelfOrganizingAvalanche.builder().build().learner(items, 1);
    for (int trial = 0; trial < 20; trial++) {
      Arrays.stream(lists).forEach(learner::study);
    }
    return learner;
  }

  private static List<Integer> boxed(int... list) {
    return Arrays.stream(list).boxed().toList();
  }

  @Test
  void itLearnsARepeatWhichAChainOfItemsCannot() {
    assertThat(taught(ABAC).recall(0)).isEqualTo(boxed(ABAC));
    assertThat(chain(ABAC).recall(0)).isNotEqualTo(boxed(ABAC));
  }

  /** The chain's traces link A to C directly, so the claim that it cannot do this fails. */
  @Test
  void itLearnsListsThatShareAnItemAndWithPracticeSoDoesTheChain() {
    var expected = List.of(boxed(ABC), boxed(DBE));
    ContextLearner learner = taught(ABC, DBE);
    assertThat(List.of(learner.recall(0), learner.recall(3))).isEqualTo(expected);
    SerialLearner chain = chain(ABC, DBE);
    assertThat(List.of(chain.recall(0), chain.recall(3))).isEqualTo(expected);
  }

  @Test
  void itLearnsListsThatShareTwoItemsWhereTheChainStops() {
    int[][] lists = {{0, 1, 5, 2}, {3, 1, 5, 4}};
    ContextLearner learner = taught(lists);
    SerialLearner chain = chain(lists);
    for (int[] list : lists) {
      assertThat(learner.recall(list[0])).isEqualTo(boxed(list));
      assertThat(chain.recall(list[0])).isEqualTo(boxed(list).subList(0, 3));
    }
  }

  @Property(tries = 8, seed = "1")
  void oneTrialTeachesAnyListsThatBeginDifferently(@ForAll long seed) {
    assertLearnsRandomLists(new Draws(seed));
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void itDoesSoForManyMore() {
    IntStream.range(0, 200).forEach(k -> assertLearnsRandomLists(new Draws(Seeds.derive(1, k))));
  }

  private static void assertLearnsRandomLists(Draws draw) {
    int[][] lists = new int[draw.count(1, 3)][];
    for (int k = 0; k < lists.length; k++) {
      lists[k] = IntStream.range(0, draw.count(2, 8)).map(i -> draw.count(0, 4)).toArray();
      lists[k][0] = k;
    }
    ContextLearner learner = taught(lists);
    for (int[] list : lists) {
      assertThat(learner.recall(list[0])).isEqualTo(boxed(list));
      int cue = draw.count(1, list.length);
      assertThat(learner.recall(Arrays.copyOf(list, cue)))
          .isEqualTo(boxed(list).subList(cue - 1, list.length));
    }
  }

  @Test
  void withoutAMemoryOfEarlierItemsItIsAChain() {
    var forgetful = ContextSensitiveAvalanche.builder().set("carry", 0);
    assertThat(taught(forgetful, ABC).recall(0)).isEqualTo(boxed(ABC));
    assertThat(taught(forgetful, ABAC).recall(0)).containsExactly(0, 2);
    assertThat(taught(forgetful, ABC, DBE).recall(0)).containsExactly(0, 1, 4);
  }

  @Test
  void whereListsBeginAlikeTheLatestWinsUntilTheCueTellsThemApart() {
    ContextLearner learner = taught(new int[] {0, 1, 2, 3}, new int[] {0, 1, 4, 3, 2});
    assertThat(learner.recall(0)).containsExactly(0, 1, 4, 3, 2);
    assertThat(learner.recall(0, 1, 2)).containsExactly(2, 3);
    assertThat(learner.recall(1)).isEmpty();
  }

  @Test
  void contextReachesBackOverSevenEqualItemsAndALongerRunIsCutShort() {
    int[] first = {0, 1, 1, 1, 1, 1, 1, 1, 2};
    ContextLearner learner = taught(first, new int[] {3, 1, 1, 1, 1, 1, 1, 1, 1, 4});
    assertThat(learner.recall(0)).isEqualTo(boxed(first));
    assertThat(learner.recall(3)).containsExactly(3, 1, 1, 1, 1, 1, 1, 1, 4);
  }

  @Test
  void aListThatFindsNoChunkIsRefusedAndTeachesNothing() {
    ContextLearner learner = ContextSensitiveAvalanche.builder().build().learner(5, 4);
    learner.study(ABC);
    assertThatThrownBy(() -> learner.study(0, 3, 4))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("all 4 chunks are taken");
    assertThat(learner.recall(0)).isEqualTo(boxed(ABC));
    learner.study(0, 1, 2, 4);
    assertThat(learner.recall(0)).containsExactly(0, 1, 2, 4);
    assertThatThrownBy(() -> learner.study(5)).hasMessageContaining("an item must be from 0 to 4");
    assertThatThrownBy(learner::recall).hasMessageContaining("length must be from 1");
  }
}
