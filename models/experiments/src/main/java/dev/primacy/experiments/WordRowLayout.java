package dev.primacy.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One row per studied word, with where it was written and when (Grenfell-Essam and Ward, 2012). As
 * serial recall, responses follow the written positions; as free recall, the order of writing.
 */
final class WordRowLayout implements Layout {
  private static final String STUDIED = "serpos";

  private final Sheet sheet;
  private final Row header;
  private final Task task;
  private final Notes notes;
  private final int output;

  private WordRowLayout(Sheet sheet, Row header, Task task, Notes notes) {
    this.sheet = sheet;
    this.header = header;
    this.task = task;
    this.notes = notes;
    this.output = header.column(outputName(task));
  }

  static Optional<Layout> find(Sheet sheet, RecallReader options, Notes notes) {
    Task task = options.task == null ? Task.SERIAL : options.task;
    return sheet
        .header(List.of(Trial.LENGTH, STUDIED, outputName(task)))
        .map(header -> new WordRowLayout(sheet, header, task, notes));
  }

  private static String outputName(Task task) {
    return task == Task.SERIAL ? "writtenSP" : "outputorder";
  }

  @Override
  public Task readInto(List<Trial> trials) {
    notes.state("read as one row per studied word, with responses ordered by " + outputName(task));
    int lengthColumn = header.column(Trial.LENGTH);
    int studied = header.column(STUDIED);
    var labels =
        new ListLabels(header, List.of(Trial.LENGTH, STUDIED, "word", "writtenSP", "outputorder"));
    List<Row> list = new ArrayList<>();
    sheet.forEachFrom(
        header.line(),
        header,
        notes,
        row -> {
          list.add(row);
          if (Cells.whole(row.cell(studied)) != list.size()) {
            String found = Cells.quoted(row.cell(studied));
            throw sheet.error(row.line(), STUDIED + " " + list.size() + " is due, but is " + found);
          }
          if (list.size()
              == sheet.whole(list.get(0), lengthColumn, Trial.LENGTH, 1, Trial.MAX_LENGTH)) {
            sheet.checkRoom(trials.size());
            Map<String, String> constant = labels.of(list.get(0));
            list.forEach(member -> labels.dropChanged(constant, member));
            trials.add(new Trial(list.size(), responses(list), constant));
            list.clear();
          }
        });
    if (!list.isEmpty()) {
      throw sheet.error(list.get(0).line(), "the last list is cut off");
    }
    return task;
  }

  private int[] responses(List<Row> list) {
    int[] places = new int[list.size()];
    Arrays.setAll(places, item -> place(list.get(item)));
    int[] responses = new int[Math.max(Arrays.stream(places).max().orElse(0), 0)];
    // Intrusions have no row, so in the order of writing they show only as gaps.
    Arrays.fill(responses, task == Task.SERIAL ? Trial.OMISSION : Trial.INTRUSION);
    for (int item = 0; item < places.length; item++) {
      int line = list.get(item).line();
      if (places[item] > 0 && responses[places[item] - 1] >= 0) {
        notes.count("words given the output position of an earlier word, left out", line);
      } else if (places[item] > 0) {
        responses[places[item] - 1] = item;
      }
      if (places[item] > places.length) {
        notes.count("words written past the end of the list", line);
      }
    }
    return responses;
  }

  private int place(Row row) {
    return Cells.isMissing(row.cell(output))
        ? 0
        : sheet.whole(row, output, outputName(task), -1, Trial.MAX_LENGTH);
  }
}
