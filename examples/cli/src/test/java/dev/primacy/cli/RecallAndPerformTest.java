package dev.primacy.cli;

import static dev.primacy.cli.Run.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecallAndPerformTest {
  @Test
  void serialRecallTakesMilliseconds() {
    JsonNode json =
        Run.of(
                "recall serial --json --length 4 --ioi 800 --delay 1000 --pause 2=300 --inhibition 0-900=3 --auditory --trials 100 --set b=1")
            .json();
    StudyList list =
        StudyList.of(4).withIoi(8).withDelay(10).withPause(1, 3).withInhibition(3, 0, 9).auditory();

    assertThat(numbers(json.get("activity")))
        .isEqualTo(ListParse.human().storageGain(1).build().serialRecall(list).activity());
    assertThat(numbers(json.get("correct"))).hasSize(4).endsWith(1);
    assertThat(json.get("transposition")).hasSize(4);
    assertThat(json.get("wholeList").asDouble()).isBetween(0.01, 0.99);
  }

  @ParameterizedTest
  @CsvSource({"immediate, 0.985", "delayed, 0.46", "continuous, 0.65"})
  void freeRecallHasThreeModes(String mode, double lastItem) {
    JsonNode json = Run.of("recall free --json --length 20 --orders 20 --mode", mode).json();

    assertThat(numbers(json.get("recall"))[19]).isCloseTo(lastItem, within(0.04));
  }

  @Test
  void aPerformanceCountsFromOneAndFromTheGoTime() {
    JsonNode json = Run.of("perform --json --length 3 --monkey").json();

    assertThat(numbers(json.get("order"))).containsExactly(1, 2, 3);
    assertThat(numbers(json.get("selectionTimes")))
        .containsExactly(new double[] {237, 726, 1189}, within(10.0));
  }

  @Test
  void aPresetIsAppliedBeforeSingleValues() {
    JsonNode json =
        Run.of("perform --json --length 3 --set d=0.75 --preset anticipating,clearing").json();
    JsonNode moves = json.get("movements");

    assertThat(moves.get(1).get("selected").asDouble())
        .isLessThan(moves.get(0).get("ended").asDouble());
    assertThat(json.get("parameters").get("estimatorDecay").asDouble()).isEqualTo(0.75);
    assertThat(json.get("parameters").get("tonicInhibition").asDouble()).isPositive();
  }

  @Test
  void aFailedPerformanceIsToldAsItHappened() {
    assertThat(Run.of("perform --length 4 --speed 0.5").text())
        .contains("Dropped: 4", "Repeated: 1");
    assertThat(Run.of("perform --length 1 --speed 0").text()).contains("(nothing)", "stalled");
  }

  @ParameterizedTest
  @CsvSource({
    "recall serial --trials 10, omitted",
    "recall free --orders 2, recall",
    "perform, ended"
  })
  void eachCommandSavesAPlotAndATable(String command, String column, @TempDir Path folder) {
    Path plot = folder.resolve("plot.svg");
    Path table = folder.resolve("table.csv");

    Run.of(command, "--length", 1, "--plot", plot, "--csv", table).text();

    assertThat(plot).content().contains("<svg");
    assertThat(table).content().hasLineCount(2).contains(column);
  }

  @ParameterizedTest
  @CsvSource({
    "recall serial --length 0, --length must be from 1 to 200",
    "recall serial --length 3 --ioi 50, 50 ms apart make pulses overlap",
    "recall serial --length 3 --delay -5, --delay must be 0 or more",
    "recall serial --length 3 --onsets 0, --onsets has size 1",
    "recall serial --length 3 --inhibition 9-2=1, a later end",
    "recall free --length 3 --ioi 150, rehearsals within an IOI of 150 ms",
    "recall free --length 3 --mode late, --mode must be",
    "recall serial --length 3 --preset fast, unknown preset",
    "recall free --length 3 --preset anticipating, this command does not run",
    "perform --length 3 --speed -1, speed (Vm)"
  })
  void badInputIsNamed(String command, String cause) {
    assertThat(Run.of(command).refusal()).contains(cause);
  }
}
