package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.AtomicFiles;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Part {@code index}, from 0, of {@code count} of the numbered rows of a sweep or a comparison.
 *
 * @param rows the rows of the whole run
 * @param run a hash of the settings, which all of a run's shards share
 */
record Shard(int index, int count, int rows, String run) {
  static final int MOST = 1_000_000;
  static final String LABEL_SUFFIX = ".shard";

  private static final int MOST_LABEL_BYTES = 1000;
  private static final Pattern LABEL =
      Pattern.compile("primacy shard 1 (\\d{1,9})/(\\d{1,9}) of (\\d{1,9}) rows (\\p{XDigit}{64})");

  Shard {
    Require.count("the number of shards", count, 1, MOST);
    Require.count("the shard", index, 0, count - 1);
  }

  /** Shards take turns along the rows, so that each gets its share of the slow ones. */
  int[] own() {
    return IntStream.iterate(index, row -> row < rows, row -> row + count).toArray();
  }

  /**
   * Computes the rows that the journal lacks, and removes it once they are saved.
   *
   * @param save takes the shard's rows and the number that came from the journal
   */
  <R> R resume(
      Journal journal,
      IntFunction<double[]> task,
      Parallel parallel,
      BiFunction<List<double[]>, Integer, R> save) {
    Map<Integer, double[]> done = journal.finished();
    int resumed = done.size();
    int[] rest = IntStream.of(own()).filter(row -> !done.containsKey(row)).toArray();
    List<double[]> fresh =
        parallel.map(rest.length, i -> journal.add(rest[i], task.apply(rest[i])));
    IntStream.range(0, rest.length).forEach(i -> done.put(rest[i], fresh.get(i)));
    R result = save.apply(IntStream.of(own()).mapToObj(done::get).toList(), resumed);
    journal.delete();
    return result;
  }

  /** Says beside a table which part of which run it is, so that its columns need not. */
  void label(Path csv) {
    if (count == 1) {
      unlabel(csv);
    } else if (Files.isRegularFile(csv)) {
      AtomicFiles.writeText(
          labelOf(csv),
          "primacy shard 1 %s/%s of %s rows %s\n".formatted(index + 1, count, rows, run));
    }
  }

  /** Removes the label of a shard that this table has replaced. */
  static void unlabel(Path csv) {
    try {
      Files.deleteIfExists(labelOf(csv));
    } catch (IOException e) {
      throw new PrimacyException("cannot remove the outdated " + labelOf(csv), e);
    }
  }

  static Optional<Shard> labelled(Path csv) {
    Path file = labelOf(csv);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Matcher label = LABEL.matcher(TextFiles.read(file, MOST_LABEL_BYTES).strip());
    if (!label.matches()) {
      throw new PrimacyException(file + " is not a shard's label of format 1");
    }
    return Optional.of(
        new Shard(
            Integer.parseInt(label.group(1)) - 1,
            Integer.parseInt(label.group(2)),
            Require.count("the rows of " + file, Integer.parseInt(label.group(3)), 1, MOST),
            label.group(4)));
  }

  private static Path labelOf(Path csv) {
    return Path.of(csv + LABEL_SUFFIX);
  }
}
