package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentCommandsTest {
  @TempDir Path folder;
  private Path free;
  private Path serial;

  @BeforeEach
  void writeData() throws IOException {
    free = Files.writeString(folder.resolve("free.txt"), "2 3 88\n3 1 3\n");
    serial =
        Files.writeString(
            folder.resolve("serial.csv"),
            "subject,condition,a,b,c\n1,=1+1,1,2,3\n1,<b>&\",2,1,3\n2,=1+1,1,2,3\n2,<b>&\",1,2,-9\n");
  }

  @Test
  void scoresFreeRecall() {
    JsonNode json = Run.of("score --json --length 3 --task free", free).json();
    assertThat(json.get("lists").asInt()).isEqualTo(2);
    assertThat(Run.numbers(json.get("spc"))).containsExactly(.5, .5, 1);
    assertThat(Run.numbers(json.get("firstRecall"))).containsExactly(0, .5, .5);
    assertThat(json.get("lagCrp").toString())
        .isEqualTo("{\"-2\":1.0,\"-1\":0.0,\"1\":1.0,\"2\":null}");
    assertThat(Run.of("score", free).refusal()).contains("give the length");
  }

  @Test
  void scoresSerialRecallByConditionAndKeepsLabelsAsText() {
    Path csv = folder.resolve("scores.csv");
    Path svg = folder.resolve("scores.svg");
    JsonNode json =
        Run.of("score --json --by condition", serial, "--csv", csv, "--plot", svg).json();
    assertThat(Run.numbers(json.get("accuracy"))).containsExactly(.75, .75, .75);
    assertThat(json.get("groups").get("=1+1").get("wholeList").asDouble()).isEqualTo(1);
    assertThat(csv).content().contains("condition =1+1,accuracy,1,1.0");
    assertThat(svg).content().contains("&lt;b&gt;").doesNotContain("<b>");
    assertThat(Run.of("score", serial).text()).contains("2 conditions are pooled");
    assertThat(Run.of("score --where condition=9", serial).refusal())
        .contains("no list has condition 9");
  }

  @Test
  void fitsWhatIsNotSet() {
    JsonNode json = Run.of("fit --json --starts 1 --set b=0.7,F=1.25,threshold=0.1", serial).json();
    assertThat(Run.strings(json.get("free"))).containsExactly("noise");
    assertThat(Run.numbers(json.get("model")))
        .containsExactly(Run.numbers(json.get("human")), within(0.15));
    assertThat(json.get("rmse").asDouble()).isLessThan(json.get("rmseBefore").asDouble());
    assertThat(Run.of("fit --free F=3:1", serial).refusal()).contains("lower bound of F");
    assertThat(Run.of("fit --model store --ioi 500", serial).refusal())
        .contains("STORE has no time");
  }

  @Test
  void simulatedFreeRecallSaysThatItHasNoOrder() {
    Path trials = folder.resolve("trials.csv");
    Run.of(
            "fit --length 3 --task free --set b=0.7,F=1.25,noise=0.1,threshold=0.1",
            free,
            "--save-trials",
            trials)
        .text();
    JsonNode json = Run.of("score --json", trials).json();
    assertThat(json.get("lagCrp").isNull()).isTrue();
    assertThat(json.get("notes").toString()).contains("need recall order");
  }

  @ParameterizedTest
  @CsvSource({"list-parse, F, tonicInhibition=0.001", "store, A, B=0.1"})
  void aSweepResumesFromTheJournalOfTheFirstRelease(String model, String axis, String change)
      throws IOException {
    Path csv = folder.resolve("rows.csv");
    Files.copy(
        Path.of("src/test/resources/format-1-" + model + ".journal"), Path.of(csv + ".journal"));
    String sweep =
        "sweep --model %s --samples 2 --length 3 --grid %s=0.5,1,1.5 --csv".formatted(model, axis);
    assertThat(Run.of(sweep, csv, "--set", change).refusal()).contains("other settings");
    assertThat(Run.of(sweep, csv).text()).contains("3 of them from an earlier run");
  }

  @Test
  void shardsGiveTheRowsOfOneSweep() throws IOException {
    String sweep = "sweep --task free --samples 3 --grid b=0.1:0.3:0.1 --grid length=3,4 --csv";
    Path csv = folder.resolve("rows.csv");
    List<String> joined = new ArrayList<>();
    for (String shard : List.of("1/2", "2/2")) {
      Run.of(sweep, csv, "--shard", shard).text();
      joined.addAll(Files.readAllLines(csv));
    }
    assertThat(Run.of(sweep, csv, "--json").json().get("rows").get(5).get("b").asDouble())
        .isEqualTo(0.3);
    assertThat(Files.readAllLines(csv)).hasSize(7).hasSameElementsAs(joined);
    assertThat(Run.of(sweep, csv, "--shard", "0/2").refusal()).contains("from 1 to 2");
    assertThat(Run.of("sweep --grid F=1,-1").refusal()).contains("inhibition (F) must be");
  }
}
