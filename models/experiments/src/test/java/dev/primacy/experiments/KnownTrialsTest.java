package dev.primacy.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Seeds;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Known trials, written in each layout and read without options, never come back as others. */
class KnownTrialsTest {
  private static final int FILES = Boolean.getBoolean("primacy.long") ? 1000 : 20;

  @ParameterizedTest
  @CsvSource({
    "POSITIONS, 0.5",
    "POSITIONS_FROM_ZERO, 0",
    "ITEMS, 0.7",
    "ITEMS_IN_ONE_CELL, 0.6",
    "SCORES, 0",
    "PSIFR, 1",
    "MERGED, 1",
    "WORD_ROWS, 1",
    "WORD_ROWS_WITH_ITEMS, 0.5"
  })
  void givesTheSameTrialsOrARefusal(Experiment.Layout layout, double leastRead) {
    int read = 0;
    List<String> wrong = new ArrayList<>();
    for (int seed = 0; seed < FILES; seed++) {
      var experiment = new Experiment(layout, Seeds.derive(16, seed));
      String text = experiment.text();
      try {
        RecallData data =
            RecallReader.builder()
                .build()
                .read(new ByteArrayInputStream(text.getBytes(UTF_8)), "it");
        read++;
        if (!data.hash().equals(RecallData.of(experiment.task, experiment.trials).hash())) {
          wrong.add(
              "seed "
                  + seed
                  + ", "
                  + experiment.task
                  + " "
                  + experiment.trials.get(0)
                  + " of "
                  + experiment.trials.size()
                  + ": "
                  + data.notes()
                  + data.trials().get(0)
                  + "\n"
                  + text.lines().limit(6).collect(Collectors.joining("\n")));
        }
      } catch (PrimacyException refusal) {
        assertThat(refusal).as(text).hasMessageContaining("--");
      }
    }
    assertThat(wrong).as("files misread").isEmpty();
    assertThat(read).as("files read").isGreaterThanOrEqualTo((int) (leastRead * FILES));
  }
}
