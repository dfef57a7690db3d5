package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.CsvFiles;
import dev.primacy.kernel.support.Require;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The tables of the shards of one {@link Sweep} or {@link Comparison}, joined into the table of a
 * single run. Parts of different runs, and parts that lack rows, are refused. Immutable.
 */
public final class Merge {
  private final List<String> header;
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
  private final Shard whole;
  private final boolean labelled;

  private Merge(List<NumberedRows> parts) {
    header = parts.get(0).header();
    List<Shard> labels = new ArrayList<>();
    for (NumberedRows part : parts) {
      Shard.labelled(part.file()).ifPresent(labels::add);
      if (!part.header().equals(header)
          || labels.stream().map(Shard::run).distinct().count() > 1
          || labels.stream().map(Shard::count).distinct().count() > 1) {
        throw new PrimacyException(
            part.file() + " is from a run with other settings than the files before it");
      }
      part.rows().forEach((number, cells) -> add(part, number, cells));
    }
    labelled = labels.size() == parts.size();
    whole = labels.isEmpty() ? inferred(parts) : labels.get(0);
    parts.forEach(this::requireWhole);
  }

  /** Reads the parts, in any order. The {@code .shard} label beside each is found by itself. */
  public static Merge of(List<Path> files) {
    List<Path> tables =
        files.stream().filter(file -> !file.toString().endsWith(Shard.LABEL_SUFFIX)).toList();
    Require.count("the number of tables to merge", tables.size(), 1, Shard.MOST);
    return new Merge(tables.stream().map(NumberedRows::read).toList());
  }

  /** The number of rows found. */
  public int rows() {
    return rows.size();
  }

  /** The number of shards that the run was split into. */
  public int shards() {
    return whole.count();
  }

  /** The shards, from 0, whose rows are not among the parts. */
  public List<Integer> missingShards() {
    return IntStream.range(0, Math.min(whole.count(), whole.rows()))
        .filter(index -> !rows.containsKey(index + 1))
        .boxed()
        .toList();
  }

  /**
   * Whether every part had its label. Without labels the number of shards comes from the gaps
   * between a part's rows, and other settings show only if they change the columns.
   */
  public boolean labelled() {
    return labelled;
  }

  /** Saves the rows in order. */
  public void saveCsv(Path file) {
    CsvFiles.write(file, header, rows.values());
    Shard.unlabel(file);
  }

  private void add(NumberedRows part, int number, List<String> cells) {
    List<String> earlier = rows.putIfAbsent(number, cells);
    if (earlier != null && !earlier.equals(cells)) {
      throw new PrimacyException(part.file() + " and an earlier file disagree on row " + number);
    }
  }

  private Shard inferred(List<NumberedRows> parts) {
    int last = rows.isEmpty() ? 1 : Require.count("a row's number", rows.lastKey(), 1, Shard.MOST);
    int count =
        parts.stream()
            .map(part -> part.rows().keySet().stream().limit(2).toList())
            .filter(first -> first.size() == 2)
            .map(first -> first.get(1) - first.get(0))
            .min(Comparator.naturalOrder())
            .orElse(last);
    return new Shard(0, count, last, "");
  }

  private void requireWhole(NumberedRows part) {
    List<Integer> found = List.copyOf(part.rows().keySet());
    int index =
        Shard.labelled(part.file())
            .map(Shard::index)
            .orElse(found.isEmpty() ? -1 : (found.get(0) - 1) % whole.count());
    if (index >= 0) {
      int[] due = new Shard(index, whole.count(), whole.rows(), "").own();
      if (!found.equals(IntStream.of(due).mapToObj(row -> row + 1).toList())) {
        throw new PrimacyException(
            "%s does not hold just the %s rows of shard %s/%s; run that shard again"
                .formatted(part.file(), due.length, index + 1, whole.count()));
      }
    }
  }
}
