package dev.primacy.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DamagedInputTest {
  private static final List<String> FILES =
      List.of(
          Samples.PSIFR,
          Samples.LINES,
          Samples.SERIAL,
          Samples.TIMED,
          Samples.POOLED,
          Samples.WORDS,
          "0111234\n0121324\n0211204\n");
  private static final List<String> DEBRIS =
      List.of(
          "",
          "\"",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "0",
          "-1",
          "99999999999",
          "1e9",
          ".",
          "NaN",
          "#",
          "x",
          "\0",
          "é",
          "sep=,\n");

  @Property(seed = "6", tries = 250)
  void givesDataOrAOneLineError(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    var text = new StringBuilder(FILES.get(random.nextInt(FILES.size())));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int cut = random.nextInt(10) == 0 ? text.length() : random.nextInt(4);
      text.replace(at, at + cut, DEBRIS.get(random.nextInt(DEBRIS.size())));
    }
    var options = RecallReader.builder();
    if (random.nextBoolean()) {
      options.length(3 + random.nextInt(3));
    }
    if (random.nextInt(4) == 0) {
      options.task(random.nextBoolean() ? Task.FREE : Task.SERIAL);
    }
    if (random.nextInt(6) == 0) {
      options.responseColumns("3-6");
    }
    Path file =
        Files.write(Files.createTempFile("damaged", ".csv"), text.toString().getBytes(UTF_8));
    try {
      RecallData data = options.build().read(file);
      assertThat(data.score(Measure.RECALLED).value()).isBetween(0.0, (double) data.length());
    } catch (PrimacyException refusal) {
      assertThat(refusal.getMessage()).hasLineCount(1);
    } finally {
      Files.delete(file);
    }
  }
}
