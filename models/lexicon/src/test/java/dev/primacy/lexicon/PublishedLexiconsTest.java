package dev.primacy.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublishedLexiconsTest {
  @Test
  void readsAllOfCmudict() {
    Lexicon lexicon = read("cmudict.dict.gz");
    assertThat(lexicon.symbols()).isEqualTo(Lexicon.builtIn().symbols());
    assertThat(lexicon.withLengths(2, 8).size()).isEqualTo(95_350);
    assertThat(lexicon.entries().stream().flatMap(e -> e.words().stream()).distinct().count())
        .isEqualTo(126_052);
    assertThat(lexicon.entries().stream().mapToInt(Entry::length).max()).hasValue(28);
    assertThat(Lexicon.builtIn().entries())
        .allSatisfy(
            ours ->
                assertThat(lexicon.find(ours.phonemes()).map(Entry::words).orElse(List.of()))
                    .contains(ours.word()));
  }

  @Test
  void readsTisk() {
    Lexicon lexicon = read("Pronunciation_Data.txt");
    assertThat(lexicon.size()).isEqualTo(212);
    assertThat(String.join("", lexicon.symbols())).isEqualTo("S^abdgiklprstu");
  }

  @Test
  void readsJtrace() {
    Lexicon lexicon = read("slex_dahan2001.xml");
    assertThat(lexicon.size()).isEqualTo(294);
    assertThat(lexicon.symbols()).hasSize(14);
    assertThat(lexicon.lookUp("kap").get(0).frequency()).hasValue(22 + 32);
  }

  @Test
  void readsATableWithItsFrequencies() {
    Lexicon lexicon = read("common-20k.tsv.gz");
    assertThat(lexicon.size()).isEqualTo(20_000);
    assertThat(lexicon.symbols()).isEqualTo(Lexicon.builtIn().symbols());
    assertThat(lexicon.entries()).allMatch(entry -> entry.frequency().isPresent());
    assertThat(lexicon.lookUp("you").get(0).frequency()).hasValue(2_137_237);
  }

  private static Lexicon read(String name) {
    String shared = System.getProperty("primacy.shared", "");
    Path file = Path.of(shared, "data", "lexicons", name);
    assumeTrue(!shared.isEmpty() && Files.exists(file), "needs " + name + " under primacy.shared");
    return Lexicon.read(file);
  }
}
