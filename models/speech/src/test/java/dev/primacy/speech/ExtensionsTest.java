package dev.primacy.speech;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Measures and prints what the options beyond the basic model reach among 3,000 words. They were
 * set on pronunciations with an even CRC-32, and are scored here on those with an odd one.
 */
@EnabledIfSystemProperty(named = "primacy.long", matches = "true")
class ExtensionsTest {
  private static final int TRIALS = 60;

  private final Lexicon lexicon = Fields.commonest(3000);
  private final StreamingField usual = StreamingField.builder(lexicon).frequencyWeight(0).build();

  @Test
  void clarityGradesTheGanongShiftAndStillRestores() {
    StreamingField graded = usual.toBuilder().set("clarity", 1).build();
    List<Entry> words =
        targets(w -> w.length() >= 3 && startsWithStop(w) && !isWord(with(w, 0, partner(w))));
    double[] shares = {0.1, 0.25, 0.4};
    int[] heard = new int[shares.length];
    for (int k = 0; k < shares.length; k++) {
      double share = shares[k];
      heard[k] =
          count("own share " + share + ", clarity 1", words, w -> isBlendHeardAs(graded, w, share));
    }
    count("own share 0.1, clarity 0", words, w -> isBlendHeardAs(usual, w, 0.1));
    List<Entry> unique = targets(w -> w.length() >= 5 && isOnlyFit(w, 2));
    int restored = count("restored, clarity 1", unique, w -> isHeardAs(graded, with(w, 2, "*"), w));
    assertThat(heard[0]).isLessThan(TRIALS / 10);
    assertThat(heard[2]).isGreaterThan(TRIALS * 9 / 10);
    assertThat(restored).isEqualTo(TRIALS);
  }

  @Test
  void anExactPerceptTellsAWordFromANonWord() {
    List<Entry> words = targets(w -> w.length() >= 5 && !isWord(with(w, 3, other(w, 3))));
    int hits = count("words accepted", words, w -> accepts(w.pronunciation()));
    int alarms = count("non-words accepted", words, w -> accepts(with(w, 3, other(w, 3))));
    count("non-words named", words, w -> usual.listen(with(w, 3, other(w, 3))).size() == 1);
    count("words with noise accepted", words, w -> accepts(masked(w.pronunciation())));
    count("non-words with noise accepted", words, w -> accepts(masked(with(w, 3, other(w, 3)))));
    assertThat(hits).isEqualTo(TRIALS);
    assertThat(alarms).isZero();
  }

  @Test
  void aStoredSilenceIsHeardAsAGap() {
    StreamingField field = usual.toBuilder().set("silenceCost", 0.5).build();
    List<Entry> words = targets(w -> w.length() >= 5 && isOnlyFit(w, 2));
    int gaps =
        count(
            "gap heard in the right word",
            words,
            w -> {
              List<HeardWord> heard = field.listen(with(w, 2, "_"));
              return Baselines.names(heard).equals(List.of(w.pronunciation()))
                  && Fields.percepts(heard).equals(with(w, 2, "_"));
            });
    List<Entry> any = targets(w -> true);
    int apart =
        count(
            "words right around a gap",
            any,
            w -> {
              String next = any.get((any.indexOf(w) + 1) % TRIALS).pronunciation();
              return Baselines.names(field.listen(w.pronunciation() + " _ " + next))
                  .equals(List.of(w.pronunciation(), "?", next));
            });
    assertThat(Math.min(gaps, apart)).isGreaterThan(TRIALS * 8 / 10);
  }

  private List<Entry> targets(Predicate<Entry> suits) {
    List<Entry> words = new ArrayList<>(lexicon.filter(ExtensionsTest::isHeldOut).entries());
    Collections.shuffle(words, new Random(4));
    List<Entry> chosen = words.stream().filter(suits).limit(TRIALS).toList();
    assertThat(chosen).hasSize(TRIALS);
    return chosen;
  }

  private static boolean isHeldOut(Entry word) {
    var sum = new CRC32();
    sum.update(word.pronunciation().getBytes(UTF_8));
    return sum.getValue() % 2 == 1;
  }

  private static int count(String label, List<Entry> words, Predicate<Entry> test) {
    int count = (int) words.stream().filter(test).count();
    System.out.println(label + ": " + count + " of " + words.size());
    return count;
  }

  private boolean accepts(String input) {
    List<HeardWord> heard = usual.listen(input);
    return heard.size() == 1 && heard.get(0).isExact();
  }

  private static boolean isBlendHeardAs(StreamingField field, Entry word, double share) {
    String own = word.phonemes().get(0);
    String blend = String.format(Locale.ROOT, "%s:%f+%s:%f", own, share, partner(word), 1 - share);
    return isHeardAs(field, with(word, 0, blend), word);
  }

  private static boolean isHeardAs(StreamingField field, String input, Entry word) {
    return Fields.percepts(field.listen(input)).equals(word.pronunciation());
  }

  private boolean isWord(String phonemes) {
    return lexicon.find(lexicon.parse(phonemes)).isPresent();
  }

  private boolean isOnlyFit(Entry word, int place) {
    return lexicon.symbols().stream().filter(p -> isWord(with(word, place, p))).count() == 1;
  }

  private static boolean startsWithStop(Entry word) {
    return word.phonemes().get(0).matches("[BDGPTK]");
  }

  /** The first phoneme with the other voicing. */
  private static String partner(Entry word) {
    return String.valueOf("PTKBDG".charAt("BDGPTK".indexOf(word.phonemes().get(0))));
  }

  private String other(Entry word, int place) {
    List<String> others = new ArrayList<>(lexicon.symbols());
    others.remove(word.phonemes().get(place));
    return others.get(Math.floorMod(word.pronunciation().hashCode(), others.size()));
  }

  private static String masked(String phonemes) {
    return phonemes.replaceFirst(" \\S+", " *");
  }

  private static String with(Entry word, int place, String token) {
    List<String> tokens = new ArrayList<>(word.phonemes());
    tokens.set(place, token);
    return String.join(" ", tokens);
  }
}
