package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HearCommandTest {
  @TempDir Path folder;

  @Test
  void thePapersFourInputsGiveItsFourPercepts() {
    Run run = Run.of("hear --preset paper --json", "1 2 3", "1 _ 3", "1 * 3", "1 * 5");
    JsonNode results = run.json().get("results");
    assertThat(results.findValuesAsText("percept"))
        .containsExactly("1 2 3", "1 _ 3", "1 2 3", "1 4 5");
    assertThat(results.findValuesAsText("winner"))
        .containsExactly("1 2 3", "1 2 3", "1 2 3", "1 4 5");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theTimedPresetHearsGapsOnlyWhereThereIsSilence() {
    JsonNode results = Run.of("hear --preset timed --json", "1 3", "1 2 _ 3").json().get("results");
    assertThat(results.findValuesAsText("percept")).containsExactly("1 3", "1 2 _ 3");
  }

  @Test
  void phonemesChooseTheBuiltInWordsAndTheLongPreset() {
    assertThat(Run.of("hear", "d ih l ih * er iy").text()).contains("D IH L IH V ER IY (delivery)");
  }

  @Test
  void silenceAloneHasNoWinnerAndAWarning() {
    Run run = Run.of("hear --json", "_");
    assertThat(run.json().at("/results/0/winner").isNull()).isTrue();
    assertThat(run.err()).contains("verified only for inputs of 3 phonemes");
  }

  @Test
  void usersSymbolsStayTextInPlotsAndTables() throws IOException {
    Path words =
        Files.writeString(folder.resolve("words.dict"), "odd =1+1 <b>&\" z\nother =1+1 x y\n");
    Path svg = folder.resolve("hear.svg");
    Path csv = folder.resolve("hear.csv");
    assertThat(
            Run.of("hear --preset paper --lexicon", words, "=1+1 * z", "--plot", svg, "--csv", csv)
                .text())
        .contains("=1+1 <b>&\" z (odd)");
    assertThat(svg).content().contains("&lt;b&gt;&amp;").doesNotContain("<b>");
    assertThat(csv).content().contains("'=1+1").doesNotContain("\n=", ",=");
  }

  @Test
  void aLayersTraceGoesToCsv() {
    Path csv = folder.resolve("x.csv");
    Run.of("hear --trace X --set end=40 --csv", csv, "1 2 3").text();
    assertThat(csv).content().startsWith("time,1,2,3").hasLineCount(802);
    assertThat(Run.of("hear --trace Q --csv", csv, "1 2 3").refusal())
        .contains("unknown layer 'Q'");
  }

  @Test
  void measureScoresTheLexicon() {
    JsonNode score = Run.of("hear --measure silence --trials 4 --json").json();
    assertThat(score.get("results")).hasSize(4);
    assertThat(score.get("exact").asDouble()).isEqualTo(1);
  }

  @Test
  void badInputIsRefused() throws IOException {
    assertThat(Run.of("hear").refusal()).contains("INPUT");
    assertThat(Run.of("hear", " ").refusal()).contains("empty");
    assertThat(Run.of("hear", "1 9 3").refusal()).contains("unknown symbol '9'");
    assertThat(Run.of("hear --preset huge", "1").refusal()).contains("unknown preset 'huge'");
    assertThat(Run.of("hear --trace X", "1 2 3").refusal()).contains("--csv");
    Path words = Files.writeString(folder.resolve("words.dict"), "pop P AA P\n");
    assertThat(Run.of("hear --preset paper --lexicon", words, "P * P").refusal())
        .contains("twice", "pop");
  }
}
