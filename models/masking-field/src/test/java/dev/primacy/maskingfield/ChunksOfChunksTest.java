package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Fields.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.lexicon.Lexicon;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChunksOfChunksTest {
  private static final Lexicon LEXICON =
      Lexicon.of(
          "dog D AO G", "god G AO D", "bites B AY T S", "man M AE N", "the DH AH", "thee DH AH");
  private static final MaskingField WORDS = MaskingField.ofWords(LEXICON).build();

  @Test
  void theSameWordsOrSoundsInAnotherOrderSelectAnotherPhrase() {
    String[] phrases = {
      "dog bites man",
      "man bites dog",
      "god bites man",
      "dog bites",
      "the dog bites the man",
      "the man bites the dog",
      "dog bites dog"
    };
    ChunksOfChunks model = ChunksOfChunks.of(WORDS, field(phrases).build());
    for (String phrase : phrases) {
      assertThat(heard(model, phrase)).contains(phrase);
    }
  }

  @Test
  void orderIsLostWhenTheUpperWeightsIgnoreTheGradient() {
    MaskingField flat =
        MaskingField.builder()
            .chunk(list("dog man"), 0.5, 0.5)
            .chunk(list("man dog"), 0.5, 0.5)
            .set("timeLimit", 10)
            .build();
    ChunksOfChunks model = ChunksOfChunks.of(WORDS, flat);
    assertThat(heard(model, "dog man")).isEqualTo(heard(model, "man dog"));
  }

  @Test
  void aWordThatNoPhraseExpectsPreventsAChoice() {
    var model = ChunksOfChunks.of(WORDS, field("dog bites").set("timeLimit", 10).build());
    assertThat(heard(model, "dog bites")).isPresent();
    assertThat(heard(model, "dog bites man")).isEmpty();
    assertThat(heard(model, "dog bites dog")).isEmpty();
  }

  @Test
  void refusesNamesThatTheLowerLevelCannotTellApart() {
    assertThatThrownBy(() -> ChunksOfChunks.of(WORDS, field("cat bites").build()))
        .hasMessageContaining("'cat'");
    assertThatThrownBy(() -> ChunksOfChunks.of(WORDS, field("the dog", "bites thee").build()))
        .hasMessageContaining("the and thee are one chunk");
  }

  private static MaskingField.Builder field(String... phrases) {
    return MaskingField.builder().lists(Stream.of(phrases).map(Fields::list).toList());
  }

  private static Optional<String> heard(ChunksOfChunks model, String phrase) {
    List<List<String>> sounds =
        list(phrase).stream().map(word -> LEXICON.lookUp(word).get(0).phonemes()).toList();
    return model.recognize(sounds).winner().map(Chunk::toString);
  }
}
