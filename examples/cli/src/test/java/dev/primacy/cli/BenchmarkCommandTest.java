package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.primacy.experiments.FittedCurve;
import dev.primacy.kernel.support.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkCommandTest {
  @TempDir Path folder;

  @Test
  void withoutDataNothingIsRunAndTheSourcesAreNamed() {
    String text = Run.of("benchmark --data", folder, "--out", folder.resolve("out")).text();
    assertThat(text).contains("not run", "FL04_2.dat", "BenchmarksWM").doesNotContain("passes");
    assertThat(folder.resolve("out/index.html"))
        .content()
        .contains("needs FL04_2.dat", "Madigan (1971)");
  }

  @Test
  void aVerdictIsComputedFromTheFileThatIsThere() throws IOException {
    Files.writeString(
        folder.resolve("floden2000.csv"),
        "SUBJECT,GROUP,PROB_0,PROB_3,PROB_18,PROB_36,PROB_60\n1,2,1,0.95,0.9,0.85,0.8\n");
    JsonNode all =
        Run.of("benchmark --json --models list-parse,sem --data", folder, "--out", folder).json();
    assertThat(all.get("benchmarks")).hasSize(42);
    JsonNode delay =
        all.get("benchmarks").findParents("name").stream()
            .filter(row -> row.get("name").asText().equals("Filled delay, serial"))
            .findFirst()
            .orElseThrow();
    double[] human = Run.numbers(delay.get("human"));
    double error = FittedCurve.rmse(human, Run.numbers(delay.get("measured")));
    assertThat(human).containsExactly(1, 0.95, 0.9, 0.85, 0.8);
    assertThat(delay.get("reason").asText()).contains("RMSE " + Numbers.fixed(error, 3));
    assertThat(delay.get("status").asText()).isEqualTo("fails");
    assertThat(folder.resolve("index.html"))
        .content()
        .contains("<svg", ">fails<", "no term for delay");
  }

  @Test
  void badInputIsNamed() {
    assertThat(Run.of("benchmark --models cmx --data", folder).refusal()).contains("'cmx'", "cmr");
    assertThat(Run.of("benchmark --data", folder.resolve("none")).refusal()).contains("no folder");
  }
}
