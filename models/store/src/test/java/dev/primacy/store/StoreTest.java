package dev.primacy.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Stimulus;
import dev.primacy.store.Store.Variant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StoreTest {
  static List<Integer> list(int length) {
    return IntStream.range(0, length).boxed().toList();
  }

  @ParameterizedTest
  @EnumSource
  void theDefaultsRecallSevenItemsInOrder(Variant variant) {
    var stored = Store.builder(variant).build().store(8, 6, 7, 5, 3, 0, 9);
    assertThat(stored.gradient()).isEqualTo(Gradient.PRIMACY);
    assertThat(stored.recall()).containsExactly(8, 6, 7, 5, 3, 0, 9);
  }

  @ParameterizedTest
  @EnumSource
  void aLaterItemLeavesTheRatiosOfStoredItemsAlone(Variant variant) {
    var stored = Store.builder(variant).build().store(list(8));
    double[] last = stored.activity();
    for (int event = 1; event < 8; event++) {
      double[] then = stored.activityAfter(event);
      assertThat(last[event] / last[0]).isCloseTo(then[event] / then[0], withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource
  void totalActivityRisesToItsLimit(Variant variant) {
    // Narrow slices keep fifty items quick.
    Store.Builder builder = Store.builder(variant);
    Store store = (variant.storesRepeats() ? builder.maxRepeats(2) : builder).build();
    var stored = store.store(list(variant == Variant.STORE_2B ? 70 : 50));
    double limit = store.closedForms().totalActivityLimit();
    double before = 0;
    for (int event = 0; event < stored.eventCount(); event++) {
      double total = Arrays.stream(stored.activityAfter(event)).sum();
      assertThat(total).isGreaterThan(before - 1e-9).isLessThan(limit + 1e-9);
      before = total;
    }
    assertThat(stored.totalActivity()).isCloseTo(limit, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"STORE_0, 0.04", "STORE_0, 1.3", "STORE_1, 0.04", "STORE_1, 1.3"})
  void theLimitOfStore0And1IsEquation6(Variant variant, double gain) {
    Store store = Store.builder(variant).inputGain(gain).build();
    double limit = (1 + Math.sqrt(1 + 4 * gain)) / 2;
    assertThat(store.closedForms().totalActivityLimit()).isCloseTo(limit, within(1e-12));
    assertThat(store.store(list(40)).totalActivity()).isCloseTo(limit, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"0.02, 0.7, 9", "0.1, 0.7, 3", "0.04, 0, 7", "1.3, 0, 1"})
  void store2BowsWhereTheClosedFormSays(double gain, double decay, int position) {
    Store store = Store.builder().inputGain(gain).decay(decay).build();
    assertThat(store.closedForms().bowPosition()).isEqualTo(position);
    assertThat(store.store(list(12)).bowPosition()).isEqualTo(position);
    assertThat(store.store(list(12)).gradient())
        .isEqualTo(position == 1 ? Gradient.RECENCY : Gradient.BOWED);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "STORE_0")
  void closedFormsAgreeWithTheDynamics(Variant variant) {
    Store store = Store.builder(variant).timing(150, 150).build();
    double[] simulated = store.store(list(6)).activity();
    // The form for STORE 3 takes the winner of a slice to be at 1, which it only nears.
    double relative = variant.storesRepeats() ? 5e-3 : 1e-8;
    assertThat(store.closedForms().activity(6))
        .containsExactly(simulated, within(relative * simulated[0]));
    assertThat(store.closedForms().totalActivity(1))
        .isCloseTo(store.store("a").totalActivity(), withinPercentage(100 * relative));
  }

  @ParameterizedTest
  @CsvSource({"0, 9", "0.025, 2"})
  void theSpanIsTheLongestListRecalledInOrder(double threshold, int span) {
    Store store = Store.builder().threshold(threshold).build();
    assertThat(store.closedForms().span()).isEqualTo(span);
    assertThat(store.store(list(span)).recall()).isEqualTo(list(span));
    assertThat(store.store(list(span + 1)).recall()).isNotEqualTo(list(span + 1));
  }

  @ParameterizedTest
  @CsvSource({"0.3, 7", "0.75, 4", "1.2, 2"})
  void store0DependsOnDuration(double on, int lowest) {
    Store store = Store.builder(Variant.STORE_0).inputGain(0.3).timing(on, on).build();
    assertThat(store.store(list(7)).bowPosition()).isEqualTo(lowest);
  }

  @ParameterizedTest
  @CsvSource({"STORE_1, 0.04, 0.03", "STORE_1, 0.3, 1e-4", "STORE_2, 0.02, 1e-3"})
  void store1And2DoNotDependOnDurationsFrom10To40(Variant variant, double gain, double relative) {
    Store store = Store.builder(variant).inputGain(gain).build();
    double[] even = store.store(list(7)).activity();
    var random = new Random(1);
    for (int trial = 0; trial < 10; trial++) {
      Presentation<Integer> uneven = Presentation.empty();
      for (int item : list(7)) {
        double on = 10 + 30 * random.nextDouble();
        uneven = uneven.then(item).lasting(on).pausing(50 - on);
      }
      assertThat(store.store(uneven).activity()).containsExactly(even, within(relative * even[0]));
    }
  }

  @Test
  void simultaneousItemsAreStoredAtEqualActivity() {
    var list = Presentation.of(List.of("a")).thenTogether(List.of("b", "c", "d")).then("e");
    var stored = Store.builder(Variant.STORE_2B).build().store(list);
    double[] x = stored.activity();
    assertThat(x[1]).isEqualTo(x[2]).isEqualTo(x[3]).isStrictlyBetween(x[4], x[0]);
    assertThat(stored.recall()).containsExactly("a", "b", "c", "d", "e");
  }

  @ParameterizedTest
  @EnumSource(names = {"STORE_2", "STORE_3_WTA", "STORE_3_PGS"})
  void attentionIsolatesAnItem(Variant variant) {
    var list = Presentation.of(list(4)).attention(4).then(4).then(5);
    assertThat(Store.builder(variant).build().store(list).recall())
        .containsExactly(3, 0, 1, 2, 4, 5);
  }

  @ParameterizedTest
  @CsvSource({"STORE_3_WTA, 1", "STORE_3_PGS, 5"})
  void store3SeparatesRepeatsOrSaysThatItDidNot(Variant variant, double tooShort) {
    var seven = Collections.nCopies(7, "a");
    Store.Builder builder = Store.builder(variant);
    assertThat(builder.build().store("B", "A", "N", "A", "N", "A").recall())
        .containsExactly("B", "A", "N", "A", "N", "A");
    assertThat(builder.timing(10, 10).build().store(seven).repeatCells())
        .containsExactly(0, 1, 2, 3, 4, 5, 6);
    assertThatThrownBy(() -> builder.timing(tooShort, tooShort).build().store(seven))
        .hasMessageContainingAll("'a'", "merged");
    assertThatThrownBy(() -> builder.timing(1e-3, 1).build().store("a"))
        .hasMessageContaining("no cell");
    assertThatThrownBy(() -> builder.maxRepeats(6).build().store(seven))
        .hasMessageContainingAll("7 times", "is 6");
  }

  @Test
  void aMemoryJoinsANetworkOfOnesOwn() {
    Store store = Store.withRepeats().maxRepeats(2).build();
    var net = Network.builder();
    var input = net.input("input", 2);
    StoreLayers layers = store.addTo(net, "memory", input);
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.002));
    sim.present(input, Stimulus.sequence(25, 25, 1, 0, 1));
    sim.run(150);
    assertThat(sim.values(layers.stored().select(2, 0, 3)))
        .containsExactly(store.store("x", "y", "x").activity(), within(1e-7));
  }

  @Test
  void aRecordingHasOneTracePerItemPresented() {
    Store store = Store.withRepeats().build();
    var list = Presentation.of(List.of("to", "be", "to"));
    var recording = store.record(list, 5);
    assertThat(recording.labels()).containsExactly("to", "be", "to");
    assertThat(recording.sample(recording.sampleCount() - 1))
        .containsExactly(store.store(list).activity());
  }

  @Test
  void theStoredLayerCopiesTheWorkingLayerOnlyBetweenItems() {
    Store store = Store.builder().build();
    var list = Presentation.of(List.of("a", "b"));
    var traces = store.traces(list, 25);
    double[] x = traces.get("x").trace(1);
    assertThat(x).containsExactly(store.record(list, 25).trace(1));
    assertThat(x[3]).isPositive();
    assertThat(traces.get("y").trace(1))
        .containsExactly(new double[] {0, 0, 0, 0, x[3]}, within(1e-9));
  }

  @Test
  void badInputNamesItsCause() {
    Store store = Store.builder().build();
    assertThatThrownBy(() -> store.store("a", "b", "a")).hasMessageContainingAll("'a'", "STORE 3");
    assertThatThrownBy(() -> store.store(List.of())).hasMessageContaining("empty");
    assertThatThrownBy(() -> store.store("a", null)).hasMessageContaining("null");
    assertThatThrownBy(() -> store.store(list(501))).hasMessageContaining("500");
    assertThatThrownBy(() -> Store.builder().inputGain(Double.NaN))
        .hasMessageContaining("inputGain (A)");
    assertThatThrownBy(() -> Store.builder().decay(-1)).hasMessageContaining("decay (B)");
    assertThatThrownBy(() -> Store.builder(Variant.STORE_1).decay(1))
        .hasMessageContaining("unknown parameter");
    assertThatThrownBy(() -> Variant.of("4")).hasMessageContaining("3-wta");
    Store chaotic = Store.builder(Variant.STORE_2C).inputGain(1).set("K", 3).set("eps", 1).build();
    assertThatThrownBy(() -> chaotic.store(list(8))).hasMessageContaining("loses its pattern");
  }
}
