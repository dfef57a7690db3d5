package dev.primacy.cartword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordLearnerTest {
  private static final List<String> WORDS = List.of("1 2 3", "1 4 5");
  private static final WordLearner LEARNER = WordLearner.builder().build();

  @Test
  void aMaskedItemIsRestoredAfterLearningAndNotBefore() {
    assertThat(LEARNER.learn(WORDS, 0).hear("1 * 3").percept()).isEmpty();
    Cartword trained = LEARNER.learn(WORDS, 20);
    assertThat(trained.hear("1 * 3").percept()).isEqualTo("1 2 3");
    assertThat(trained.hear("1 * 5").percept()).isEqualTo("1 4 5");
    assertThat(trained.hear("1 _ 3").percept()).isEqualTo("1 3");
  }

  @Test
  void whatIsRestoredDependsOnWhatWasHeard() {
    assertThat(LEARNER.learn(List.of("1 4 3", "1 2 5"), 20).hear("1 * 3").percept())
        .isEqualTo("1 4 3");
  }

  @Test
  void weightsLearnTheHeardOrderAndOnlyInTheWinningChunks() {
    Cartword trained = LEARNER.learn(List.of("3 1 2", "3 5 4"), 20);
    assertThat(trained.chunks().stream().filter(chunk -> trained.topDownWeights(chunk)[0] > 0))
        .containsExactly("3 1 2", "3 5 4");
    double[] expected = trained.topDownWeights("3 5 4");
    assertThat(expected[1]).isStrictlyBetween(expected[2], expected[0]);
    assertThat(trained.toBuilder().build().hear("3 * 4").percept()).isEqualTo("3 5 4");
  }

  @Test
  void withoutTheOutstarTheWordWinsButRestoresNothing() {
    Hearing heard = LEARNER.toBuilder().outstarRate(0).build().learn(WORDS, 20).hear("1 * 3");
    assertThat(heard.winner()).contains("1 2 3");
    assertThat(heard.percept()).doesNotContain("2");
  }

  @Test
  void withoutTheInstarTheWordHasNoLeadOverOtherChunksThatFit() {
    assertThat(lead(LEARNER)).isGreaterThan(0.01);
    assertThat(lead(LEARNER.toBuilder().instarRate(0).build())).isCloseTo(0, within(1e-9));
  }

  /** Read before any chunk reaches threshold, since rounding settles a tie later on. */
  private static double lead(WordLearner learner) {
    Recording chunks =
        learner.toBuilder().set("end", 6).build().learn(WORDS, 20).hear("1 * 3").trace("L");
    double[] last = chunks.sample(chunks.sampleCount() - 1);
    return last[chunks.labels().indexOf("1 2 3")] - last[chunks.labels().indexOf("1 3 4")];
  }

  /** Prints the figures of docs/cartword.md. */
  @ParameterizedTest
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  @CsvSource({"5, 2, 1, 20, 20", "5, 3, 2, 9, 9", "8, 4, 1, 0, 40", "12, 8, 1, 0, 0"})
  void randomLexiconsScoreAsDocumented(
      int symbols, int size, int mostShared, int documentedExact, int documentedInOrder) {
    int trials = 0;
    int exact = 0;
    int restored = 0;
    for (int seed = 0; seed < 10; seed++) {
      List<List<String>> words = randomWords(symbols, size, mostShared, Seeds.random(seed, 0));
      Cartword trained =
          LEARNER.learn(words.stream().map(word -> String.join(" ", word)).toList(), 20);
      for (List<String> word : words) {
        if (words.stream().filter(w -> w.contains(word.get(0)) && w.contains(word.get(2))).count()
            == 1) {
          trials++;
          String percept = trained.hear(word.get(0) + " * " + word.get(2)).percept();
          exact += percept.equals(String.join(" ", word)) ? 1 : 0;
          restored += percept.replace("_ ", "").equals(String.join(" ", word)) ? 1 : 0;
        }
      }
    }
    System.out.printf(
        "%d symbols, %d words, %d shared: of %d, %d exact and %d in order%n",
        symbols, size, mostShared, trials, exact, restored);
    assertThat(List.of(exact, restored)).containsExactly(documentedExact, documentedInOrder);
  }

  private static List<List<String>> randomWords(
      int symbols, int size, int mostShared, Random random) {
    List<List<String>> words = new ArrayList<>();
    while (words.size() < size) {
      List<String> word =
          IntStream.generate(() -> random.nextInt(symbols))
              .distinct()
              .limit(3)
              .mapToObj(String::valueOf)
              .toList();
      if (words.stream()
          .allMatch(other -> other.stream().filter(word::contains).count() <= mostShared)) {
        words.add(word);
      }
    }
    return words;
  }

  @Test
  void wordsThatNoChunkCanHoldAreRefused() {
    for (String word : List.of("1 2", "1 2 1", "1 2 3 4")) {
      assertThatThrownBy(() -> LEARNER.learn(List.of(word), 1))
          .isInstanceOf(PrimacyException.class)
          .hasMessageContaining("three different items");
    }
    assertThatThrownBy(() -> LEARNER.learn(WORDS, 1_000_000))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("epochs");
  }
}
