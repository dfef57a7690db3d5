package dev.primacy.cartword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import dev.primacy.lexicon.Lexicon;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CartwordTest {
  private static final Cartword PAPER = Cartword.paper().build();

  @Test
  void nothingIsHeardWithTopDownFeedbackCut() {
    Cartword cut = Cartword.paper().feedback(0).build();
    for (String input : List.of("1 2 3", "1 _ 3", "1 * 3", "1 * 5")) {
      assertThat(cut.hear(input).percept()).isEmpty();
      assertThat(cut.hear(input).winner()).isEqualTo(PAPER.hear(input).winner());
    }
  }

  @Test
  void restorationNeedsTheChunksExpectation() {
    assertThat(Cartword.paper().set("eta", 0).build().hear("1 * 3").percept()).doesNotContain("2");
  }

  @Test
  void theGapLiesBetweenItsEpisodes() {
    Hearing heard = PAPER.hear("1 _ 3");
    assertThat(heard.gaps())
        .containsExactly(
            new Gap(heard.episodes().get(0).offset(), heard.episodes().get(1).onset()));
  }

  @Test
  void randomNoiseIsRestoredInAtLeast97PercentOfSeeds() {
    Cartword model = Cartword.paper().randomNoise(250).set("end", 50).build();
    long right =
        LongStream.range(0, 100)
            .filter(seed -> model.hear("1 * 3", seed).percept().equals("1 2 3"))
            .count();
    assertThat(right).isGreaterThanOrEqualTo(97);
    assertThat(model.hear("1 * 3", 7).episodes())
        .isEqualTo(model.hear("1 * 3", 7).episodes())
        .isNotEqualTo(model.hear("1 * 3", 8).episodes());
  }

  @Test
  void aBandRestoresOnlyWhatItHolds() {
    assertThat(PAPER.hear("1 *[2,4] 3").episodes())
        .isEqualTo(PAPER.hear("1 2:0.2+4:.2 3").episodes());
    assertThat(PAPER.hear("1 *[2,4] 3").percept()).isEqualTo("1 2 3");
    assertThat(PAPER.hear("1 *[4,5] 3").percept()).doesNotContain("2");
    Cartword random = Cartword.paper().randomNoise(250).build();
    assertThat(random.hear("1 *[2,4] 3").percept()).isEqualTo("1 2 3");
    assertThat(random.hear("1 *[4,5] 3").percept()).doesNotContain("2");
  }

  @Test
  void leavingOutUnreachedCellsChangesNothing() {
    Lexicon words = Lexicon.of("a 1 2 3", "b 1 4 5", "c 4 5 6", "d 6 7");
    for (var builder : List.of(Cartword.paper(), Cartword.large(), Cartword.longWords())) {
      Cartword model = builder.lexicon(words).build();
      var net = Network.builder();
      var input = net.input("input", model.items().size());
      CartwordLayers layers = model.addTo(net, "whole", input);
      var whole = net.build().simulate(model.integrator());
      whole.present(input, model.stimulus("1 *[2,7] 3", 0));
      whole.run(model.parameters().get("end"));

      var traces = model.hear("1 *[2,7] 3").traces();
      assertSameEnd(traces.get("C"), model.items(), whole.values(layers.items()));
      assertSameEnd(traces.get("L"), model.chunks(), whole.values(layers.chunks()));
    }
  }

  private static void assertSameEnd(Recording part, List<String> labels, double[] whole) {
    assertThat(part.size()).isLessThan(whole.length);
    double[] end = part.sample(part.sampleCount() - 1);
    for (int cell = 0; cell < whole.length; cell++) {
      int kept = part.labels().indexOf(labels.get(cell));
      if (kept < 0) {
        assertThat(whole[cell]).isNotPositive();
      } else {
        assertThat(end[kept]).isCloseTo(whole[cell], within(1e-12));
      }
    }
  }

  @Test
  void tracesCoverEveryLayerAndGate() {
    assertThat(PAPER.hear("1 * 3").traces())
        .containsOnlyKeys(
            "I", "F", "E", "C", "Y", "X", "L", "Zyf", "Zfe", "Zec", "Zc", "Zx", "Zl", "G", "R");
  }

  @Test
  void aOnePhonemeWordUsesItsItemsChunk() {
    Cartword model = Cartword.paper().lexicon(Lexicon.of("one 1", "a 1 2 3", "b 1 4 5")).build();
    assertThat(model.chunks()).isEqualTo(PAPER.chunks());
    assertThat(model.hear("1").word().orElseThrow().word()).isEqualTo("one");
  }

  @Test
  void toBuilderKeepsEverything() {
    Cartword model =
        Cartword.large().lexicon(PAPER.lexicon()).positional(false).feedback(2.5).build();
    assertThat(model.toBuilder().build().hear("1 * 3").episodes())
        .isNotEmpty()
        .isEqualTo(model.hear("1 * 3").episodes());
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 3 4, inputs of 3 phonemes; this one has 4",
    "* 2 3, first and last phonemes are intact",
    "1 * *, one replaced phoneme",
    "1 * *, 2 words fit",
    "1 3 2, no word fits"
  })
  void inputOutsideTheVerifiedRangeGetsAWarning(String input, String warning) {
    assertThat(PAPER.hear(input).warnings()).anyMatch(text -> text.contains(warning));
  }

  @Test
  void soDoALexiconOutsideItAndARunThatEndsTooSoon() {
    assertThat(PAPER.warnings()).isEmpty();
    assertThat(PAPER.hear("1 * 3").warnings()).isEmpty();
    assertThat(Cartword.large().lexicon(Lexicon.builtIn()).build().warnings())
        .singleElement()
        .asString()
        .contains("words of 3 to 6 phonemes");
    assertThat(
            Cartword.paper()
                .lexicon(Lexicon.of("a 1 2 3", "b 1 4 5", "c 2 4 5"))
                .build()
                .warnings())
        .singleElement()
        .asString()
        .contains("up to 2 words");
    assertThat(Cartword.paper().set("end", 30).build().hear("1 2 3").warnings())
        .singleElement()
        .asString()
        .contains("run ended");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "' '|the input is empty",
        "1 9 3|unknown symbol '9'",
        "1 *[2,9] 3|unknown symbol '9'",
        "1 2+ 3|unknown symbol '2+'",
        "1 2+* 3|unknown symbol '*'",
        "1 2:7 3|a share in a mixture"
      })
  void badInputIsNamed(String input, String message) {
    assertThatThrownBy(() -> PAPER.hear(input))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatAPresetCannotHoldIsRefused() {
    Lexicon pop = Lexicon.of("pop P AA P");
    assertThatThrownBy(() -> Cartword.paper().lexicon(pop).build())
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("twice, as pop");
    assertThatThrownBy(() -> Cartword.large().lexicon(pop).build().hear("P ".repeat(7)))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("symbols in an input");
    assertThatThrownBy(() -> Cartword.large().lexicon(pop.withLengths(4, 4)).build())
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("number of words");
    assertThatThrownBy(() -> PAPER.addTo(Network.builder(), "ear", Network.builder().input("i", 4)))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContainingAll("4", "5");
  }

  @Property(seed = "2011", tries = 100)
  void anyTextIsHeardWithinBoundsOrRefused(
      @ForAll
          @StringLength(max = 7)
          @Chars({'1', '2', '5', ' ', '*', '_', '[', ']', ',', '+', ':', '.'})
          String input) {
    try {
      Recording chunks = Cartword.paper().set("end", 5).build().hear(input).traces().get("L");
      assertThat(Arrays.stream(chunks.trace(0))).allMatch(value -> Math.abs(value) <= 1);
    } catch (PrimacyException e) {
      assertThat(e.getMessage()).hasLineCount(1).containsPattern("empty|unknown symbol|share");
    }
  }
}
