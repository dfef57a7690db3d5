package dev.primacy.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.PrimacyException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArtStoreTest {
  private static final List<String> WORDS = List.of("MY", "SELF", "ELF", "MYSELF");
  private static final Store STORE_2 = Store.builder().build();

  @Test
  void learningMyselfLeavesItsPartsRecognized() {
    ArtStore<String, String> model = unsupervised(0.95, WORDS);
    assertThat(WORDS.stream().map(word -> winner(model, word))).containsExactly(0, 1, 2, 3);
    for (int j = 0; j < WORDS.size(); j++) {
      assertThat(model.recognize(letters(WORDS.get(j))).matches()[j]).isEqualTo(1);
    }
  }

  @Test
  void withoutVigilanceMyselfOverwritesAPart() {
    ArtStore<String, String> model = unsupervised(0, WORDS);
    assertThat(model.categoryCount()).isLessThan(4);
    assertThat(winner(model, "MYSELF")).isIn(winner(model, "MY"), winner(model, "SELF"));
  }

  @Test
  void aNewListResetsEveryCategoryThatItExcites() {
    var answer = unsupervised(0.95, List.of("MY", "CAT", "ELF")).recognize(letters("MYSELF"));
    assertThat(answer.winner()).isEmpty();
    assertThat(answer.resets()).containsExactly(0, 2);
  }

  @Test
  void orderAndRepeatsMatterButPaceDoesNot() {
    ArtStore<String, String> model = unsupervised(0.95, List.of("ELF", "LEF", "ELLF"));
    assertThat(model.categoryCount()).isEqualTo(3);
    var uneven = Presentation.of(letters("E")).lasting(40).then("L").pausing(12).then("F");
    assertThat(model.recognize(uneven).winner()).contains(0);
  }

  @Test
  void weightsFollowTheLearningLaw() {
    var slow = ArtStore.<String, String>builder().memory(STORE_2).vigilance(0).set("beta", 0.25);
    double[] pair = STORE_2.store("A", "B").activity();
    double shared = pair[0] / (pair[0] + pair[1]);
    var model = slow.build().learn(letters("A")).learn(letters("AB"));
    assertThat(model.recognize(letters("A")).matches())
        .containsExactly(new double[] {0.25 * shared + 0.75}, within(1e-12));
  }

  @Test
  void matchTrackingSeparatesWhatVigilanceAloneMerges() {
    Map<List<String>, String> examples = new LinkedHashMap<>();
    WORDS.forEach(word -> examples.put(letters(word), word));
    var model = builder(0).build().learnAll(examples);
    examples.forEach((list, word) -> assertThat(model.recognize(list).label()).contains(word));
    assertThatThrownBy(() -> model.learn(letters("ELF"), "pixie"))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("[E, L, F] cannot be labelled 'pixie'");
  }

  @Test
  void listsWithOneLabelShareCategoriesAndArbitraryLabelsAreStillLearned() {
    Random random = new Random(1);
    Map<List<String>, String> examples = new LinkedHashMap<>();
    for (int i = 0; i < 40; i++) {
      List<String> list =
          random.ints(0, 5).distinct().limit(3).mapToObj(Integer::toString).toList();
      examples.put(list, random.nextBoolean() ? "yes" : "no");
    }
    var model = builder(0).memory(STORE_2).build().learnAll(examples);
    examples.forEach((list, label) -> assertThat(model.recognize(list).label()).contains(label));
    assertThat(model.categoryCount()).isLessThan(examples.size());
  }

  @Test
  void predictsTheNextItemFromItsContext() {
    var examples = ArtStore.nextItems(letters("ABACBD"));
    var model = builder(0).build().learnAll(examples);
    assertThat(examples.keySet().stream().map(list -> model.recognize(list).label().orElseThrow()))
        .containsExactly("B", "A", "C", "B", "D");
  }

  @Test
  void vigilanceCanChangeAfterLearningButTheMemoryCannot() {
    var model = builder(0.95).build().learn(letters("MY")).learn(letters("MY"), "mine");
    assertThat(model.recognize(letters("MYS")).label()).isEmpty();
    assertThat(model.toBuilder().vigilance(0.5).build().recognize(letters("MYS")).label())
        .contains("mine");
    assertThatThrownBy(() -> model.toBuilder().memory(STORE_2)).hasMessageContaining("learned");
  }

  private static ArtStore.Builder<String, String> builder(double vigilance) {
    return ArtStore.<String, String>builder().vigilance(vigilance);
  }

  private static ArtStore<String, String> unsupervised(double vigilance, List<String> words) {
    ArtStore<String, String> model = builder(vigilance).build();
    for (String word : words) {
      model = model.learn(letters(word));
    }
    return model;
  }

  private static int winner(ArtStore<String, String> model, String word) {
    return model.recognize(letters(word)).winner().orElseThrow();
  }

  private static List<String> letters(String word) {
    return word.chars().mapToObj(Character::toString).toList();
  }
}
