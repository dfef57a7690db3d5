package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.RecallData;
import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The data files found in a folder or below it, each read once. */
final class DataFolder {
  private static final int DEPTH = 6;
  private static final int MOST_ENTRIES = 100_000;

  private final Map<DataFile, Path> paths = new HashMap<>();
  private final Map<DataFile, RecallData> trials = new ConcurrentHashMap<>();

  /** Of several files with one name, the least deep is taken. */
  DataFolder(Path folder, Collection<DataFile> wanted) {
    Map<String, DataFile> names = new HashMap<>();
    wanted.forEach(file -> names.put(file.name().toLowerCase(Locale.ROOT), file));
    for (Path path : entries(folder)) {
      String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
      DataFile file = names.get(name.replaceFirst("\\.gz$", ""));
      if (file != null && Files.isRegularFile(path)) {
        paths.putIfAbsent(file, path);
      }
    }
  }

  Optional<Path> find(DataFile file) {
    return Optional.ofNullable(paths.get(file));
  }

  RecallData trials(DataFile file) {
    return trials.computeIfAbsent(file, unused -> file.reader().read(path(file)));
  }

  MeanTable means(DataFile file) {
    return MeanTable.read(path(file));
  }

  private Path path(DataFile file) {
    return Objects.requireNonNull(paths.get(file));
  }

  private static List<Path> entries(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new PrimacyException("there is no folder " + folder);
    }
    try (Stream<Path> all = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> entries =
          all.limit(MOST_ENTRIES + 1)
              .sorted(Comparator.comparingInt(Path::getNameCount).thenComparing(Path::toString))
              .toList();
      if (entries.size() > MOST_ENTRIES) {
        throw new PrimacyException(
            folder + " holds more than " + MOST_ENTRIES + " files; name the folder of the data");
      }
      return entries;
    } catch (IOException | UncheckedIOException e) {
      throw new PrimacyException("cannot search all of " + folder + ": " + e.getMessage(), e);
    }
  }
}
