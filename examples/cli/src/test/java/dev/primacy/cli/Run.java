package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One run of the command in this process. The first argument is split at blanks and the others are
 * not: {@code Run.of("hear --preset paper", "1 * 3", "--plot", file)}.
 */
record Run(int status, String out, String err) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  static Run of(String words, Object... more) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] args =
        Stream.concat(
                Arrays.stream(words.split(" ")).filter(word -> !word.isEmpty()),
                Arrays.stream(more).map(String::valueOf))
            .toArray(String[]::new);
    int status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    return new Run(status, out.toString(), err.toString());
  }

  /** The output of a run that must have succeeded. */
  String text() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** The one object printed by a successful run with {@code --json}. */
  JsonNode json() {
    try {
      return JSON.readTree(text());
    } catch (JsonProcessingException e) {
      throw new AssertionError("not one JSON object: " + out, e);
    }
  }

  /** The error of a run that must have exited 2 with one line and no output. */
  String refusal() {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("primacy: ").hasLineCount(1).doesNotContain("Exception");
    return err;
  }

  static double[] numbers(JsonNode array) {
    return JSON.convertValue(array, double[].class);
  }

  static List<String> strings(JsonNode array) {
    return List.of(JSON.convertValue(array, String[].class));
  }
}
