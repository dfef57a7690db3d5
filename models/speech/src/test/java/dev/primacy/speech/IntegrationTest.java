package dev.primacy.speech;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Neither the step nor the sleeping of cells decides what is heard. */
class IntegrationTest {
  @Test
  void halvingTheStepChangesNothing() {
    assertStepDoesNotMatter(Lexicon.builtIn(), 2, 3);
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void halvingTheStepChangesNothingAmongManyWords() {
    assertStepDoesNotMatter(Fields.commonest(20_000), Integer.getInteger("primacy.streams", 2), 5);
  }

  @Test
  void sleepingChangesNothing() {
    assertSleepDoesNotMatter(Lexicon.builtIn(), 6);
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void sleepingChangesNothingAmongManyWords() {
    assertSleepDoesNotMatter(Fields.commonest(1000), Integer.getInteger("primacy.streams", 4));
  }

  private static void assertStepDoesNotMatter(Lexicon lexicon, int streams, int words) {
    StreamingField field = StreamingField.of(lexicon);
    var random = new Random(2);
    double shift = 0;
    for (int k = 0; k < streams; k++) {
      String input = stream(lexicon, words, random);
      Listener usual = field.listener();
      List<HeardWord> heard = hearAll(usual, input);
      double half = usual.time() / (double) usual.steps() / 2;
      Listener finer =
          field.toBuilder().set("step", half).set("tolerance", 1e-5).build().listener();
      shift = Math.max(shift, assertSame(hearAll(finer, input), heard, 0.005));
      assertThat(finer.steps()).isGreaterThanOrEqualTo(2 * usual.steps());
    }
    System.out.println(lexicon + ": half the step moves a word by at most " + shift);
  }

  private static void assertSleepDoesNotMatter(Lexicon lexicon, int streams) {
    StreamingField field = StreamingField.of(lexicon);
    StreamingField allAwake = field.toBuilder().set("sleep", 0).build();
    var random = new Random(3);
    double shift = 0;
    for (int k = 0; k < streams; k++) {
      List<String> tokens = new ArrayList<>(lexicon.parse(stream(lexicon, 3, random)));
      String other = lexicon.symbols().get(random.nextInt(lexicon.symbols().size()));
      int place = random.nextInt(tokens.size());
      tokens.set(place, List.of(other, "*", other + "+" + tokens.get(place)).get(k % 3));
      String input = String.join(" ", tokens);
      shift = Math.max(shift, assertSame(field.listen(input), allAwake.listen(input), 0.05));
    }
    System.out.println(lexicon + ": sleeping moves a word by at most " + shift);
  }

  /** Returns the largest difference in time. */
  private static double assertSame(List<HeardWord> heard, List<HeardWord> other, double tolerance) {
    assertThat(Fields.words(heard)).isEqualTo(Fields.words(other));
    assertThat(Fields.percepts(heard)).isEqualTo(Fields.percepts(other));
    double shift = 0;
    for (int k = 0; k < heard.size(); k++) {
      assertThat(heard.get(k).time()).isCloseTo(other.get(k).time(), within(tolerance));
      shift = Math.max(shift, Math.abs(heard.get(k).time() - other.get(k).time()));
    }
    return shift;
  }

  private static List<HeardWord> hearAll(Listener listener, String input) {
    List<HeardWord> heard = new ArrayList<>(listener.hear(input));
    heard.addAll(listener.finish());
    return heard;
  }

  private static String stream(Lexicon lexicon, int words, Random random) {
    return random
        .ints(words, 0, lexicon.size())
        .mapToObj(lexicon.entries()::get)
        .map(Entry::pronunciation)
        .collect(joining(" "));
  }
}
