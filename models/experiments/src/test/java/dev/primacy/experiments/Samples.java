package dev.primacy.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Files for tests: small ones written on the spot, and published data kept outside the project. */
final class Samples {
  static final String PSIFR =
      """
      subject,list,trial_type,position,item
      1,1,study,1,café
      1,1,study,2,"O'NEIL, ""JR\"""
      1,1,study,3,pupil
      1,1,recall,1,"O'NEIL, ""JR\"""
      1,1,recall,2,pupil
      1,1,recall,3,empty
      1,2,study,1,fountain
      1,2,study,2,piano
      1,2,study,3,pillow
      1,2,recall,1,pillow
      1,2,recall,2,fountain
      1,2,recall,3,pillow
      """;
  static final String LINES = "5 4 1 88\n4 5\n2 5 5 1 3\n";
  static final String SERIAL =
      """
      subject,condition,r1,r2,r3,r4,rt
      1,quiet,1,2,3,4,1.5
      1,noise,1,3,2,-9,2.25
      2,quiet,1,2,3,4,0.75
      2,noise,2,2,0,4,3.5
      """;
  static final String TIMED = "1 7 1\n3 1 0\n1.5 0.9 0.0\n2 8 1\n2 99 3\n0.8 2.1 4.4\n";
  static final String POOLED = "7\t1\t1\t0\n101\t5\t260\n3\t-100\n260\t44\n1817\t506\n";
  static final String WORDS =
      """
      "subj" "length" "serpos" "word" "writtenSP" "outputorder"
      1 3 1 "oak" 1 2
      1 3 2 "elm" -1 -1
      1 3 3 "ash" 3 1
      1 1 1 "fir" 1 1
      """;

  private Samples() {}

  static Path write(Path folder, byte[] content) {
    try {
      return Files.write(folder.resolve("data.txt"), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path published(String name) {
    String shared = System.getProperty("primacy.shared", "");
    Path file = Path.of(shared, "data", name);
    assumeTrue(!shared.isBlank() && Files.exists(file), "needs the published data");
    return file;
  }

  /** Compares with values that were printed to three decimals. */
  static void assertPrinted(double[] actual, String printed) {
    double[] expected =
        Pattern.compile(" ").splitAsStream(printed).mapToDouble(Double::parseDouble).toArray();
    assertThat(actual).containsExactly(expected, within(0.000501));
  }
}
