package dev.primacy.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Term;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Every check passes a sound memory, and fails one that breaks its law. */
class MemoryCheckTest {
  private static final TimedList LIST = TimedList.of(5, 5, 3, 0, 2, 1);

  @Provide
  Arbitrary<TimedList> lists() {
    return Generators.timed(Generators.lists(6, 6), 20, 40);
  }

  @Property(seed = "1", tries = 15)
  void aShuntingNetworkPasses(@ForAll("lists") TimedList list) {
    var net = Network.builder();
    var input = net.input("input", 6);
    var x = net.additive("x", 6).decay(0.7).gatedBy(input.anyOn());
    var y = net.additive("y", 6).decay(1).gatedBy(input.anyOn().complement()).excitedBy(x);
    x.excitedBy(input.times(0.02), y).shuntedBy(x.sum());
    MemoryCheck.of(MemoryUnderTest.of(net.build(), Integrator.rk4(0.25), input, x), list)
        .isInvariant(1e-5)
        .isNormalized(0.36)
        .hasRisingTotal(0)
        .staysWithin(0, 1)
        .storesPrimacy()
        .bowsAtMostOnce()
        .matchesPace(25, 25, 1e-5);
  }

  @Test
  void invarianceFailsWhenItemsLoseAFixedAmount() {
    MemoryUnderTest leaky =
        list -> IntStream.range(0, list.size()).mapToDouble(i -> 5 - list.size() + i).toArray();
    assertThatThrownBy(() -> MemoryCheck.of(leaky, LIST).storesRecency().isInvariant(0.01))
        .isInstanceOf(AssertionError.class)
        .hasMessage(
            """
            not invariant: the ratio of position 1 to position 0 went from 1.33333333333 to 1.5
              list: [3 (on 5, off 5), 0 (on 5, off 5), 2 (on 5, off 5)]
              after position 1: [3, 4]
              after position 2: [2, 3, 4]\
            """);
  }

  @Test
  void anEmptyOrBrokenMemoryPassesNothingByDefault() {
    assertFails(byPosition(i -> 0), check -> check.isInvariant(1), "not stored above 0");
    assertFails(byPosition(i -> 0), check -> check.isNormalized(1), "the total is 0");
    assertFails(byPosition(i -> Double.NaN), MemoryCheck::bowsAtMostOnce, "not finite");
    assertThatThrownBy(() -> MemoryCheck.of(list -> new double[9], LIST).storesPrimacy())
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("size 9");
  }

  @Test
  void normalizationFailsWithoutCompetition() {
    assertFails(byPosition(i -> 0.4), check -> check.isNormalized(1), "the total is 1.2");
    assertFails(byPosition(i -> 1 - i), check -> check.hasRisingTotal(0), "fell from 1 to 0");
  }

  @Test
  void normalizationCountsCellsOutsideTheList() {
    var net = Network.builder();
    var input = net.input("input", 44);
    var x = net.shunting("x", 44).excitedBy(input).inhibitedBy(input.offSurround());
    double[] idle = IntStream.range(0, 44).mapToDouble(cell -> cell < 4 ? 0 : 1).toArray();
    var memory = MemoryUnderTest.of(net.build(), input, x.times(0.5).plus(Term.constant(idle)));
    assertFails(memory, check -> check.isNormalized(1), "the total is 40.");
  }

  @Test
  void normalizationFailsAnIntegratorThatIsStillBelowItsCapacity() {
    assertFails(integrator(0.01), check -> check.isNormalized(1), "above 1, when the list goes on");
    assertFails(integrator(1e-9), check -> check.isNormalized(1), "does not level off");
  }

  @Test
  void aFormulaLevelsOffOnlyIfItsItemsAddLessAndLess() {
    MemoryCheck.of(byPosition(i -> Math.pow(0.3, i)), LIST).levelsOff(0.05);
    assertFails(byPosition(i -> 0.01), check -> check.levelsOff(0.5), "the last item added 0.01");
  }

  @Test
  void repeatsAreReadInTheOrderOfTheirCells() {
    var net = Network.builder();
    var input = net.input("input", 2);
    var x = net.additive("x", 6).startingAt(0, 0, 5, 1, 0, 2);
    var memory = MemoryUnderTest.of(net.build(), input, x);
    assertThat(memory.store(TimedList.of(1, 1, 1, 0, 1))).containsExactly(1, 5, 2);
  }

  @Test
  void boundsFailOnEitherSide() {
    assertFails(byPosition(i -> i), check -> check.staysWithin(0, 2), "position 3 is at 3");
    assertFails(byPosition(i -> -i), check -> check.staysWithin(0, 2), "position 1 is at -1");
  }

  @Test
  void boundsCatchAnOvershootThatIsGoneWhenTheListIsRead() {
    var net = Network.builder();
    var input = net.input("input", 4);
    var x = net.additive("x", 4).decay(1).excitedBy(input.times(2));
    MemoryUnderTest memory = MemoryUnderTest.of(net.build(), Integrator.rk4(0.05), input, x);
    assertThat(Arrays.stream(memory.store(LIST))).allMatch(activity -> activity < 1);
    assertFails(memory, check -> check.staysWithin(0, 1), "at time 0.6931");
  }

  @Test
  void orderFailsOnTiesAndOnASecondTurn() {
    assertFails(byPosition(i -> 1), MemoryCheck::storesPrimacy, "1 is not below position 0");
    assertFails(byPosition(i -> 1), MemoryCheck::storesRecency, "1 is not above position 0");
    MemoryCheck.of(byPosition(i -> Math.abs(i - 1)), LIST).bowsAtMostOnce();
    assertFails(byPosition(i -> i % 2), MemoryCheck::bowsAtMostOnce, "falls again at position 2");
  }

  @Test
  void paceFailsWhenActivityFollowsDuration() {
    MemoryUnderTest integrator =
        list -> list.events().stream().mapToDouble(TimedList.Event::on).toArray();
    assertFails(integrator, check -> check.matchesPace(6, 5, 0.5), "an even pace stores [6]");
  }

  private static MemoryUnderTest integrator(double gain) {
    var net = Network.builder();
    var input = net.input("input", 4);
    var x = net.additive("x", 4).excitedBy(input.times(gain));
    return MemoryUnderTest.of(net.build(), input, x);
  }

  private static MemoryUnderTest byPosition(IntToDoubleFunction activity) {
    return list -> IntStream.range(0, list.size()).mapToDouble(activity).toArray();
  }

  private static void assertFails(
      MemoryUnderTest memory, Consumer<MemoryCheck> law, String message) {
    assertThatThrownBy(() -> law.accept(MemoryCheck.of(memory, LIST)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message)
        .hasMessageContaining("list: [3 (on 5, off 5)");
  }
}
