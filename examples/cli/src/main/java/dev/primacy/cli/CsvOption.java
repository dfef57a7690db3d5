package dev.primacy.cli;

import dev.primacy.kernel.support.CsvFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --csv} option. */
final class CsvOption {
  @Option(
      names = "--csv",
      paramLabel = "FILE",
      converter = OutputFile.class,
      description = "Save the result as a CSV table.")
  @Nullable Path file;

  boolean wanted() {
    return file != null;
  }

  /** Saves a table, if one was asked for. */
  void save(List<String> header, Iterable<? extends List<?>> rows) {
    save(path -> CsvFiles.write(path, header, rows));
  }

  /** Hands the file to something that saves itself, if one was asked for. */
  void save(Consumer<Path> saver) {
    if (file != null) {
      saver.accept(file);
    }
  }
}
