package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
  @TempDir Path folder;

  @Test
  void aRunSavesThePageAndItsFiguresWhateverTheThreads() {
    String words = "reproduce --only store/2c,store/timing --threads ";
    Path out = folder.resolve("new/report");
    JsonNode claims = Run.of(words + "2 --json --out", out).json().get("claims");
    assertThat(claims.findValuesAsText("status"))
        .containsExactly("reproduces", "reproduces", "does not reproduce", "reproduces");
    assertThat(claims.get(0).get("measured").asText()).contains("7, 4, 2");
    assertThat(out.resolve("index.html")).content().contains("<svg", "--only store/timing");
    assertThat(out.resolve("figures/store-timing-b.svg")).content().contains("STORE 1");

    assertThat(Run.of(words + "1 --out", folder).text()).contains("3  reproduces");
    assertThat(folder.resolve("index.html")).hasSameBinaryContentAs(out.resolve("index.html"));
  }

  @Test
  void extensionsAreCountedApartFromThePapers() {
    String words = "reproduce --only store/2c,running-speech/segmentation";
    JsonNode json = Run.of(words + " --json --out", folder).json();
    assertThat(json.get("claims").findValuesAsText("scope")).containsExactly("paper", "extension");
    assertThat(json.at("/counts/paper").toString())
        .isEqualTo(
            "{\"reproduces\":1,\"reproduces with a stated change\":0,\"does not reproduce\":0}");
    assertThat(json.at("/counts/extension/holds").asInt()).isEqualTo(1);
    assertThat(json.at("/summary/reproduces with a stated change").asInt()).isEqualTo(1);
    assertThat(Run.of(words + " --out", folder).text())
        .startsWith("We have the papers' text without their figures")
        .containsSubsequence("The papers' claims", "1  reproduces", "Our extensions", "1  holds")
        .doesNotContain("presets");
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
}
