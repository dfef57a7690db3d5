package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChunkCommandTest {
  @TempDir Path folder;

  @Test
  void aLearnedFieldIsSavedAndRecognizesItsLists() {
    Path file = folder.resolve("lists.field");
    Path plot = folder.resolve("learn.svg");
    JsonNode learned =
        Run.of(
                "chunk learn --items 3 --mode supervised --epochs 8 --json --save",
                file,
                "--plot",
                plot)
            .json();
    assertThat(learned.get("cells").asInt()).isEqualTo(15);
    assertThat(learned.get("distinct").asInt()).isEqualTo(15);
    assertThat(Run.numbers(learned.get("resets"))).hasSize(8).endsWith(0);
    assertThat(learned.get("weightError").asDouble()).isBetween(0.001, 0.1);
    assertThat(plot).content().contains("resets");

    JsonNode results = Run.of("chunk recognize --all --json --load", file).json().get("results");
    assertThat(results).hasSize(15).allMatch(row -> row.get("winner").equals(row.get("input")));
  }

  @Test
  void aPresetIsSavedWithItsFieldAndYieldsToSet() {
    Path file = folder.resolve("preset.field");
    String learn =
        "chunk learn --items 2 --epochs 1 --preset sequential --set L=4000 --json --save";
    JsonNode parameters = Run.of(learn, file).json().get("parameters");
    assertThat(parameters.get("floor").asDouble()).isLessThan(0.1);
    assertThat(parameters.get("itemSurround").asDouble()).isEqualTo(4000);
    String recognize = "chunk recognize --real-time --json --load";
    JsonNode kept = Run.of(recognize, file, "2 1").json().at("/results/0/time");
    JsonNode reset = Run.of(recognize, file, "2 1", "--preset", "default").json();
    assertThat(kept.asDouble()).isLessThan(reset.at("/results/0/time").asDouble() - 1);
  }

  @Test
  void noChoiceIsAResult() {
    JsonNode results = Run.of("chunk recognize --json", "k ae1 t", "ZH ZH").json().get("results");
    assertThat(results.get(0).get("winner").asText()).isEqualTo("K AE T");
    assertThat(results.get(0).get("time").asDouble()).isGreaterThan(3.75);
    assertThat(results.get(1).get("winner").isNull()).isTrue();
    assertThat(results.get(1).get("time").isNull()).isTrue();
  }

  @Test
  void wordsAndSymbolsStayText() throws IOException {
    Path lexicon = Files.writeString(folder.resolve("words.dict"), "=1+1 K AE T\nat AE T\n");
    Path csv = folder.resolve("out.csv");
    Path plot = folder.resolve("out.svg");
    Path saved = folder.resolve("words.field");
    String text =
        Run.of(
                "chunk recognize --lexicon",
                lexicon,
                "K AE T",
                "--csv",
                csv,
                "--plot",
                plot,
                "--save",
                saved)
            .text();
    assertThat(text).contains("1 of 1");
    assertThat(csv).content().contains("'=1+1");
    assertThat(plot).content().contains("chunk activity");
    assertThat(Run.of("chunk recognize --load", saved, "k ae t").text()).isEqualTo(text);
  }

  @Test
  void badInputIsNamed() {
    assertThat(Run.of("chunk recognize", "K QQ T").refusal()).contains("QQ");
    assertThat(Run.of("chunk recognize").refusal()).contains("--all");
    assertThat(Run.of("chunk recognize --all --load a --lexicon b").refusal()).contains("--load");
    assertThat(Run.of("chunk learn --items 100").refusal()).contains("1000000 cells");
    assertThat(Run.of("chunk learn --set dt=0.05").refusal()).contains("0.015");
  }
}
