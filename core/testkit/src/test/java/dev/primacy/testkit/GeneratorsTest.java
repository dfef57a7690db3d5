package dev.primacy.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;

class GeneratorsTest {
  private static final Parameters CENTRE =
      Parameters.of(
          Parameter.positive("gain", "A", 1e-6),
          Parameter.within("share", "B", 0.8, 0, 1),
          Parameter.count("cells", "n", 7, 1, 10));

  @Example
  void listsHaveEveryLengthAndNoRepeats() {
    List<List<Integer>> lists = draw(Generators.lists(8, 8));
    assertThat(lists).allSatisfy(l -> assertThat(l).doesNotHaveDuplicates().allMatch(i -> i < 8));
    assertThat(lists).extracting(List::size).containsOnly(1, 2, 3, 4, 5, 6, 7, 8);
  }

  @Example
  void repeatsReachTheirLimitAndStopThere() {
    assertThat(draw(Generators.listsWithRepeats(2, 20, 3)))
        .extracting(list -> Collections.frequency(list, 0))
        .containsOnly(0, 1, 2, 3);
  }

  @Example
  void timingsDifferWithinAListAndStayInRange() {
    List<TimedList> lists = draw(Generators.timed(Generators.lists(5, 5), 10, 40));
    assertThat(lists)
        .flatExtracting(TimedList::events)
        .allMatch(e -> e.on() >= 10 && e.on() <= 40 && e.off() >= 10 && e.off() <= 40);
    assertThat(lists)
        .anyMatch(
            list -> list.size() > 1 && list.events().get(0).on() != list.events().get(1).on());
  }

  @Example
  void parametersVaryWithinTheirOwnRanges() {
    List<Parameters> all = draw(Generators.around(CENTRE, 2));
    assertThat(all)
        .extracting(p -> p.get("gain"))
        .allMatch(gain -> gain >= 5e-7 && gain <= 2e-6)
        .anyMatch(gain -> gain < 6e-7)
        .anyMatch(gain -> gain > 1.8e-6);
    assertThat(all).extracting(p -> (int) p.get("cells")).containsOnly(4, 5, 6, 7, 8, 9, 10);
    assertThat(draw(Generators.around(CENTRE, 2, "B")))
        .allMatch(p -> p.with("B", 0.8).equals(CENTRE))
        .anyMatch(p -> p.get("B") < 0.5);
  }

  @Example
  void impossibleRequestsAreRefusedAtOnce() {
    assertThatThrownBy(() -> Generators.lists(3, 4)).hasMessageContaining("from 1 to 3");
    assertThatThrownBy(() -> Generators.between(2, 1)).hasMessageContaining("least");
    assertThatThrownBy(() -> Generators.around(CENTRE, 2, "Z")).hasMessageContaining("'Z'");
  }

  private static <T> List<T> draw(Arbitrary<T> arbitrary) {
    return arbitrary.generator(1000).stream(new Random(1))
        .limit(200)
        .map(Shrinkable::value)
        .toList();
  }

  @Provide
  Arbitrary<Parameters> varied() {
    var centre =
        Parameters.of(Parameter.positive("gain", "g", 1), Parameter.positive("decay", "A", 7));
    return Generators.varying(Arbitraries.just(centre), "g", Generators.intensities(2.345, 6789));
  }

  @Property(seed = "1", tries = 100)
  void onlyTheNamedParameterVariesAndWithinItsRange(@ForAll("varied") Parameters p) {
    assertThat(p.get("g")).isBetween(2.345, 6789.0);
    assertThat(p.get("A")).isEqualTo(7);
  }

  @Provide
  Arbitrary<List<int[]>> manyRelabellings() {
    return Generators.relabellings(3).list().ofSize(200);
  }

  @Property(seed = "1", tries = 1, edgeCases = EdgeCasesMode.NONE)
  void everyRelabellingComesUp(@ForAll("manyRelabellings") List<int[]> drawn) {
    assertThat(drawn.stream().map(Arrays::toString).distinct()).hasSize(6);
  }
}
