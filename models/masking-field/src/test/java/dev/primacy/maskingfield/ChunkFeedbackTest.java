package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Fields.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.store.Store;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkFeedbackTest {
  private static final List<String> FAMILIAR = list("A B C D E F G H I J");
  private static final List<String> NOVEL = list("K L M N O P Q R S T");
  private static final MaskingField FIELD =
      MaskingField.builder().lists(beginnings(FAMILIAR)).lists(beginnings(NOVEL)).build();
  private static final List<List<String>> WORDS =
      Stream.of("T", "A T", "C A T", "B O A T").map(Fields::list).toList();

  @ParameterizedTest
  @ValueSource(doubles = {0.07, 0.1})
  void learnedFeedbackLengthensTheSpanOfFamiliarListsOnly(double inputGain) {
    ChunkFeedback naive = ChunkFeedback.builder(FIELD).set("A", inputGain).build();
    ChunkFeedback trained = naive.learn(beginnings(FAMILIAR).subList(0, 8));
    int transientSpan = Store.builder().inputGain(inputGain).build().closedForms().span();
    assertThat(naive.span(FAMILIAR)).isEqualTo(transientSpan);
    assertThat(trained.span(FAMILIAR)).isGreaterThan(transientSpan);
    assertThat(trained.span(NOVEL)).isEqualTo(transientSpan);
    assertThat(trained.toBuilder().set("G", 0).build().span(FAMILIAR)).isEqualTo(transientSpan);
  }

  @Test
  void anItemGainsMoreFromALongerWord() {
    assertThat(gains(1)).isSorted().doesNotHaveDuplicates().allMatch(gain -> gain > 0);
  }

  @Test
  void itDoesNotIfAllChunksSendAlike() {
    assertThat(gains(0)).isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void badInputIsRefused() {
    ChunkFeedback model = ChunkFeedback.builder(FIELD).build();
    assertThatThrownBy(() -> model.span(List.of())).isInstanceOf(PrimacyException.class);
    assertThatThrownBy(() -> model.store(list("A Z"))).hasMessageContaining("unknown symbol 'Z'");
    assertThatThrownBy(() -> model.store(list("A A"))).hasMessageContaining("so many times");
  }

  /** The share by which learning raises the last item of each word. */
  private static List<Double> gains(double sizePower) {
    MaskingField field = MaskingField.builder().lists(WORDS).build();
    ChunkFeedback naive = ChunkFeedback.builder(field).set("sizePower", sizePower).build();
    ChunkFeedback trained = naive.learn(WORDS);
    return WORDS.stream()
        .map(word -> trained.store(word)[word.size() - 1] / naive.store(word)[word.size() - 1] - 1)
        .toList();
  }

  private static List<List<String>> beginnings(List<String> list) {
    return IntStream.rangeClosed(1, list.size()).mapToObj(n -> list.subList(0, n)).toList();
  }
}
