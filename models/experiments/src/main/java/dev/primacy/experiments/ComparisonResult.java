package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import java.nio.file.Path;
import java.util.List;

/** The fits of a {@link Comparison}, and how each model stands. Immutable. */
public final class ComparisonResult {
  private final Comparison comparison;
  private final List<FitRow> rows;
  private final int resumed;

  ComparisonResult(Comparison comparison, List<FitRow> rows, int resumed) {
    this.comparison = comparison;
    this.rows = List.copyOf(rows);
    this.resumed = resumed;
  }

  /** The fits of the shard that was run: by model, then subject, then fold. */
  public List<FitRow> rows() {
    return rows;
  }

  /** How many fits came from an earlier run. */
  public int resumed() {
    return resumed;
  }

  /** How each model stands, in the order given. It needs the fits of all shards. */
  public List<Standing> standings() {
    if (rows.size() < comparison.jobs.size()) {
      throw new PrimacyException("this is one shard; merge them all and load the merged table");
    }
    return comparison.fits.stream()
        .map(fit -> rows.stream().filter(row -> row.job.fit() == fit).toList())
        .map(own -> new Standing(own, comparison.seed))
        .toList();
  }

  /** Saves a row per fit. Log-likelihoods are per response, and a missing value is left empty. */
  public void saveCsv(Path file) {
    FitTable.write(comparison, rows, file);
  }
}
