package dev.primacy.cartword;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimedTest {
  private static final Cartword TIMED = Cartword.timed().build();
  private static final Map<String, Double> PAPER = Cartword.paper().build().parameters().asMap();

  @Test
  void theCasesOfTheSearchAreHeard() {
    assertThat(SilenceSearch.hearsEveryCase(Map.of())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "1 * 3, 1 2 3",
    "1 * 5, 1 4 5",
    "* 4 5, 1 4 5",
    "1 4, 1 4",
    "1 _ 4, 1 _ 4",
    "4 5, 4 5",
    "4 _ 5, 4 _ 5",
    "1 _ _ 4 5, 1 _ 4 5",
    "1 4 _ _ 5, 1 4 _ 5",
    "1 _ _ 4 _ _ 5, 1 _ 4 _ 5"
  })
  void inputsThatTheSearchNeverSawAreHeardAtAnyStepAndOnlyOnce(String input, String percept) {
    assertThat(TIMED.hear(input).percept()).isEqualTo(percept);
    Cartword fine = Cartword.timed().set("dt", 0.1).set("end", 400).build();
    assertThat(fine.hear(input).percept()).isEqualTo(percept);
  }

  @Test
  void onlyASilenceOfThreeSlotsIsOutsideTheVerifiedRange() {
    assertThat(TIMED.hear("1 _ _ 2 _ 3").warnings()).noneMatch(text -> text.contains("verified"));
    assertThat(TIMED.hear("1 _ _ _ 2 3").warnings()).anyMatch(text -> text.contains("2 slots"));
  }

  @Test
  void aLongerSilenceIsHeardAsALongerGap() {
    var lengths =
        Stream.of("1 _ 3", "1 _ _ 3", "1 _ _ _ 3")
            .map(input -> TIMED.hear(input).gaps().get(0))
            .map(gap -> gap.end() - gap.start());
    assertThat(lengths).isSorted().doesNotHaveDuplicates();
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void theSearchFindsTheShippedValues() {
    Map<String, Double> found = SilenceSearch.run(Map.of(), 40, 1);
    System.out.println(found + ": loss " + SilenceSearch.loss(found));
    assertThat(TIMED.parameters().asMap()).containsAllEntriesOf(found);
  }

  @ParameterizedTest
  @CsvSource({"chunkTau", "chunkHabituation", "featureThreshold"})
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void theSearchFailsWithAnyOneConstantAsPrinted(String name) {
    Map<String, Double> found = SilenceSearch.run(Map.of(name, PAPER.get(name)), 20, 1);
    System.out.println(found + ": loss " + SilenceSearch.loss(found));
    assertThat(SilenceSearch.hearsEveryCase(found)).isFalse();
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void noPulseAndAmplitudeWillDoAlone() {
    for (double pulse = 0.5; pulse < 20; pulse *= 1.15) {
      for (double amplitude = 0.002; amplitude < 1; amplitude *= 1.25) {
        var unprinted = Map.of("pulse", pulse, "amplitude", amplitude, "dt", 0.25, "end", 200.0);
        assertThat(SilenceSearch.hearsEveryCase(SilenceSearch.with(PAPER, unprinted))).isFalse();
      }
    }
  }
}
