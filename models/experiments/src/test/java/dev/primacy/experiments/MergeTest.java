package dev.primacy.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.support.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeTest {
  @TempDir Path folder;

  private Path part(int index, int count, long seed) {
    Path csv = folder.resolve(index + "-" + count + "-" + seed + ".csv");
    Sweep.builder()
        .axis("x", 1, 2, 3, 4, 5, 6, 7)
        .outputs(List.of("=y"))
        .seed(seed)
        .shard(index, count)
        .build()
        .run((point, draws) -> new double[] {-1e-7 * point.get("x")}, Parallel.threads(1), csv);
    return csv;
  }

  private static Path unlabelled(Path csv) throws IOException {
    Files.delete(Path.of(csv + ".shard"));
    return csv;
  }

  @Test
  void theShardsOfASweepMakeItsTableEvenIfSomeAreEmpty() {
    for (int count : new int[] {3, 9}) {
      Merge merge = Merge.of(IntStream.range(0, count).mapToObj(i -> part(i, count, 0)).toList());
      merge.saveCsv(folder.resolve("all.csv"));
      assertThat(merge.missingShards()).isEmpty();
      assertThat(folder.resolve("all.csv")).hasSameBinaryContentAs(part(0, 1, 0));
    }
  }

  @Test
  void missingShardsAreNamedEvenAtTheEnd() {
    Merge merge =
        Merge.of(List.of(part(0, 7, 0), part(2, 7, 0), folder.resolve("0-7-0.csv.shard")));
    assertThat(merge.missingShards()).containsExactly(1, 3, 4, 5, 6);
    assertThat(merge.rows()).isEqualTo(2);
    assertThat(merge.labelled()).isTrue();
  }

  @Test
  void withoutLabelsTheGapsTellTheNumberOfShards() throws IOException {
    Path first = unlabelled(part(0, 4, 0));
    Files.writeString(first, "\uFEFF" + Files.readString(first).replace("\n", "\r\n\r\n"));
    Merge merge = Merge.of(List.of(first, unlabelled(part(2, 4, 0))));
    assertThat(merge.missingShards()).containsExactly(1, 3);
    assertThat(merge.labelled()).isFalse();
  }

  @Test
  void partsThatDoNotBelongTogetherAreRefused() throws IOException {
    assertThatThrownBy(() -> Merge.of(List.of(part(0, 2, 0), part(1, 2, 1))))
        .hasMessageContaining("1-2-1.csv is from a run with other settings");
    assertThatThrownBy(() -> Merge.of(List.of(part(0, 2, 0), part(1, 3, 0))))
        .hasMessageContaining("other settings");
    assertThatThrownBy(
            () -> Merge.of(List.of(unlabelled(part(0, 2, 0)), unlabelled(part(0, 2, 1)))))
        .hasMessageContaining("disagree on row 1");
    Path other = Files.writeString(folder.resolve("other.csv"), "subject,list\n1,1\n");
    assertThatThrownBy(() -> Merge.of(List.of(other))).hasMessageContaining("point or fit");
  }

  @Test
  void aPartThatWasCutShortIsRefused() throws IOException {
    Path cut = part(0, 2, 0);
    List<String> lines = Files.readAllLines(cut);
    Files.write(cut, lines.subList(0, 4));
    assertThatThrownBy(() -> Merge.of(List.of(cut))).hasMessageContaining("4 rows of shard 1/2");
    Files.writeString(cut, lines.get(0) + "\n1,5");
    assertThatThrownBy(() -> Merge.of(List.of(cut))).hasMessageContaining("line 2");
  }
}
