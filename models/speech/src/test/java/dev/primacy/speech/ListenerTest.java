package dev.primacy.speech;

import static dev.primacy.speech.Fields.percepts;
import static dev.primacy.speech.Fields.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListenerTest {
  private static final StreamingField FIELD = StreamingField.of(Fields.SMALL);

  @Test
  void hearsTheSameInPiecesAsAtOnce() {
    String input = "D AO G * AY T S _ _ K AE T S EY";
    Listener listener = FIELD.listener();
    List<HeardWord> heard = new ArrayList<>();
    for (String token : input.split(" ", -1)) {
      heard.addAll(listener.hear(token));
    }
    assertThat(words(heard)).isEqualTo("dog bites");
    heard.addAll(listener.finish());
    assertThat(heard).isEqualTo(FIELD.listen(input));
    assertThat(heard).map(HeardWord::start).containsExactly(0L, 3L, 7L, 10L);
    assertThat(heard.get(2)).returns(9.0, HeardWord::onset).returns(11.5, HeardWord::offset);
  }

  @Test
  void showsItsNetworkWhileTheMemoryHoldsItems() {
    Listener listener = FIELD.listener();
    listener.hear("D AO");
    assertThat(listener.network().orElseThrow().equations()).containsPattern("dx/dt = .*\\[2]");
    listener.finish();
    assertThat(listener.network()).isEmpty();
  }

  @Test
  void goesOnFarBeyondItsSpanWithFewItemsInMemory() {
    Listener listener = FIELD.listener();
    List<HeardWord> heard = new ArrayList<>();
    for (int k = 0; k < 25; k++) {
      heard.addAll(listener.hear("D AO G B AY T S"));
      assertThat(listener.pending()).isLessThanOrEqualTo(8);
    }
    heard.addAll(listener.finish());
    assertThat(words(heard)).isEqualTo("dog bites ".repeat(25).strip());
  }

  @Test
  void goesOnAfterALongPause() {
    Listener listener = FIELD.listener();
    assertThat(listener.finish()).isEmpty();
    assertThat(listener.hear("K AE T")).isEmpty();
    assertThat(words(listener.pause(1e9))).isEqualTo("cat");
    listener.hear("D AO G");
    assertThat(listener.finish().get(0).time() - 1e9).isBetween(7.5, 7.8);
  }

  @ParameterizedTest
  @CsvSource({"0.15, 0.15", "1, 0", "2, 0.5"})
  void hearsAtAnyTempo(double pulse, double gap) {
    Listener listener = FIELD.listener();
    List<HeardWord> heard = new ArrayList<>(listener.hear("M AA R K IH T S EY D AO G", pulse, gap));
    heard.addAll(listener.finish());
    assertThat(words(heard)).isEqualTo("market say dog");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SH ER SH; [SH] [ER] [SH]; SH | ER | SH",
        "*[B,D] AE T; bat; B AE T",
        "b+d ae1 t; bat; B AE T",
        "B:0.02+D:0.01 AE T; bat; B AE T",
        "_ _; ''; ''",
      })
  void reportsSoundsAsTheyWereHeard(String input, String words, String percepts) {
    List<HeardWord> heard = FIELD.listen(input);
    assertThat(words(heard)).isEqualTo(words);
    assertThat(percepts(heard)).isEqualTo(percepts);
  }

  @Test
  void leavesNoiseUnresolvedBetweenEqualWordsOrWithoutFeedback() {
    assertThat(percepts(Fields.small("phi", 0).build().listen("* AE T"))).isEqualTo("* AE T");
    List<HeardWord> heard = Fields.small("eta", 0).build().listen("D * G");
    assertThat(words(heard) + ": " + percepts(heard)).isEqualTo("dog: D * G");
  }

  @Test
  void needsMaskingToChoose() {
    String input = "D AO G B AY T S";
    assertThat(words(Fields.small("mask", 0).build().listen(input))).isNotEqualTo("dog bites");
  }

  @Test
  void tellsAWordFromASoundNearIt() {
    assertThat(FIELD.listen("M AA R K IH T").get(0).isExact()).isTrue();
    HeardWord near = FIELD.listen("M AA R AH K IH T").get(0);
    assertThat(near).hasToString("market").returns(Form.LONGER, HeardWord::form);
    assertThat(near.isExact()).isFalse();
  }

  @Test
  void hearsAStoredSilenceAsAGap() {
    StreamingField field = Fields.small("silenceCost", 0.5).build();
    List<HeardWord> heard = field.listen("_ D IH L IH _ ER IY _ _ _ M AA R _");
    assertThat(words(heard)).isEqualTo("delivery [_] mar [_]");
    assertThat(percepts(heard)).startsWith("D IH L IH _ ER IY |");
  }

  /** The caller turns durations into tokens: closures for silence, and a short or long hiss. */
  @ParameterizedTest
  @CsvSource({
    "short:0.3+long:0.7, gray ship",
    "short:0.7+long:0.3, gray ship",
    "closure short:0.3+long:0.7, great ship",
    "closure short:0.7+long:0.3, gray chip",
    "closure closure short:0.7+long:0.3, great chip"
  })
  void neighbouringWordsCompeteForOneClosure(String middle, String words) {
    var lexicon =
        Lexicon.builder()
            .add("gray", "g r ey")
            .add("great", "g r ey closure")
            .add("ship", "long ih p")
            .add("chip", "closure short ih p");
    List<HeardWord> heard = StreamingField.of(lexicon.build()).listen("g r ey " + middle + " ih p");
    assertThat(words(heard)).isEqualTo(words);
  }

  @Test
  void aClearerSoundResistsFeedback() {
    StreamingField field = Fields.small("clarity", 1).build();
    assertThat(percepts(field.listen("G:0.4+K:0.6 IH F T"))).isEqualTo("G IH F T");
    assertThat(percepts(field.listen("G:0.2+K:0.8 IH F T"))).isEqualTo("K IH F T");
    assertThat(percepts(field.listen("* IH F T"))).isEqualTo("G IH F T");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "K AE Q; unknown symbol 'Q'",
        "K dog; D AO G",
        "K G+; unknown symbol 'G+'",
        "K *[]; unknown symbol '*[]'",
        "K G:2+K:1; a share in a mixture",
        "K G:0; a share above 0",
      })
  void refusesABadTokenBeforeHearingAny(String input, String message) {
    Listener listener = FIELD.listener();
    assertThatThrownBy(() -> listener.hear(input))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining(message);
    assertThat(listener.time()).isZero();
  }

  @Test
  void anOverfullMemoryIsRefusedAndLosesNothing() {
    Listener listener = Fields.small("banks", 10).lookAhead(20).build().listener();
    assertThatThrownBy(() -> listener.hear("S EY _ _ _ D AO G K AE T B AY T S K"))
        .hasMessageContaining("the working memory is full at time 15.00: its 10 banks");
    assertThat(words(listener.finish())).isEqualTo("say dog cat bites");
  }

  @Test
  void usesEveryBank() {
    String input = "D AO G B AY T S K AE T S EY ".repeat(4);
    assertThat(words(Fields.small("banks", 48).lookAhead(100).build().listen(input)))
        .isEqualTo("dog bites cat say ".repeat(4).strip());
  }

  @Test
  void saysSoIfNothingEverResonates() {
    assertThatThrownBy(() -> Fields.small("alpha", 0.1).build().listen("K AE T"))
        .hasMessageContaining("no chunk resonates");
  }

  @Test
  void refusesWhatIsPastItsLimits() {
    assertThatThrownBy(() -> FIELD.listen(" ")).hasMessageContaining("the input is empty");
    assertThatThrownBy(() -> FIELD.listener().hear("K", 0, 1)).hasMessageContaining("pulse");
    assertThatThrownBy(() -> Fields.small("banks", 8).build())
        .hasMessageContaining("'deliberation' has 10 phonemes");
    assertThatThrownBy(() -> StreamingField.of(Fields.SMALL.filter(word -> false)))
        .hasMessageContaining("from 1 to 200000, but is 0");
    var large = Lexicon.builder();
    for (int k = 0; k <= StreamingField.MAX_WORDS; k++) {
      large.add("w", List.of("p" + k / 500, "p" + k % 500));
    }
    assertThatThrownBy(() -> StreamingField.of(large.build()))
        .hasMessageContaining("from 1 to 200000, but is 200001");
  }

  @Test
  void takesOneWordAndFrequenciesOfZero() {
    String header = "word\tpronunciation\tfrequency";
    assertThat(words(StreamingField.of(Lexicon.of(header, "ma\tM AA\t7")).listen("M AA M AA")))
        .isEqualTo("ma ma");
    var field = StreamingField.of(Lexicon.of(header, "ma\tM AA\t7", "pa\tP AA\t0", "la\tL AA\t99"));
    assertThat(words(field.listen("P AA * AA"))).isEqualTo("pa la");
  }
}
