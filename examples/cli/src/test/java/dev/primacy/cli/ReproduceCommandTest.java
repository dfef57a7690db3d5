package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
  @TempDir Path folder;

  @Test
  void aRunSavesThePageAndItsFiguresWhateverTheThreads() {
    String words = "reproduce --only store/2c,store/timing --threads ";
    Path out = folder.resolve("new/report");
    JsonNode claims = Run.of(words + "2 --json --out", out).json().get("claims");
    assertThat(claims.findValuesAsText("status")).hasSize(3).containsOnly("reproduces");
    assertThat(claims.get(0).get("measured").asText()).contains("7, 4, 2");
    assertThat(out.resolve("index.html")).content().contains("<svg", "--only store/timing");
    assertThat(out.resolve("figures/store-timing-b.svg")).content().contains("STORE 1");

    assertThat(Run.of(words + "1 --out", folder).text()).contains("3  reproduces");
    assertThat(folder.resolve("index.html")).hasSameBinaryContentAs(out.resolve("index.html"));
  }

  @Test
  void experimentsHaveNamesOfTheirOwn() {
    assertThat(Run.of("reproduce --list").text().lines())
        .contains("store/decay")
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z-]+/[a-z0-9-]+"));
  }

  @Test
  void aBadFolderOrPartIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "kept");
    assertThat(Run.of("reproduce --out", file).refusal()).contains("is not a folder");
    assertThat(Run.of("reproduce --only stor").refusal()).contains("no part 'stor'");
    assertThat(file).hasContent("kept");
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void everyClaimHasItsExpectedStatus() throws IOException {
    List<String> found = new ArrayList<>();
    for (JsonNode claim : Run.of("reproduce --json --out", folder).json().get("claims")) {
      found.add(
          Stream.of("status", "model", "figure", "claim")
              .map(key -> claim.get(key).asText())
              .collect(Collectors.joining("\t")));
    }
    assertThat(found)
        .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/claims.tsv")));
  }
}
