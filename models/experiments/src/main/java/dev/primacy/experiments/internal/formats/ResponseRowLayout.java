package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import java.util.List;
import java.util.stream.IntStream;

/** One row per response, with its output position and the study position that it names. */
final class ResponseRowLayout implements Layout {
  private final Table table;
  private final Sheet sheet;
  private final Options options;
  private final int output;
  private final int position;
  private final int length;
  private final int time;
  private final Times times;
  private final ListRows rows;

  ResponseRowLayout(Table table, Options options, int output, int position) {
    this.table = table;
    this.sheet = table.sheet;
    this.options = options;
    this.output = output;
    this.position = position;
    length = Role.LENGTH.in(table.header);
    time =
        options.times() == null
            ? Role.TIME.in(table.header)
            : table.columns(options.times()).first();
    times = new Times(sheet, table.sample.stream().map(row -> row.cell(time)));
    rows = new ListRows(table, options, IntStream.of(output, position, length, time));
  }

  @Override
  public Task readInto(List<Trial> trials) {
    int first = Cells.whole(table.sample.get(0).cell(output)) == 0 ? 0 : 1;
    List<List<Row>> lists =
        rows.group(rows.listColumns(), (list, row) -> Cells.whole(row.cell(output)) == first);
    if (options.cells() == null && table.share(row -> Cells.whole(row.cell(position)) == 0) > 0) {
      throw sheet.error(
          "has 0 in column "
              + table.name(position)
              + "; give --cells positions0 if positions count from 0, or --cells positions if 0 is an omission");
    }
    var order = new Order();
    lists.stream()
        .limit(table.sample.size())
        .forEach(
            list ->
                order.add(
                    list.stream()
                        .mapToInt(row -> Codes.rough(row.cell(position), options))
                        .toArray()));
    Task task = order.task(sheet, options);
    sheet.notes.readAs(
        Order.name(task)
            + ", a row per response, with study positions in column "
            + table.name(position)
            + (time < 0 ? "" : "; times in column " + table.name(time)));
    sheet.notes.state("a list without any response has no row, and is not counted");
    int usual =
        options.length() > 0 || length >= 0
            ? options.length()
            : PositionColumns.inferredLength(table, options, row -> List.of(row.cell(position)));
    var codes = new Codes(sheet, options, task);
    for (List<Row> list : lists) {
      int items =
          length < 0
              ? usual
              : sheet.whole(list.get(0), length, table.name(length), 1, Limits.LENGTH);
      var responses = new Responses();
      for (Row row : list) {
        String cell = row.cell(position);
        if (Cells.whole(row.cell(output)) != responses.size() + first) {
          throw sheet.error(
              row.line(),
              table.name(output)
                  + " "
                  + (responses.size() + first)
                  + " is due, but is "
                  + Cells.quoted(row.cell(output)));
        } else if (!codes.isReadable(cell)) {
          throw sheet.error(row.line(), Codes.unreadable(cell));
        }
        // In free recall, a row is there because something was said.
        int response =
            task != Task.SERIAL && Cells.isMissing(cell)
                ? Trial.INTRUSION
                : codes.response(cell, items, row.line());
        responses.add(response, "", times.of(row.cell(time), row.line()));
      }
      trials.add(rows.labelled(responses.trial(items, task, List.of(), false), list));
    }
    codes.refuseManyStrays();
    return task;
  }
}
