package dev.primacy.experiments;

import dev.primacy.experiments.internal.formats.Cells;
import dev.primacy.experiments.internal.formats.Limits;
import dev.primacy.experiments.internal.formats.Options;
import dev.primacy.experiments.internal.formats.Reading;
import dev.primacy.kernel.support.TextFiles;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads recall data in the layouts of the field: a row per list, of positions, items or 0/1 scores;
 * psifr's long and merged tables; a row per studied word; and records of 3 or 5 lines. The content
 * tells the layout where only one reading fits, and {@link RecallData#notes()} says which.
 * Otherwise the error names the options of the {@code primacy} command that would settle it, and
 * each has its twin in {@link Builder}. A file may hold 64 MiB unpacked and a million lists of up
 * to 1,000 items. Workbooks need {@code org.dhatim:fastexcel-reader} on the class path. Immutable.
 */
public final class RecallReader {
  private static final Logger LOG = LoggerFactory.getLogger(RecallReader.class);

  private final Options options;

  private RecallReader(Options options) {
    this.options = options;
  }

  /** Starts with everything left to the file's content. */
  public static Builder builder() {
    return new Builder();
  }

  /** Reads a file or a pipe: an .xlsx workbook, or plain or gzip text in any common encoding. */
  public RecallData read(Path file) {
    return read(TextFiles.bytes(file, Limits.BYTES), file.toString());
  }

  /** Reads the rest of a stream, and leaves it open. Errors call it {@code source}. */
  public RecallData read(InputStream in, String source) {
    return read(TextFiles.bytes(in, source, Limits.BYTES), source);
  }

  private RecallData read(byte[] bytes, String source) {
    Reading reading = Reading.of(bytes, source, options);
    reading.notes().forEach(note -> LOG.info("{}: {}", source, note));
    var data = new RecallData(reading.task(), reading.trials(), reading.notes());
    int length = options.length();
    return length == 0 ? data : data.where(Trial.LENGTH, Integer.toString(length));
  }

  /**
   * What a file does not say about itself. Columns are named by header or numbered from 1, as in
   * {@code 4-9}, {@code r1-r6} or {@code 4,6}; {@code 3-} runs to the end of each row.
   */
  public static final class Builder {
    private int length;
    private @Nullable Task task;
    private @Nullable ResponseCells cells;
    private @Nullable String studyColumns;
    private @Nullable String responseColumns;
    private @Nullable String timeColumns;
    private @Nullable String subjectColumn;
    private @Nullable String sheet;
    private @Nullable Boolean header;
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

    /** What a response cell holds ({@code --cells}). */
    public Builder cells(ResponseCells value) {
      cells = value;
      return this;
    }

    /**
     * The columns of the items shown ({@code --study}); the responses are then items too, unless
     * {@link #cells} says otherwise. One column may hold a whole list.
     */
    public Builder studyColumns(String columns) {
      studyColumns = columns;
      return this;
    }

    /** The columns of the response times ({@code --times}). */
    public Builder timeColumns(String columns) {
      timeColumns = columns;
      return this;
    }

    /** The sheet of a workbook, by name or by number from 1 ({@code --sheet}). */
    public Builder sheet(String nameOrNumber) {
      sheet = nameOrNumber;
      return this;
    }

    /** Whether a table's first full row names its columns ({@code --header}). */
    public Builder header(boolean present) {
      header = present;
      return this;
    }

    /** The columns of the responses ({@code --responses}). One column may hold them all. */
    public Builder responseColumns(String columns) {
      responseColumns = columns;
      return this;
    }

    /**
     * The column of a table that names the subject, or a range of columns to join ({@code
     * --subject}).
     */
    public Builder subjectColumn(String column) {
      subjectColumn = column;
      return this;
    }

    /** The codes for a missing response, beside 0 and an empty cell ({@code --missing}). */
    public Builder omissionCodes(String... codes) {
      omissionCodes = normalized(codes);
      return this;
    }

    /** The codes for an item from outside the list, beside 88 and 99 ({@code --intrusions}). */
    public Builder intrusionCodes(String... codes) {
      intrusionCodes = normalized(codes);
      return this;
    }

    /** The reader. */
    public RecallReader build() {
      return new RecallReader(
          new Options(
              length,
              task,
              cells,
              studyColumns,
              responseColumns,
              timeColumns,
              subjectColumn,
              sheet,
              header,
              omissionCodes,
              intrusionCodes));
    }

    private static Set<String> normalized(String[] codes) {
      return Stream.of(codes).map(Cells::folded).collect(Collectors.toUnmodifiableSet());
    }
  }
}
