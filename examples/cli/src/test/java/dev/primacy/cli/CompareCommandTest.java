package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.ListParseOrder;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import dev.primacy.rivals.Sem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @TempDir static Path folder;
  private static Path free;
  private static Path serial;

  @BeforeAll
  static void simulate() {
    free = folder.resolve("free.csv");
    serial = folder.resolve("serial.csv");
    ListDesign four = ListDesign.of(4, 500);
    List<Trial> words = new ArrayList<>();
    List<Trial> digits = new ArrayList<>();
    for (int s = 1; s <= 4; s++) {
      String subject = "s" + s;
      RecallData own =
          ListParseOrder.core().predict(Map.of(), ListDesign.of(5, 1000)).simulate(40, s);
      own.trials().forEach(trial -> words.add(trial.with("subject", subject)));
      own =
          new Sem().predict(Map.of(), s % 2 == 0 ? four.grouped(300, 2, 2) : four).simulate(30, s);
      String pauses = s % 2 == 0 ? "yes" : "no";
      own.trials().forEach(t -> digits.add(t.with("subject", subject).with("pauses", pauses)));
    }
    RecallData.of(Task.FREE, words).saveCsv(free);
    RecallData.of(Task.SERIAL, digits).saveCsv(serial);
  }

  @Test
  void compareGivesEachModelsStandingAndAPlot() {
    Path plot = folder.resolve("compare.svg");
    JsonNode json =
        Run.of(
                "compare --models list-parse-order,cmr --ioi 1000 --hold-out 0.5 --json",
                "--set=s1=0.25,cmr.tau=3",
                free,
                "--plot",
                plot)
            .json();
    JsonNode cmr = json.at("/models/cmr");
    assertThat(json.get("models").fieldNames())
        .toIterable()
        .containsExactly("list-parse-order", "cmr");
    assertThat(cmr.at("/parameters/sensitivity").asDouble()).isEqualTo(3);
    assertThat(json.at("/models/list-parse-order/parameters/stopPerRecall").asDouble())
        .isEqualTo(0.25);
    assertThat(Run.strings(cmr.get("free"))).hasSize(10).doesNotContain("stopPerRecall");
    assertThat(cmr.get("rmse").fieldNames())
        .toIterable()
        .containsExactly("spc", "firstRecall", "lagCrp");
    double best =
        json.at("/models/" + json.get("best").asText() + "/heldOutLogLikelihood").asDouble();
    assertThat(cmr.get("heldOutLogLikelihood").asDouble())
        .isBetween(-2.0, -0.5)
        .isCloseTo(best + cmr.get("difference").asDouble(), within(1e-9));
    assertThat(plot).content().contains("people, held out", "cmr");
  }

  @Test
  void fitTakesTheNewModelsAndADesignForSomeLists() {
    JsonNode json =
        Run.of(
                "fit --model sem --design pauses=yes:groups=2-2,pause=300 --set g=3 --free g --json",
                serial)
            .json();
    assertThat(json.at("/parameters/gain").asDouble())
        .isCloseTo(12, within(3 * json.at("/standardErrors/gain").asDouble()));
    assertThat(json.get("rmse").asDouble()).isLessThan(json.get("rmseBefore").asDouble() / 2);
    assertThat(json.get("human")).hasSize(8).hasSameSizeAs(json.get("model"));
    assertThat(json.at("/curves/2/design").asText()).endsWith("grouped 2-2 by 300 ms");
  }

  @Test
  void shardsMergeAndSayWhatIsMissing() {
    String compare = "compare --models primacy-model --per-subject --set spread=0,skip=0 --json";
    Path one = folder.resolve("1.csv");
    Path two = folder.resolve("2.csv");
    Path all = folder.resolve("all.csv");
    JsonNode fits = Run.of(compare, serial, "--shard=1/2", "--csv", one).json().get("fits");
    assertThat(fits.findValuesAsText("subject")).containsExactly("s1", "s3");
    Run partial = Run.of("merge --json", one, "--csv", all);
    assertThat(Run.numbers(partial.json().get("missingShards"))).containsExactly(2);
    assertThat(partial.err()).contains("missing shards of 2: 2");

    Run.of(compare, serial, "--shard=2/2", "--csv", two).text();
    assertThat(Run.of("merge --json", two, one, "--csv", all).json().get("rows").asInt())
        .isEqualTo(4);
    assertThat(Run.of(compare, serial, "--load", all).json().at("/fits/2")).isEqualTo(fits.get(1));
  }

  @Test
  void badInputIsNamed() {
    Map.of(
            "compare --models list-parse", "not a model with a likelihood",
            "compare --models cmr", "cmr is a model of free recall",
            "compare --models sem --delay 500", "sem has no term for delay",
            "compare --models sem --set cmr.g=1", "none of the models has",
            "compare --models sem --design pauses=maybe:ioi=900", "no list has pauses maybe",
            "compare --models sem --design groups=2-2", "groups and pause together",
            "compare --models sem --design similar=1+5", "from 1 to 4",
            "compare --models sem --design tempo=1", "none of ioi",
            "fit --objective likelihood", "need a --model with a likelihood",
            "fit --model sem --thorough", "--thorough")
        .forEach((words, cause) -> assertThat(Run.of(words, serial).refusal()).contains(cause));
  }
}
