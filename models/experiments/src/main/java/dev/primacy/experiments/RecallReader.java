package dev.primacy.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads recall data in the layouts of the field: psifr's long CSV, one free recall list per line or
 * per record of 3 or 5 lines, serial recall tables, and one row per studied word. The content tells
 * the layout where it can, and {@link RecallData#notes()} says what was inferred. A file may hold
 * 64 MiB unpacked and a million lists of up to 1,000 items. Immutable.
 */
public final class RecallReader {
  final int length;
  final @Nullable Task task;
  final @Nullable String responseColumns;
  final @Nullable String subjectColumn;
  final Set<String> omissionCodes;
  final Set<String> intrusionCodes;

  private RecallReader(Builder builder) {
    length = builder.length;
    task = builder.task;
    responseColumns = builder.responseColumns;
    subjectColumn = builder.subjectColumn;
    omissionCodes = builder.omissionCodes;
    intrusionCodes = builder.intrusionCodes;
  }

  /** Starts with everything left to the file's content. */
  public static Builder builder() {
    return new Builder();
  }

  /** Reads a plain or gzip file in any common encoding and with any common separator. */
  public RecallData read(Path file) {
    Sheet sheet = Sheet.read(file);
    var notes = new Notes();
    List<Trial> trials = new ArrayList<>();
    Task found = layoutOf(sheet, notes).readInto(trials);
    if (trials.isEmpty()) {
      throw sheet.error("holds no lists");
    }
    Task chosen = task == null || found == Task.UNORDERED ? found : task;
    var data = new RecallData(chosen, trials, notes.list());
    return length == 0 ? data : data.where(Trial.LENGTH, Integer.toString(length));
  }

  private Layout layoutOf(Sheet sheet, Notes notes) {
    if (responseColumns == null) {
      Optional<Layout> named =
          PsifrLayout.find(sheet, this, notes).or(() -> WordRowLayout.find(sheet, this, notes));
      if (named.isPresent()) {
        return named.get();
      }
    }
    var table = new Table(sheet, notes);
    return SerialLayout.find(table, this, notes)
        .orElseGet(() -> new FreeLayout(table, this, notes));
  }

  /** What a file does not say about itself. Columns are named by header or numbered from 1. */
  public static final class Builder {
    private int length;
    private @Nullable Task task;
    private @Nullable String responseColumns;
    private @Nullable String subjectColumn;
    private Set<String> omissionCodes = Set.of();
    private Set<String> intrusionCodes = Set.of();

    private Builder() {}

    /** The list length. Where a file gives each list's length, this selects lists. */
    public Builder length(int items) {
      length = Trial.checkLength(items);
      return this;
    }

    /** The task, where the layout would suggest the other one. */
    public Builder task(Task value) {
      task = value;
      return this;
    }

    /**
     * The columns of a table that hold the responses: {@code 4-9}, {@code r1-r6} or {@code 4,6}.
     */
    public Builder responseColumns(String columns) {
      responseColumns = columns;
      return this;
    }

    /** The column of a table that names the subject, or a range of columns to join. */
    public Builder subjectColumn(String column) {
      subjectColumn = column;
      return this;
    }

    /** The codes for a missing response, beside 0 and an empty cell. */
    public Builder omissionCodes(String... codes) {
      omissionCodes = normalized(codes);
      return this;
    }

    /** The codes for an item from outside the list, beside 88 and 99. */
    public Builder intrusionCodes(String... codes) {
      intrusionCodes = normalized(codes);
      return this;
    }

    /** The reader. */
    public RecallReader build() {
      return new RecallReader(this);
    }

    private static Set<String> normalized(String[] codes) {
      return Stream.of(codes).map(Codes::normalized).collect(Collectors.toUnmodifiableSet());
    }
  }
}
