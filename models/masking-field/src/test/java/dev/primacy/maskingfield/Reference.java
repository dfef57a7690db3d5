package dev.primacy.maskingfield;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;

/** Values from a separately written simulator, whose item k is our symbol k + 1. */
final class Reference {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final JsonNode ROOT = read();

  private Reference() {}

  static JsonNode section(String name) {
    return ROOT.get(name);
  }

  static double[] doubles(JsonNode node) {
    return JSON.convertValue(node, double[].class);
  }

  static int[] ints(JsonNode node) {
    return JSON.convertValue(node, int[].class);
  }

  static List<String> symbols(JsonNode items) {
    return IntStream.of(ints(items)).mapToObj(item -> String.valueOf(item + 1)).toList();
  }

  /** The full field whose weights come from a section's raw noise. */
  static MaskingField balancedField(JsonNode section) {
    var builder = MaskingField.builder();
    List<List<String>> lists = MaskingField.full(section.get("items").asInt()).build().lists();
    for (int copy = 0; copy < section.get("copies").asInt(); copy++) {
      for (List<String> list : lists) {
        builder.chunk(list, weights(section, copy, list.size()));
      }
    }
    return builder.build();
  }

  static double[] weights(JsonNode section, int copy, int length) {
    double[] draws = doubles(section.get("rawNoise").get(copy).get(length - 1));
    return Growth.noisy(draws, Settings.DEFAULTS.get("p"), copy);
  }

  /** The unbalanced field of the learning section. */
  static MaskingField.Builder learningField() {
    var builder = MaskingField.builder();
    List<List<String>> lists = MaskingField.full(5).build().lists();
    for (int cell = 0; cell < lists.size(); cell++) {
      builder.chunk(lists.get(cell), doubles(section("learning").get("weights").get(cell)));
    }
    return builder;
  }

  private static JsonNode read() {
    try (var in = Reference.class.getResourceAsStream("/reference.json")) {
      return JSON.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
