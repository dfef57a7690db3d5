package dev.primacy.tutorials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.primacy.kernel.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FollowingAPathTest {
  @Test
  void followsASquare(@TempDir Path folder) throws IOException {
    Path file = FollowingAPath.square(folder);
    assertThat(checkedSamples(FollowingAPath.follow(file), Files.readString(file))).isEqualTo(4);
  }

  @Test
  void followsTheRat() throws IOException {
    Path file =
        Path.of(System.getProperty("primacy.shared", ""), "data/paths/sargolini2006.csv.gz");
    assumeTrue(Files.exists(file), "needs the property primacy.shared");
    try (var in = new GZIPInputStream(Files.newInputStream(file))) {
      String table = new String(in.readAllBytes(), UTF_8);
      assertThat(checkedSamples(FollowingAPath.follow(file), table)).isGreaterThan(11_000);
    }
  }

  /** Compares with the exact response to straight lines, wherever a sample falls on a row. */
  private static int checkedSamples(Recording trace, String table) {
    List<double[]> rows =
        table
            .lines()
            .filter(line -> line.matches("[-\\d.]+,[-\\d.]+,[-\\d.]+"))
            .map(line -> Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
            .toList();
    double[] exact = new double[2];
    int checked = 0;
    for (int k = 1; k < rows.size(); k++) {
      double[] from = rows.get(k - 1);
      double[] to = rows.get(k);
      double span = to[0] - from[0];
      for (int cell = 0; cell < 2; cell++) {
        double slope = (to[cell + 1] - from[cell + 1]) / span;
        exact[cell] =
            to[cell + 1] - slope + (exact[cell] - from[cell + 1] + slope) * Math.exp(-span);
      }
      int sample = (int) Math.round(10 * to[0]);
      if (Math.abs(10 * to[0] - sample) < 1e-6) {
        // The default tolerance of 1e-7, on values of up to 50.
        assertThat(trace.sample(sample)).containsExactly(exact, within(5e-6));
        checked++;
      }
    }
    return checked;
  }
}
