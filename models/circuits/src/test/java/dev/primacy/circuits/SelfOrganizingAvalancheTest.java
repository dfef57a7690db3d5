package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SelfOrganizingAvalancheTest {
  private static final int[] LIST = {3, 0, 6, 2, 7, 5, 1, 4};

  private static SerialLearner learner(SelfOrganizingAvalanche model, long seed) {
    var draw = new Draws(seed);
    double[][] items = new double[LIST.length][2 * LIST.length];
    for (int k = 0; k < items.length; k++) {
      System.arraycopy(draw.vector(2, 0.5, 1), 0, items[k], 2 * k, 2);
    }
    return model.learner(items, seed);
  }

  private static SerialLearner learner() {
    return learner(SelfOrganizingAvalanche.builder().build(), 1);
  }

  private static void study(SerialLearner learner, int trials, int[] list) {
    IntStream.range(0, trials).forEach(trial -> learner.study(list));
  }

  private static double[] shares(SerialLearner learner) {
    return IntStream.range(1, LIST.length)
        .mapToDouble(k -> learner.linkShare(LIST[k - 1], LIST[k]))
        .toArray();
  }

  @Property(tries = 4, seed = "1")
  void repetitionTeachesAnyOrder(@ForAll long seed) {
    List<Integer> order = new ArrayList<>(IntStream.of(LIST).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    int[] list = order.stream().mapToInt(i -> i).toArray();
    var learner = learner(SelfOrganizingAvalanche.builder().build(), seed);
    learner.study(list);
    assertThat(learner.recall(list[0])).containsExactly(list[0]);
    study(learner, 11, list);
    assertThat(learner.recall(list[0])).isEqualTo(order);
  }

  @Test
  void errorsAreBowedWithTheirPeakPastTheMiddle() {
    int[] errors = learner().anticipationErrors(12, LIST);
    assertThat(Arrays.copyOfRange(errors, 0, 5)).isSorted();
    assertThat(errors[4]).isLessThan(12).isGreaterThan(errors[2]);
    assertThat(errors[3]).isGreaterThan(errors[0] + 1).isGreaterThan(errors[6] + 1);
  }

  @Test
  void withoutLearningOfLinksOnlyTheCueIsPerformed() {
    var learner = learner(SelfOrganizingAvalanche.builder().set("learningRate", 0).build(), 1);
    study(learner, 12, LIST);
    assertThat(learner.recall(LIST[0])).containsExactly(LIST[0]);
  }

  @Test
  void withoutLastingTracesTheListIsLearnedButTheBowIsGone() {
    var model = SelfOrganizingAvalanche.builder().set("A", 1.5).set("Gamma", 0.05).build();
    var brief = learner(model, 1);
    var lasting = learner();
    study(brief, 25, LIST);
    study(lasting, 25, LIST);
    assertThat(brief.recall(LIST[0])).isEqualTo(IntStream.of(LIST).boxed().toList());
    assertThat(Draws.range(shares(brief))).isLessThan(0.03);
    assertThat(Draws.range(shares(lasting))).isGreaterThan(0.15);
  }

  @Test
  void aListWithoutEndsHasNoBow() {
    var learner = learner();
    learner.study(IntStream.range(0, 25 * LIST.length).map(k -> LIST[k % LIST.length]).toArray());
    assertThat(Draws.range(shares(learner))).isLessThan(0.03);
    assertThat(shares(learner)[0]).isGreaterThan(0.35);
  }

  @Test
  void aTestTeachesNothing() {
    var learner = learner();
    study(learner, 8, LIST);
    double[] before = shares(learner);
    learner.recall(LIST[0]);
    assertThat(shares(learner)).isEqualTo(before);
  }

  @Test
  void badItemsAreRefused() {
    var model = SelfOrganizingAvalanche.builder().build();
    assertThatThrownBy(() -> model.learner(new double[][] {{1, 0}, {0, 0}}, 1))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("item 1");
    assertThatThrownBy(() -> model.learner(new double[][] {{1, 0}, {1}}, 1))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("row 1");
    assertThatThrownBy(() -> learner().study(0, 8))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("from 0 to 7");
  }
}
