package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaccadeCommandTest {
  private static final String SHORT = "saccade --set K=2,dt=0.002 --fixation-off ";

  @Test
  void timesAStimulatedSaccadeFromTheEndOfFixation(@TempDir Path folder) {
    Path plot = folder.resolve("eye.svg");
    Path csv = folder.resolve("eye.csv");
    JsonNode json =
        Run.of(
                SHORT + "500 --cue 14:500-1000 --stimulate 14:475-575 --no-memory --until 600",
                "--json",
                "--plot",
                plot,
                "--csv",
                csv)
            .json();
    assertThat(json.get("saccades")).hasSize(1);
    assertThat(json.at("/saccades/0/place").asInt()).isEqualTo(14);
    assertThat(json.at("/saccades/0/time").asDouble()).isCloseTo(67, within(2.0));
    assertThat(json.at("/earlySaccades/0/place").asInt()).isEqualTo(41);
    assertThat(json.at("/parameters/noise").asDouble()).isZero();
    assertThat(json.has("warnings")).isFalse();
    assertThat(plot).content().contains("to 14 at", "colliculus");
    assertThat(csv).content().contains("place,time (ms)", "14,6");
  }

  @Test
  void warnsOfACueThatTheEyeCannotReach() {
    Run run = Run.of(SHORT + "400 --cue 14:100-200 68:300-400 --noise --until 900");
    assertThat(run.text()).contains("14").doesNotContain("68 ");
    assertThat(run.err()).contains("place 68, which is off the retina when it looks at 14");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--cue 82:1-2 | place 82 is off the grid",
        "--cue 0:1-2 | place 0 is off the grid",
        "--cue 1:1-2 --stimulate 99:1-2 | place 99 is off the grid",
        "--cue 14 | --cue takes PLACE:ON-OFF",
        "--cue 14:9-3 | must go off after it comes on",
        "--cue 14:1-2 --until 400 | the end of a trial",
        "--cue 14:1-2 --set step=0.005 | too long",
        "--cue 1:1-9 2:2-9 3:3-9 --cue 4:4-9 5:5-9 | ranks (K) is 4",
        "--no-memory | --cue"
      })
  void refusesBadInput(String options, String cause) {
    assertThat(Run.of("saccade --fixation-off 500 " + options).refusal()).contains(cause);
  }
}
