package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Fields.list;
import static dev.primacy.maskingfield.Fields.outside;
import static dev.primacy.maskingfield.Fields.shareRecognized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.lexicon.Lexicon;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class WordFieldTest {
  private static final Lexicon FEW =
      Lexicon.of("two T UW", "too T UW", "toot T UW T", "my M AY", "self S EH L F");

  @Test
  void recognizesTheBuiltInLexiconOnAnyNumberOfThreads() {
    MaskingField field = MaskingField.ofWords(Lexicon.builtIn()).build();
    assertThat(field.recognizeAll(field.lists(), Parallel.threads(2)))
        .allMatch(Recognition::isCorrect)
        .isEqualTo(field.recognizeAll(field.lists(), Parallel.threads(1)));
  }

  @Test
  void homophonesShareACell() {
    MaskingField field = MaskingField.ofWords(FEW).build();
    assertThat(field.size()).isEqualTo(4);
    assertThat(field.recognize("T", "UW").winner().orElseThrow().words())
        .containsExactly("two", "too");
  }

  @Test
  void addedWordsLeaveTheOldOnes() {
    MaskingField old = MaskingField.ofWords(FEW).build();
    Lexicon more = Lexicon.of("myself M AY S EH L F", "elf EH L F", "to T UW");
    MaskingField grown = old.toBuilder().words(more).build();
    assertThat(grown.size()).isEqualTo(6);
    assertThat(grown.chunks().subList(1, 4)).isEqualTo(old.chunks().subList(1, 4));
    assertThat(grown.chunks().get(0).words()).containsExactly("two", "too", "to");
    assertThat(grown.lists()).allMatch(list -> grown.recognize(list).isCorrect());
  }

  @Test
  void inRealTimeAPrefixCanWinBeforeTheWordEnds() {
    var builder =
        MaskingField.builder()
            .lists(List.of(list("a b"), list("c d e f"), list("c d e f g h i j")));
    List<String> word = list("c d e f g h i j");
    assertThat(builder.build().recognize(word).isCorrect()).isFalse();
    assertThat(builder.deferred(true).build().recognize(word).isCorrect()).isTrue();
  }

  @Test
  void manyCloseRivalsDoNotStallTheChoice() {
    var builder = MaskingField.builder().lists(List.of(list("a b c"))).deferred(true);
    for (int k = 0; k < 600; k++) {
      builder.lists(List.of(list(k < 40 ? "a b c " + k : k % 30 + " " + (30 + k / 30))));
    }
    Recognition usual = builder.build().recognize(list("a b c"));
    Recognition fine = builder.set("dt", 0.001).build().recognize(list("a b c"));
    assertThat(Fields.cell(usual)).isNotNegative().isEqualTo(Fields.cell(fine));
    assertThat(usual.time()).isCloseTo(fine.time(), within(0.05));
  }

  @Test
  void aListThatNoCellHoldsIsNoChoice() {
    MaskingField field = MaskingField.ofWords(FEW).build();
    for (List<String> list : List.of(list("M UW"), list("M M"), Collections.nCopies(100, "T"))) {
      assertThat(field.recognize(list).winner()).isEmpty();
    }
    RecordedTrial trial = field.record(list("M M"));
    assertThat(trial.selective()).isFalse();
    assertThat(trial.recognition().time()).isEqualTo(400);
  }

  @Test
  void watchingPicksTheWinnerFirst() {
    RecordedTrial trial = MaskingField.ofWords(FEW).build().record(list("T UW"));
    assertThat(trial.cells().labels()).startsWith("T UW", "T UW T");
    assertThat(trial.cells().times()[0]).isEqualTo(2.25);
    assertThat(trial.memory().labels()).containsExactly("T", "UW");
  }

  @Test
  void recognizesTheTiskLexicon() {
    Lexicon words = outside("data/lexicons/Pronunciation_Data.txt");
    assertThat(shareRecognized(MaskingField.ofWords(words).build(), words))
        .isGreaterThanOrEqualTo(0.995);
  }

  @Test
  void recognizesASampleOfCommonWords() {
    Lexicon words = outside("reference/words-3179.dict");
    assertThat(shareRecognized(MaskingField.ofWords(words).build(), words.sample(100, 1)))
        .isGreaterThanOrEqualTo(0.995);
  }
}
