package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A small file of each kind that experimenters have, against values from the trials behind it. */
class FileCasesTest {
  static Stream<Named<JsonNode>> cases() throws IOException, URISyntaxException {
    JsonNode all = new ObjectMapper().readTree(path("expected.json").toFile());
    return IntStream.range(0, all.size())
        .mapToObj(all::get)
        .map(c -> Named.of(c.get("file").asText(), c));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isReadRightOrRefusedWithTheOptionToGive(JsonNode given) throws URISyntaxException {
    Run untold = run(given, "command");
    if (given.has("told")) {
      assertRight(run(given, "told").json(), given.get("right"));
    }
    if (given.has("told") && untold.status() != 0) {
      List<String> added = new ArrayList<>(List.of(given.get("told").asText().split(" ")));
      added.removeIf(
          word -> !word.startsWith("--") || given.get("command").asText().contains(word));
      assertThat(untold.refusal()).containsAnyOf(added.toArray(String[]::new));
    } else {
      assertRight(untold.json(), given.get("right"));
    }
  }

  @Test
  void scoresLeaveTheOtherMeasuresNull(@TempDir Path folder) throws URISyntaxException {
    Run run =
        Run.of(
            "score --json --cells scores --by subject",
            path("scored-01-a.csv"),
            "--plot",
            folder.resolve("a.svg"));
    assertThat(Stream.of("spc", "transposition", "intrusionsPerList").map(run.json()::get))
        .allMatch(JsonNode::isNull);
    assertThat(
            Run.of("score --cells scores --task free --by subject", path("scored-01-a.csv")).text())
        .contains("3.542 recalled")
        .doesNotContain("intrusions");
  }

  @Test
  void timesAndRepeatedItemsAreScored(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "study,recall,rt\na b a c,a c b,1 2 3\nd e f g,g a,3 4\n");
    JsonNode json = Run.of("score --json --task free --credit-repeats", file).json();
    assertThat(Run.numbers(json.get("spc"))).containsExactly(0.5, 0.5, 0.5, 1);
    assertThat(Run.numbers(json.get("latency"))).containsExactly(2, 3, 3);
    assertThat(json.get("priorListIntrusionsPerList").asDouble()).isEqualTo(0.5);
  }

  private static void assertRight(JsonNode found, JsonNode right) {
    assertThat(found.get("notes").get(0).asText()).startsWith("read as ");
    for (var expected : right.properties()) {
      JsonNode value = expected.getValue();
      switch (expected.getKey()) {
        case "inputs" ->
            assertThat(found.get("results").findValuesAsText("input"))
                .isEqualTo(Run.strings(value));
        case "words" ->
            assertThat(
                    found.get("results").findValues("words").stream()
                        .flatMap(words -> Run.strings(words).stream()))
                .isEqualTo(Run.strings(value));
        default -> assertClose(found.get(expected.getKey()), value);
      }
    }
  }

  private static void assertClose(JsonNode found, JsonNode right) {
    if (right.isArray()) {
      assertThat(Run.numbers(found)).containsExactly(Run.numbers(right), within(0.0000501));
    } else if (right.isObject()) {
      right.properties().forEach(entry -> assertClose(found.get(entry.getKey()), entry.getValue()));
    } else {
      assertThat(found.asDouble(Double.NaN)).isCloseTo(right.asDouble(), within(0.0000501));
    }
  }

  private static Run run(JsonNode given, String key) throws URISyntaxException {
    String name = given.get("file").asText();
    Path file = path(name);
    return Run.of(
        "",
        Stream.of((given.get(key).asText() + " --json").split(" "))
            .map(word -> word.equals(name) ? file : word)
            .toArray());
  }

  private static Path path(String name) throws URISyntaxException {
    return Path.of(FileCasesTest.class.getResource("/cases/" + name).toURI());
  }
}
