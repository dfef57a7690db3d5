package dev.primacy.tutorials;

import dev.primacy.kernel.support.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Where a tutorial writes its files, and how it prints values. */
final class Output {
  private Output() {}

  /** The folder named by the first argument, or else {@code target/tutorials}; made if missing. */
  static Path folder(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : "target/tutorials");
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The values to three decimals, with spaces between them. */
  static String rounded(double[] values) {
    return Arrays.stream(values)
        .mapToObj(x -> Numbers.fixed(x, 3))
        .collect(Collectors.joining(" "));
  }
}
