package dev.primacy.cli;

import dev.primacy.experiments.Measure;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.RecallModel;
import dev.primacy.experiments.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores a file of human or simulated recall. */
@Command(
    name = "score",
    description = "Score a file of free or serial recall.",
    footer = {
      "%nThe file may have a row per list (of positions, items or 0/1 scores), a row per studied"
          + " word, or psifr's tables. Notes say how it was understood and what was left out.",
      "%nExamples:",
      "  primacy score fr20-1.txt --length 20 --plot curves.svg",
      "  primacy score Morton2013.csv.gz --by list_type",
      "  primacy score FL04_2.dat --where condition=0",
      "  primacy score span.xlsx --study stim1-stim6 --responses resp1-resp6",
      "  primacy score mine.csv --responses r1-r6 --missing -9,x --subject id"
    })
final class ScoreCommand extends Action {
  @Parameters(paramLabel = "FILE", description = "Text, gzip or .xlsx; - is standard input.")
  Path file = Path.of("");

  @Option(names = "--length", paramLabel = "N", description = "The list length.")
  @Nullable Integer length;

  @Option(
      names = "--by",
      paramLabel = "LABEL",
      description = "Also score each subject, condition, length or other label apart.")
  @Nullable String by;

  @Option(
      names = "--mean-of-subjects",
      description = "Average the subjects' own scores instead of pooling their lists.")
  boolean meanOfSubjects;

  @Option(
      names = "--credit-repeats",
      description =
          "In the position curve, credit an item at every place where it was studied, as psifr does.")
  boolean creditRepeats;

  @Option(
      names = "--save-trials",
      paramLabel = "FILE",
      converter = OutputFile.class,
      description = "Save the trials in psifr's format.")
  @Nullable Path trialsFile;

  @Mixin final RecallDataOptions input = new RecallDataOptions();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    RecallData data = input.read(file, length);
    String label = by == null && data.by("length").size() > 1 ? "length" : by;
    var whole = new ScoreSheet("all", data, meanOfSubjects, creditRepeats);
    Map<String, ScoreSheet> groups = new LinkedHashMap<>();
    if (label != null) {
      data.by(label)
          .forEach(
              (value, part) ->
                  groups.put(
                      value,
                      new ScoreSheet(label + " " + value, part, meanOfSubjects, creditRepeats)));
    }

    var result = new Result();
    whole.json().forEach(result::put);
    whole.print(result);
    if (label != null) {
      Map<String, Object> json = new LinkedHashMap<>();
      groups.forEach((value, sheet) -> json.put(value, sheet.json()));
      result.put("by", label).put("groups", json);
      tabulate(result, label, groups, data.task());
    }
    List<String> notes = RecallDataOptions.notes(data, label);
    if (data.trials().get(0).hasScoresOnly()) {
      notes.add(
          "0/1 scores do not say what was recalled instead, so errors and order are not scored");
    } else if (data.task() == Task.UNORDERED) {
      notes.add("first recall and lag-CRP need recall order, and this model gives none");
    }
    result.put("notes", notes).line("");
    notes.forEach(note -> result.line("Note: " + note));

    List<ScoreSheet> sheets = new ArrayList<>(List.of(whole));
    sheets.addAll(groups.values());
    csv.save(
        ScoreSheet.CSV_HEADER, sheets.stream().flatMap(sheet -> sheet.csvRows().stream()).toList());
    plot.save(() -> ScoreFigure.of(whole, List.copyOf(groups.values())));
    if (trialsFile != null) {
      data.saveCsv(trialsFile);
    }
    return result;
  }

  private static void tabulate(
      Result result, String label, Map<String, ScoreSheet> groups, Task task) {
    boolean serial = task == Task.SERIAL;
    Measure summary = serial ? Measure.WHOLE_LIST : Measure.RECALLED;
    List<List<Object>> rows = new ArrayList<>();
    groups.forEach(
        (value, sheet) ->
            rows.add(
                List.of(
                    value,
                    sheet.data.trials().size(),
                    sheet.score(summary).value(),
                    ScoreSheet.spaced(sheet.score(RecallModel.measure(task)).values()))));
    result
        .line("")
        .table(List.of(label, "lists", serial ? "whole" : "recalled", "by position"), rows);
  }
}
