package dev.primacy.listparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Values from a separately written simulator. Its items count from 1. */
final class Reference {
  static final ListParse HUMAN = ListParse.human().build();

  private static final JsonNode ROOT = read();

  private Reference() {}

  static Stream<JsonNode> cases(String... groups) {
    return Arrays.stream(groups).flatMap(group -> ROOT.required(group).valueStream());
  }

  static double[] doubles(JsonNode array) {
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  static List<Integer> fromZero(JsonNode array) {
    return array.valueStream().map(item -> item.asInt() - 1).toList();
  }

  static void assertClose(double[] actual, JsonNode expected, double tolerance) {
    assertThat(actual).containsExactly(doubles(expected), within(tolerance));
  }

  private static JsonNode read() {
    try (var in = Reference.class.getResourceAsStream("/list-parse.json")) {
      return new ObjectMapper().readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
