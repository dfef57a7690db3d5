package dev.primacy.experiments.internal.formats;

import dev.primacy.kernel.support.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A small table that holds no trials, in any encoding and with any separator. */
public final class PlainRows {
  private static final int MOST_BYTES = 4 << 20;

  private PlainRows() {}

  /** The trimmed cells of each row that is not blank. There is at least one. */
  public static List<List<String>> read(Path file) {
    List<List<String>> rows = new ArrayList<>();
    Sheet.ofText(TextFiles.bytes(file, MOST_BYTES), file.toString())
        .forEach(row -> rows.add(row.cells()));
    return rows;
  }
}
