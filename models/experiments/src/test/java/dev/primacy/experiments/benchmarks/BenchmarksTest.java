package dev.primacy.experiments.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.primacy.experiments.ListParseOrder;
import dev.primacy.experiments.ListParseRank;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import dev.primacy.experiments.benchmarks.Verdict.Status;
import dev.primacy.kernel.support.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class BenchmarksTest {
  private static final List<Entrant> CORE = List.of(Entrant.of(ListParseOrder.core()));

  @TempDir Path folder;

  private static Map<String, Verdict> byName(List<Verdict> verdicts) {
    return verdicts.stream()
        .filter(verdict -> verdict.status() != Status.CANNOT_ATTEMPT)
        .collect(Collectors.toMap(verdict -> verdict.benchmark().name(), verdict -> verdict));
  }

  @Test
  void aFileIsFoundBelowTheFolderAndReadAsASpreadsheetSavesIt() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("a/b")).resolve("FLODEN2000.csv"),
        """
        \uFEFFExperiment 2
        SUBJECT;GROUP;PROB_0;PROB_3;PROB_18;PROB_36;PROB_60
        1;1;0;0;0;0;0

        1;2;1;0,9;0,8;0,7;0,5
        2;2.0;1;9E-1;0,8;0,7;0,25
        """
            .replace("\n", "\r\n"));
    List<Verdict> verdicts = Benchmarks.in(folder).run(CORE, 0, Parallel.threads(1));
    assertThat(verdicts).hasSize(21);
    assertThat(verdicts)
        .filteredOn(verdict -> verdict.status() != Status.NOT_RUN)
        .singleElement()
        .satisfies(
            delay -> {
              assertThat(delay.human()).containsExactly(1.0, 0.9, 0.8, 0.7, 0.375);
              assertThat(delay.status()).isEqualTo(Status.CANNOT_ATTEMPT);
            });
    assertThat(byName(verdicts).get("Filled delay, free").reason())
        .isEqualTo("needs Immed.dat, Delay.dat");
  }

  @Test
  void aDamagedFileIsRefusedBeforeAnyFit() throws IOException {
    Path file = folder.resolve("floden2000.csv");
    Files.writeString(file, "SUBJECT,GROUP,PROB_0\n1,2,96\n");
    assertThatThrownBy(() -> Benchmarks.in(folder)).hasMessageContaining("'96' under PROB_0");
    Files.writeString(file, "SUBJECT,GROUP,PROB_0\n1,2,1\n");
    assertThatThrownBy(() -> Benchmarks.in(folder)).hasMessageContaining("no column 'PROB_3'");
    assertThatThrownBy(() -> Benchmarks.in(file)).hasMessageContaining("there is no folder");
  }

  @Test
  void fillInCountsOnlyWhatFollowsAFirstErrorOfOnePlace() {
    var trials =
        List.of(
            Trial.of(4, 1, 0, 2, 3),
            Trial.of(4, 0, 2, 1, 3),
            Trial.of(4, 0, 2, 3, 1),
            Trial.of(4, 0, 1, 3, 2),
            Trial.of(4, 3, 2, 1, 0));
    assertThat(Statistics.fillInRatio(RecallData.of(Task.SERIAL, trials))).isEqualTo(2);
  }

  @Test
  void aRuleNeedsAllItsPartsAndANumber() {
    var check = Rule.falls().and(Rule.rmseAtMost(0.1)).check();
    double[] human = {0.5, 0.45};
    assertThat(check.apply(human, new double[] {0.55, 0.4}).holds()).isTrue();
    assertThat(check.apply(human, new double[] {0.45, 0.5}).holds()).isFalse();
    assertThat(check.apply(human, new double[] {0.9, 0.4}).holds()).isFalse();
    assertThat(Rule.eachWithin(1).check().apply(human, new double[] {0, Double.NaN}).holds())
        .isFalse();
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void theReadOutsOnThePublishedData() {
    String shared = System.getProperty("primacy.shared", "");
    assumeTrue(
        !shared.isBlank() && Files.exists(Path.of(shared, "data")), "needs the published data");
    var models = List.of(Entrant.of(new ListParseRank()), CORE.get(0));
    Map<String, Verdict> verdicts =
        byName(Benchmarks.in(Path.of(shared, "data")).run(models, 1, Parallel.allCores()));
    assertThat(verdicts).hasSize(21);
    assertThat(verdicts.values())
        .filteredOn(verdict -> verdict.status() != Status.PASSES)
        .extracting(verdict -> verdict.benchmark().name())
        // Chunking lies near its limit, on either side with the seed.
        .filteredOn(name -> !name.equals("Chunking"))
        .containsExactlyInAnyOrder("Fill-in", "Distraction between items", "Sawtooth");
    // People's first values, as counted by a separate implementation.
    Map.of(
            "Distraction between items", 0.84,
            "Modality", 0.84,
            "Grouping helps", 0.59,
            "Interpositions", 0.31,
            "Protrusions", 0.21,
            "Hebb repetition", 0.55,
            "Chunking", 4.61,
            "Ranschburg", 0.52,
            "First recall by length", 0.99,
            "Slower is better", 6.82)
        .forEach(
            (name, value) ->
                assertThat(verdicts.get(name).human().get(0))
                    .as(name)
                    .isCloseTo(value, within(0.0051)));
  }
}
