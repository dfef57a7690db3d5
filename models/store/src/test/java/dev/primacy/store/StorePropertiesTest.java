package dev.primacy.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.store.Store.Variant;
import dev.primacy.testkit.Generators;
import dev.primacy.testkit.MemoryCheck;
import dev.primacy.testkit.MemoryUnderTest;
import dev.primacy.testkit.TimedList;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The testkit, aimed at STORE. */
class StorePropertiesTest {
  @Provide
  Arbitrary<TimedList> lists() {
    return Generators.timed(Generators.lists(7, 7), 20, 40);
  }

  @Provide
  Arbitrary<TimedList> listsWithRepeats() {
    return Generators.timed(Generators.listsWithRepeats(2, 5, 4), 15, 25);
  }

  @Provide
  Arbitrary<Parameters> parameters() {
    return Generators.around(Store.builder().build().parameters(), 4, "A", "B");
  }

  @Property(seed = "1", tries = 20)
  void store2ObeysItsLawsAtAnyGainAndDecay(
      @ForAll("lists") TimedList list, @ForAll("parameters") Parameters p) {
    double a = p.get("A");
    double b = p.get("B");
    double capacity = (1 - b + Math.sqrt((1 - b) * (1 - b) + 4 * a)) / 2;
    MemoryCheck.of(memory(Store.builder().inputGain(a).decay(b).build()), list)
        .isInvariant(1e-4)
        .isNormalized(capacity + 1e-9)
        .hasRisingTotal(1e-9)
        .bowsAtMostOnce();
  }

  @Property(seed = "2", tries = 8)
  void store2AsANetworkKeepsOrderAndBoundsAtAnyPace(@ForAll("lists") TimedList list) {
    var net = Network.builder();
    var input = net.input("input", 7);
    var x = Store.builder().build().addTo(net, "memory", input).working();
    MemoryCheck.of(MemoryUnderTest.of(net.build(), Integrator.rk4(0.25), input, x), list)
        .isInvariant(1e-5)
        .storesPrimacy()
        .staysWithin(0, 0.36)
        .matchesPace(25, 25, 1e-6);
  }

  @Property(seed = "3", tries = 5)
  void store3KeepsRepeatsInOrder(@ForAll("listsWithRepeats") TimedList list) {
    MemoryCheck.of(memory(Store.withRepeats().build()), list).isInvariant(1e-3).storesPrimacy();
  }

  @Example
  void store0IsInvariantButDependsOnPace() {
    Store store0 = Store.builder(Variant.STORE_0).inputGain(0.3).build();
    var check =
        MemoryCheck.of(memory(store0), TimedList.of(0.3, 0.3, 0, 1, 2, 3)).isInvariant(1e-8);
    assertThatThrownBy(() -> check.matchesPace(1.2, 1.2, 0.01)).hasMessageContaining("timing");
  }

  @Example
  void store2LosesInvarianceWhenGapsAreTooShortToCopyThePattern() {
    var check = MemoryCheck.of(memory(Store.builder().build()), TimedList.of(25, 0.5, 0, 1, 2, 3));
    assertThatThrownBy(() -> check.isInvariant(0.01)).hasMessageContaining("not invariant");
  }

  private static MemoryUnderTest memory(Store store) {
    return list -> {
      Presentation<Integer> items = Presentation.empty();
      for (TimedList.Event event : list.events()) {
        items = items.then(event.item()).lasting(event.on()).pausing(event.off());
      }
      return store.store(items).activity();
    };
  }
}
