package dev.primacy.speech;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.primacy.lexicon.Lexicon;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;

/** The lexicons of the tests, and ways to write down what was heard. */
final class Fields {
  static final JsonNode REFERENCE = reference();

  /** Sixteen words with frequencies. */
  static final Lexicon SMALL = small();

  private Fields() {}

  /** The small lexicon with no weight on its frequencies. */
  static StreamingField.Builder small(String name, double value) {
    return StreamingField.builder(SMALL).frequencyWeight(0).set(name, value);
  }

  static String words(List<HeardWord> heard) {
    return heard.stream().map(HeardWord::toString).collect(joining(" "));
  }

  static String percepts(List<HeardWord> heard) {
    return heard.stream().map(word -> String.join(" ", word.percept())).collect(joining(" | "));
  }

  /** A file of outside data; the test is skipped without it. */
  static Path shared(String name) {
    String folder = System.getProperty("primacy.shared", "");
    assumeTrue(!folder.isEmpty(), "needs -Dprimacy.shared");
    return Path.of(folder, name);
  }

  static Lexicon commonest(int words) {
    Lexicon all = Lexicon.read(shared("data/lexicons/common-20k.tsv.gz"));
    return all.filter(new HashSet<>(all.entries().subList(0, words))::contains);
  }

  private static JsonNode reference() {
    try (InputStream in = Fields.class.getResourceAsStream("/reference.json")) {
      return new ObjectMapper().readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Lexicon small() {
    return Lexicon.of(
        "word\tfrequency\tpronunciation",
        REFERENCE
            .get("lexicon")
            .valueStream()
            .map(line -> String.join("\t", line.asText().split(" ", 3)))
            .collect(joining("\n")));
  }
}
