package dev.primacy.cartword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.cartword.Restoration.Masking;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestorationTest {
  @Test
  void inputsThatTwoWordsFitAreLeftOut() {
    Lexicon words = Lexicon.of("cat K AE T", "cut K AH T", "dogs D AO G Z", "it IH T");
    Cartword model = Cartword.longWords().lexicon(words).build();
    assertThat(Restoration.measure(model, Masking.NOISE, 10, 0, Parallel.threads(1)).outcomes())
        .extracting(outcome -> outcome.hearing().toString())
        .containsExactly("D * G Z -> D AO G Z");
    Cartword twins = model.toBuilder().lexicon(words.withLengths(3, 3)).build();
    assertThatThrownBy(() -> Restoration.measure(twins, Masking.NOISE, 10, 0, Parallel.threads(1)))
        .isInstanceOf(PrimacyException.class);
  }

  @Test
  void threadsDoNotChangeTheResult() {
    Cartword model = Cartword.longWords().randomNoise(100).build();
    assertThat(episodes(model, 1)).isEqualTo(episodes(model, 3));
  }

  private static List<List<Episode>> episodes(Cartword model, int threads) {
    return Restoration.measure(model, Masking.NOISE, 6, 5, Parallel.threads(threads))
        .outcomes()
        .stream()
        .map(outcome -> outcome.hearing().episodes())
        .toList();
  }

  @Test
  void aSampleOfThreeThousandWordsIsRestored() {
    Lexicon words = Lexicon.read(OutsideData.file("reference/words-3179.dict"));
    Cartword model = Cartword.longWords().lexicon(words).build();
    assertThat(measure(model, Masking.NOISE, 10).exactShare()).isGreaterThanOrEqualTo(0.9);
    assertThat(measure(model, Masking.SILENCE, 10).exactShare()).isGreaterThanOrEqualTo(0.9);
    String last = words.entries().get(words.size() - 1).pronunciation();
    assertThat(model.hear(last).trace("L").labels()).hasSize(200).contains(last);
  }

  /** Prints the figures of docs/cartword.md. */
  @ParameterizedTest
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  @CsvSource({
    "large, 200, NOISE, 200, 0.95",
    "large, 2000, NOISE, 1000, 0.93",
    "long, 200, NOISE, 200, 0.9",
    "long, 2000, NOISE, 2000, 0.9",
    "long, 2000, SILENCE, 1000, 0.9",
    "long, 2000, INTACT, 400, 0.9",
    "long, 2000, NOISE_FIRST, 400, 0.9",
    "long, 2000, NOISE_LAST, 400, 0.9"
  })
  void unseenWordsAreRestored(String preset, int words, Masking masking, int trials, double least) {
    Restoration score = measure(model(preset, words), masking, trials);
    List<Hearing> misses =
        score.outcomes().stream()
            .filter(o -> !o.exact())
            .map(Restoration.Outcome::hearing)
            .toList();
    System.out.printf(
        "%s, %d words, %s: %d of %d exact, right winner %.4f; %s%n",
        preset,
        words,
        masking,
        score.outcomes().size() - misses.size(),
        score.outcomes().size(),
        score.rightWinnerShare(),
        misses.subList(0, Math.min(8, misses.size())));
    assertThat(score.exactShare()).isGreaterThanOrEqualTo(least);
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void theLongPresetSurvivesAFivePercentChangeInAnyOneValue() {
    Cartword model = model("long", 200);
    List<String> fragile = new ArrayList<>();
    model
        .parameters()
        .asMap()
        .forEach(
            (name, value) -> {
              for (double factor : new double[] {0.95, 1.05}) {
                Cartword changed = model.toBuilder().set(name, factor * value).build();
                for (Masking masking : List.of(Masking.NOISE, Masking.SILENCE)) {
                  double share = measure(changed, masking, 24).exactShare();
                  if (share < 1) {
                    fragile.add(name + " x " + factor + ", " + masking + ": " + share);
                  }
                }
              }
            });
    assertThat(fragile).isEmpty();
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void theLongPresetHearsOnlyWhatAKnownWordExpects() {
    Cartword model = model("long", 2000);
    List<Entry> unknown = OutsideData.searchWords().withLengths(3, 10).sample(200, 1).entries();
    long whole =
        unknown.stream()
            .map(Entry::pronunciation)
            .filter(word -> model.hear(word).percept().equals(word))
            .count();
    System.out.println(whole + " of 200 words outside the lexicon are heard whole");
    assertThat(whole).isLessThan(20);
  }

  private static Cartword model(String preset, int words) {
    return preset.equals("large")
        ? Cartword.large().lexicon(OutsideData.unseenWords(words, 6)).build()
        : Cartword.longWords().lexicon(OutsideData.unseenWords(words, 10)).build();
  }

  private static Restoration measure(Cartword model, Masking masking, int trials) {
    return Restoration.measure(model, masking, trials, 0, Parallel.allCores());
  }
}
