package dev.primacy.speech;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures and prints the accuracies that docs/speech.md gives. */
@EnabledIfSystemProperty(named = "primacy.long", matches = "true")
class AccuracyTest {
  private static final String TISK = "data/lexicons/Pronunciation_Data.txt";

  @Test
  void hearsEveryWordOfTisk() {
    var field = StreamingField.of(Lexicon.read(Fields.shared(TISK)));
    assertThat(field.lexicon().entries())
        .hasSize(212)
        .allMatch(w -> Baselines.names(field.listen(w.pronunciation())).equals(names(List.of(w))));
  }

  @ParameterizedTest
  @CsvSource({"pairs, 208", "substitution, 298", "deletion, 108", "insertion, 107"})
  void hearsJoinedAndDamagedWordsOfTisk(String kind, int least) throws IOException {
    var field = StreamingField.of(Lexicon.read(Fields.shared(TISK)));
    JsonNode trials =
        new ObjectMapper().readTree(Fields.shared("reference/speech-trials.json").toFile());
    int right = 0;
    for (JsonNode trial : trials.get(kind)) {
      List<String> row =
          trial.valueStream().map(w -> String.join(" ", w.asText().split(""))).toList();
      right += Baselines.names(field.listen(row.get(0))).equals(row.subList(1, row.size())) ? 1 : 0;
    }
    System.out.println(kind + ": " + right + " of " + trials.get(kind).size());
    assertThat(right).isGreaterThanOrEqualTo(least);
  }

  /** The property {@code primacy.streams} gives a larger sample. */
  @ParameterizedTest
  @CsvSource({"3000, 0, 60, 99", "3000, 0.5, 60, 99", "20000, 0, 40, 98", "20000, 0.5, 20, 98"})
  void hearsStreamsOfFiveWords(int words, double frequencyWeight, int usual, double least) {
    Lexicon lexicon = Fields.commonest(words);
    var field = StreamingField.builder(lexicon).frequencyWeight(frequencyWeight).build();
    int streams = Integer.getInteger("primacy.streams", usual);
    var random = new Random(1);
    double[] accuracy = {100, 100, 100};
    for (int k = 0; k < streams; k++) {
      List<String> said = names(random.ints(5, 0, words).mapToObj(lexicon.entries()::get).toList());
      String input = String.join(" ", said);
      List<List<String>> heard =
          List.of(
              Baselines.names(field.listen(input)),
              Baselines.greedy(lexicon, lexicon.parse(input)),
              Baselines.bestParse(lexicon, lexicon.parse(input)));
      for (int way = 0; way < accuracy.length; way++) {
        accuracy[way] -= 100.0 * Baselines.errors(said, heard.get(way)) / (5 * streams);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d words, phi %.1f, %d streams: field %.1f, greedy %.1f, best parse %.1f%n",
        words,
        frequencyWeight,
        streams,
        accuracy[0],
        accuracy[1],
        accuracy[2]);
    assertThat(accuracy[0]).isGreaterThanOrEqualTo(least);
  }

  private static List<String> names(List<Entry> words) {
    return words.stream().map(Entry::pronunciation).toList();
  }
}
