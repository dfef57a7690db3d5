package dev.primacy.tutorials;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a tutorial writes its files. */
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
}
