package dev.primacy.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import java.util.List;
import org.junit.jupiter.api.Test;

class LexiconTest {
  private final Lexicon builtIn = Lexicon.builtIn();

  @Test
  void theBuiltInLexiconUsesEveryPhoneme() {
    assertThat(builtIn.symbols()).hasSize(39).isSorted();
    assertThat(builtIn.entries()).allMatch(entry -> entry.words().size() == 1);
    assertThat(builtIn.entries())
        .extracting(Entry::word)
        .contains("cat", "my", "self", "elf", "myself", "delivery", "deliberation");
  }

  @Test
  void homophonesShareTheEntryOfTheFirst() {
    Lexicon lexicon = Lexicon.of("two T UW1", "cat K AE1 T", "too T UW2", "two(2) T UW0");
    assertThat(lexicon.entries())
        .extracting(Entry::pronunciation)
        .containsExactly("T UW", "K AE T");
    assertThat(lexicon.find(List.of("T", "UW")).orElseThrow().words())
        .containsExactly("two", "too");
    assertThat(lexicon.lookUp("TOO")).containsExactly(lexicon.entries().get(0));
    assertThat(lexicon.find(List.of("T"))).isEmpty();
  }

  @Test
  void parsesAndEncodesAnInput() {
    assertThat(builtIn.parse(" k  AE1\tT ")).containsExactly("K", "AE", "T");
    assertThat(builtIn.parse("K * T", "*", "_")).containsExactly("K", "*", "T");
    assertThat(Lexicon.of("cat K AE T").encode(List.of("K", "AE", "T"))).containsExactly(1, 0, 2);
  }

  @Test
  void namesUnknownSymbols() {
    assertThatThrownBy(() -> builtIn.parse("K QQ * T"))
        .isInstanceOf(PrimacyException.class)
        .hasMessageStartingWith("unknown symbols 'QQ', '*'; the lexicon has AA AE");
    assertThatThrownBy(() -> builtIn.parse("cat"))
        .hasMessage("unknown symbol 'cat'; write that word as \"K AE T\"");
    assertThatThrownBy(() -> builtIn.encode(List.of("QQ"))).hasMessageContaining("'QQ'");
    assertThatThrownBy(() -> builtIn.parse(" ")).hasMessageContaining("empty");
  }

  @Test
  void caseMattersOutsideArpabet() {
    assertThatThrownBy(() -> Lexicon.of("Sip").parse("s i p")).hasMessageContaining("'s'");
  }

  @Test
  void subsetsKeepTheOrderAndTheSymbols() {
    Lexicon pairs = builtIn.withLengths(2, 2);
    assertThat(pairs.entries())
        .extracting(Entry::word)
        .containsExactly("boy", "day", "eat", "go", "my", "zoo");
    assertThat(pairs.symbols()).isEqualTo(builtIn.symbols());
    List<Entry> sample = builtIn.sample(10, 1).entries();
    assertThat(builtIn.entries()).containsSubsequence(sample);
    assertThat(sample)
        .hasSize(10)
        .isEqualTo(builtIn.sample(10, 1).entries())
        .isNotEqualTo(builtIn.sample(10, 2).entries());
    assertThatThrownBy(() -> pairs.sample(7, 1)).hasMessageContaining("from 0 to 6");
  }

  @Test
  void aRefusedWordLeavesTheBuilderAsItWas() {
    Lexicon.Builder builder = Lexicon.builder().add("one", "1 2");
    assertThatThrownBy(() -> builder.add("two", "3 *")).hasMessageContaining("noise");
    assertThatThrownBy(() -> builder.add("two", List.of("3 4"))).hasMessageContaining("blanks");
    assertThat(builder.build().symbols()).containsExactly("1", "2");
  }
}
