package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelfOrganizingAvalancheTest {
  private static final SelfOrganizingAvalanche MODEL = SelfOrganizingAvalanche.builder().build();
  private static final int[] LIST = {3, 0, 6, 2, 7, 5, 1, 4};

  private static SerialLearner learner(SelfOrganizingAvalanche model, int count, long seed) {
    var draw = new Draws(seed);
    double[][] items = new double[count][2 * count];
    for (int k = 0; k < items.length; k++) {
      System.arraycopy(draw.vector(2, 0.5, 1), 0, items[k], 2 * k, 2);
    }
    return model.learner(items, seed);
  }

  private static SerialLearner learner() {
    return learner(MODEL, LIST.length, 1);
  }

  private static List<Integer> shuffled(int length, long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, length).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return order;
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
    List<Integer> order = shuffled(LIST.length, seed);
    int[] list = order.stream().mapToInt(i -> i).toArray();
    var learner = learner(MODEL, LIST.length, seed);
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
    var learner =
        learner(SelfOrganizingAvalanche.builder().set("learningRate", 0).build(), LIST.length, 1);
    study(learner, 12, LIST);
    assertThat(learner.recall(LIST[0])).containsExactly(LIST[0]);
  }

  @Test
  void withoutLastingTracesTheListIsLearnedButTheBowIsGone() {
    var model = SelfOrganizingAvalanche.builder().set("A", 1.5).set("Gamma", 0.05).build();
    var brief = learner(model, LIST.length, 1);
    var lasting = learner();
    study(brief, 25, LIST);
    study(lasting, 25, LIST);
    assertThat(brief.recall(LIST[0])).isEqualTo(IntStream.of(LIST).boxed().toList());
    assertThat(Draws.range(shares(brief))).isLessThan(0.03);
    assertThat(Draws.range(shares(lasting))).isGreaterThan(0.15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 3})
  void theSamplingSignalLagsTheTraceByTheDelay(double delay) {
    var net = Network.builder();
    var model = SelfOrganizingAvalanche.builder().set("delay", delay).build();
    var trace = model.addTo(net, "a", net.input("item", 2), net.input("go", 1), 2, 1).trace();
    Network network = net.build();
    Term sampling =
        network.variables().stream()
            .filter(v -> v.name().equals("a.delay4"))
            .findAny()
            .orElseThrow();
    var sim = network.simulate(Integrator.rk4(0.05));
    sim.set(trace, 1);
    var probe = sim.record(Term.concat(trace.select(0), sampling.select(0)), 0.01);
    sim.run(80);
    assertThat(meanTime(probe.recording(), 1) - meanTime(probe.recording(), 0))
        .isCloseTo(delay, within(0.02));
  }

  private static double meanTime(Recording recording, int cell) {
    double[] times = recording.times();
    double[] values = recording.trace(cell);
    return IntStream.range(0, times.length).mapToDouble(k -> times[k] * values[k]).sum()
        / Arrays.stream(values).sum();
  }

  @Test
  void aListWithoutEndsHasNoBow() {
    var learner = learner();
    learner.study(IntStream.range(0, 25 * LIST.length).map(k -> LIST[k % LIST.length]).toArray());
    assertThat(Draws.range(shares(learner))).isLessThan(0.03);
    assertThat(shares(learner)[0]).isGreaterThan(0.35);
  }

  @ParameterizedTest
  @CsvSource({"3,2", "5,3", "10,10", "20,16", "30,19"})
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void longerListsTakeMoreTrials(int length, int expected) {
    for (long seed = 0; seed < 5; seed++) {
      List<Integer> order = shuffled(length, seed);
      var learner = learner(MODEL, length, seed);
      int trials = 0;
      while (trials <= expected && !learner.recall(order.get(0)).equals(order)) {
        learner.study(order.stream().mapToInt(i -> i).toArray());
        trials++;
      }

      assertThat(trials).isEqualTo(expected);
    }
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

    assertThatThrownBy(() -> MODEL.learner(new double[][] {{1, 0}, {0, 0}}, 1))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("item 1");
    assertThatThrownBy(() -> MODEL.learner(new double[][] {{1, 0}, {1}}, 1))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("row 1");
    assertThatThrownBy(() -> learner().study(0, 8))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("from 0 to 7");
  }
}
