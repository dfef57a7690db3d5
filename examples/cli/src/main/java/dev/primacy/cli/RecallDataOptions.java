package dev.primacy.cli;

import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.RecallReader;
import dev.primacy.experiments.ResponseCells;
import dev.primacy.experiments.Task;
import dev.primacy.kernel.PrimacyException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how to read a file of recall data, where its content does not. */
final class RecallDataOptions {
  @Option(
      names = "--task",
      paramLabel = "TASK",
      converter = TaskName.class,
      description = "free or serial (default: what the file shows).")
  @Nullable Task task;

  @Option(
      names = "--responses",
      paramLabel = "COLUMNS",
      description =
          "The columns that hold the responses, as 4-9, r1-r6, or 3- for the rest of each row.")
  @Nullable String responses;

  @Option(
      names = "--study",
      paramLabel = "COLUMNS",
      description =
          "The items shown; the responses are then items too. One column may hold a whole list.")
  @Nullable String study;

  @Option(
      names = "--cells",
      paramLabel = "KIND",
      converter = CellsName.class,
      description =
          "What a response holds: positions, positions0 (from 0), items, scores (0/1) or outputs"
              + " (when the item at that position was recalled).")
  @Nullable ResponseCells cells;

  @Option(names = "--times", paramLabel = "COLUMNS", description = "The response times.")
  @Nullable String times;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  @Nullable String sheet;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row names the columns.")
  @Nullable Boolean header;

  @Option(names = "--subject", paramLabel = "COLUMN", description = "The column of subjects.")
  @Nullable String subject;

  @Option(
      names = "--missing",
      paramLabel = "CODE",
      split = ",",
      description = "Codes for an omission, beside 0.")
  List<String> missing = new ArrayList<>();

  @Option(
      names = "--intrusions",
      paramLabel = "CODE",
      split = ",",
      description = "Codes for an intrusion, beside 88 and 99.")
  List<String> intrusions = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "LABEL=VALUE",
      description = "Keep only some lists, as in condition=0, subject=3 or 4=1 (column 4).")
  List<String> filters = new ArrayList<>();

  RecallData read(Path file, @Nullable Integer length) {
    var reader =
        RecallReader.builder()
            .omissionCodes(missing.toArray(String[]::new))
            .intrusionCodes(intrusions.toArray(String[]::new));
    Optional.ofNullable(length).ifPresent(reader::length);
    Optional.ofNullable(task).ifPresent(reader::task);
    Optional.ofNullable(cells).ifPresent(reader::cells);
    Optional.ofNullable(study).ifPresent(reader::studyColumns);
    Optional.ofNullable(responses).ifPresent(reader::responseColumns);
    Optional.ofNullable(times).ifPresent(reader::timeColumns);
    Optional.ofNullable(subject).ifPresent(reader::subjectColumn);
    Optional.ofNullable(sheet).ifPresent(reader::sheet);
    Optional.ofNullable(header).ifPresent(reader::header);
    RecallData data =
        Converters.isStandardInput(file)
            ? reader.build().read(System.in, Converters.STANDARD_INPUT)
            : reader.build().read(file);
    for (String filter : filters) {
      int equals = filter.indexOf('=');
      if (equals < 1) {
        throw new PrimacyException("--where takes LABEL=VALUE, but is '" + filter + "'");
      }
      data = data.where(filter.substring(0, equals), filter.substring(equals + 1));
    }
    return data;
  }

  /** The reader's notes, and a word on what is being pooled. */
  static List<String> notes(RecallData data, @Nullable String splitBy) {
    List<String> notes = new ArrayList<>(data.notes());
    for (String label : List.of("condition", "task", "length")) {
      if (data.labels().contains(label) && !label.equalsIgnoreCase(splitBy)) {
        Set<String> values = data.by(label).keySet();
        if (values.size() > 1) {
          String one = "--where " + label + "=" + values.iterator().next();
          notes.add(values.size() + " " + label + "s are pooled; use " + one + " or --by " + label);
        }
      }
    }
    return notes;
  }

  static String describe(Task task) {
    return task == Task.SERIAL ? "serial" : "free";
  }

  static final class CellsName implements ITypeConverter<ResponseCells> {
    @Override
    public ResponseCells convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "positions" -> ResponseCells.POSITIONS;
        case "positions0" -> ResponseCells.POSITIONS_FROM_ZERO;
        case "items" -> ResponseCells.ITEMS;
        case "scores" -> ResponseCells.SCORES;
        case "outputs" -> ResponseCells.OUTPUTS;
        default ->
            throw new TypeConversionException(
                "'" + text + "' is not positions, positions0, items, scores or outputs");
      };
    }
  }

  static final class TaskName implements ITypeConverter<Task> {
    @Override
    public Task convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "free" -> Task.FREE;
        case "serial" -> Task.SERIAL;
        default -> throw new TypeConversionException("'" + text + "' is not free or serial");
      };
    }
  }
}
