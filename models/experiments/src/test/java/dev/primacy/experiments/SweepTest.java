package dev.primacy.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  private static final Parallel ONE = Parallel.threads(1);
  private static final CurveModel FUNCTION =
      (p, seed) -> new double[] {p.get("a") * p.get("b"), new Random(seed).nextDouble()};

  private Path csv;
  private Path journal;

  @BeforeEach
  void nameFiles(@TempDir Path folder) {
    csv = folder.resolve("rows.csv");
    journal = folder.resolve("rows.csv.journal");
  }

  private static Sweep.Builder grid() {
    return Sweep.builder()
        .axis("a", 1, 2, 3)
        .axis("b", 10, 20, 30, 40)
        .outputs(List.of("product", "draw"))
        .seed(3);
  }

  @Test
  void threadsAndShardsGiveTheRowsOfOneRun() {
    List<SweepResult.Point> whole = grid().build().run(FUNCTION, ONE).points();
    assertThat(whole.get(6).parameters()).isEqualTo(Map.of("a", 2.0, "b", 30.0));
    assertThat(whole).extracting(SweepResult.Point::seed).hasSize(12).doesNotHaveDuplicates();
    assertThat(grid().build().run(FUNCTION, Parallel.threads(3)).points()).isEqualTo(whole);
    List<SweepResult.Point> shards = new ArrayList<>();
    for (int shard = 0; shard < 5; shard++) {
      shards.addAll(grid().shard(shard, 5).build().run(FUNCTION).points());
    }
    assertThat(shards).containsExactlyInAnyOrderElementsOf(whole);
  }

  @Test
  void resumesFromAJournalCutOrDamagedAnywhere() throws IOException {
    grid().build().run(FUNCTION, ONE, csv);
    String expected = Files.readString(csv);
    interruptAfter(7);
    assertThat(csv).hasContent(expected);
    byte[] whole = Files.readAllBytes(journal);
    int header = whole.length - 7 * 24;
    for (int cut = 0; cut <= whole.length; cut += 29) {
      byte[] damaged = whole.clone();
      damaged[Math.max(cut - 1, header)] ^= 1;
      for (byte[] bytes : List.of(Arrays.copyOf(whole, cut), damaged)) {
        Files.write(journal, bytes);
        grid().build().run(FUNCTION, ONE, csv);
        assertThat(csv).hasContent(expected);
        assertThat(journal).doesNotExist();
      }
    }
  }

  @Test
  void opensAJournalOfFormatOneAndRunsOnlyTheRest() throws IOException {
    try (var in = SweepTest.class.getResourceAsStream("/format-1.journal")) {
      Files.copy(in, journal);
    }
    var calls = new AtomicInteger();
    CurveModel counted =
        (p, seed) -> {
          calls.incrementAndGet();
          return FUNCTION.curve(p, seed);
        };
    SweepResult result = grid().build().run(counted, ONE, csv);
    assertThat(result.resumed()).isEqualTo(7);
    assertThat(calls).hasValue(5);
    assertThat(result.points()).isEqualTo(grid().build().run(FUNCTION).points());
  }

  @Test
  void refusesAndKeepsAJournalThatIsNotItsOwn() throws IOException {
    interruptAfter(2);
    assertThatThrownBy(() -> grid().seed(4).build().run(FUNCTION, ONE, csv))
        .hasMessageContaining("other settings");
    assertThat(grid().build().run(FUNCTION, ONE, csv).resumed()).isEqualTo(2);
    Files.writeString(journal, "Dear diary");
    assertThatThrownBy(() -> grid().build().run(FUNCTION, ONE, csv))
        .hasMessageContaining("is not a sweep journal");
    assertThat(journal).hasContent("Dear diary");
  }

  @Test
  void refusesAGridPastTheLimit() {
    var huge = grid().axis("c", new double[1000]).axis("d", new double[1000]);
    assertThatThrownBy(huge::build).hasMessageContaining("grid points");
  }

  private void interruptAfter(int points) {
    var calls = new AtomicInteger();
    CurveModel dying =
        (p, seed) -> {
          if (calls.incrementAndGet() > points) {
            throw new PrimacyException("stopped");
          }
          return FUNCTION.curve(p, seed);
        };
    assertThatThrownBy(() -> grid().build().run(dying, ONE, csv)).hasMessage("stopped");
  }
}
