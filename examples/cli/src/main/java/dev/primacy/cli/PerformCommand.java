package dev.primacy.cli;

import static dev.primacy.cli.StudyOptions.milliseconds;

import dev.primacy.figures.ListParseFigures;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.ListParsePreset;
import dev.primacy.listparse.Performance;
import dev.primacy.listparse.Performance.Ending;
import dev.primacy.listparse.Performance.Movement;
import dev.primacy.listparse.StudyList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Stores a list in LIST PARSE, and performs it as a sequence of movements. */
@Command(
    name = "perform",
    description = "Perform a stored list as timed movements (LIST PARSE).",
    footer = {
      "%nResults are timed from the go signal.",
      "%nExamples:",
      "  primacy perform --length 6 --plot moves.svg",
      "  primacy perform --length 4 --speed 2",
      "  primacy perform --length 4 --preset anticipating",
      "  primacy perform --length 5 --monkey --set boost=0.4"
    })
final class PerformCommand extends Action {
  /** A movement in the command's units; {@code ended} is null if it did not end. */
  record Row(int item, double selected, @Nullable Double ended, double endPosition) {
    static Row of(Movement movement) {
      Double ended =
          movement.ended().isPresent() ? milliseconds(movement.ended().getAsDouble()) : null;
      return new Row(
          movement.item() + 1, milliseconds(movement.selected()), ended, movement.endPosition());
    }

    List<Object> cells() {
      return List.of(
          item, Math.round(selected), ended == null ? "" : Math.round(ended), endPosition);
    }
  }

  @Mixin final StudyOptions study = new StudyOptions();

  @Option(names = "--speed", paramLabel = "VM", description = "The volitional signal (default: 1).")
  @Nullable Double speed;

  @Option(names = "--monkey", description = "Use the parameters of the monkey's copying task.")
  boolean monkey;

  @Option(
      names = "--as-printed",
      description = "Use the paper's go time and estimator decay, not ours.")
  boolean asPrinted;

  @Mixin final ListParseOptions changes = new ListParseOptions();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    ListParse model = model();
    StudyList list = study.list(StudyOptions.USUAL_IOI, 0);
    Performance performance = model.perform(list);
    List<Integer> order = performance.order().stream().map(item -> item + 1).toList();
    List<Row> movements = performance.movements().stream().map(Row::of).toList();
    List<String> header = List.of("item", "selected (ms)", "ended (ms)", "end position");
    List<List<Object>> rows = movements.stream().map(Row::cells).toList();
    csv.save(header, rows);
    plot.save(() -> ListParseFigures.performance(performance));

    List<Integer> dropped = new ArrayList<>();
    List<Integer> repeated = new ArrayList<>();
    for (int item = 1; item <= list.length(); item++) {
      int times = Collections.frequency(order, item);
      if (times != 1) {
        (times == 0 ? dropped : repeated).add(item);
      }
    }
    Result result =
        new Result()
            .put("order", order)
            .put(
                "selectionTimes",
                Arrays.stream(performance.selectionTimes())
                    .map(StudyOptions::milliseconds)
                    .toArray())
            .put("dropped", dropped)
            .put("repeated", repeated)
            .put("ending", performance.ending().name().toLowerCase(Locale.ROOT))
            .put("goTime", milliseconds(performance.goTime()))
            .put("movements", movements)
            .put("parameters", model.parameters().asMap())
            .table(header, rows)
            .line("")
            .line("Performed: " + (order.isEmpty() ? "(nothing)" : spoken(order)));
    if (!dropped.isEmpty()) {
      result.line("Dropped: " + spoken(dropped));
    }
    if (!repeated.isEmpty()) {
      result.line("Repeated: " + spoken(repeated));
    }
    if (movements.stream().anyMatch(row -> row.ended() == null)) {
      result.line("A plan with no end time was selected, but made no movement of its own.");
    }
    if (performance.ending() == Ending.STALLED) {
      result.line("The performance stalled: no movement ended for 10 seconds.");
    }
    return result;
  }

  private ListParse model() {
    ListParse.Builder builder = monkey ? ListParse.monkey() : ListParse.human();
    if (asPrinted) {
      builder.asPrinted();
    }
    changes.applyTo(builder, ListParsePreset.ANTICIPATING, ListParsePreset.CLEARING);
    if (speed != null) {
      builder.speed(speed);
    }
    return builder.build();
  }

  private static String spoken(List<Integer> items) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
