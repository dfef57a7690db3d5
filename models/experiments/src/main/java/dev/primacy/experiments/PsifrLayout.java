package dev.primacy.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** psifr's long format: a row for each item studied and each item recalled, in any order. */
final class PsifrLayout implements Layout {
  static final List<String> COLUMNS = List.of("subject", "list", "trial_type", "position", "item");
  static final String FORMAT = "primacy_format";
  static final String TASK = "primacy_task";
  static final int VERSION = 1;

  private static final int MAX_OUTPUT = 10 * Trial.MAX_LENGTH;

  private record Event(int position, String item, int line) {}

  private static final class Events {
    final List<Event> studied = new ArrayList<>();
    final List<Event> recalled = new ArrayList<>();
    Map<String, String> labels = Map.of();
  }

  private final Sheet sheet;
  private final Row header;
  private final RecallReader options;
  private final Notes notes;
  private final int[] columns;
  private final ListLabels labels;
  private final Map<List<String>, Events> lists = new LinkedHashMap<>();

  private PsifrLayout(Sheet sheet, Row header, RecallReader options, Notes notes) {
    this.sheet = sheet;
    this.header = header;
    this.options = options;
    this.notes = notes;
    this.columns = COLUMNS.stream().mapToInt(header::column).toArray();
    this.labels = new ListLabels(header, List.of("trial_type", "position", "item", FORMAT, TASK));
    for (String name : COLUMNS) {
      long found = header.cells().stream().filter(cell -> Cells.key(cell).equals(name)).count();
      if (found != 1) {
        throw sheet.error(
            header.line(),
            "psifr's format needs one column '" + name + "', but there are " + found);
      }
    }
  }

  /** Any four of the five columns show the format, so that the error can name the fifth. */
  static Optional<Layout> find(Sheet sheet, RecallReader options, Notes notes) {
    return COLUMNS.stream()
        .flatMap(
            spared ->
                sheet.header(COLUMNS.stream().filter(c -> !c.equals(spared)).toList()).stream())
        .findFirst()
        .map(header -> new PsifrLayout(sheet, header, options, notes));
  }

  @Override
  public Task readInto(List<Trial> trials) {
    Task task = task();
    sheet.forEachFrom(header.line(), header, notes, this::add);
    boolean keepGaps = (options.task == null ? task : options.task) == Task.SERIAL;
    lists.values().forEach(events -> trials.add(trial(events, keepGaps)));
    return task;
  }

  /** Files that we wrote name their task in every row. */
  private Task task() {
    Optional<Row> first = sheet.sample().stream().filter(r -> r.line() > header.line()).findFirst();
    if (header.column(TASK) < 0 || first.isEmpty()) {
      return Task.FREE;
    }
    Row row = first.get();
    if (header.column(FORMAT) >= 0) {
      sheet.whole(row, header.column(FORMAT), "for this release, " + FORMAT, 1, VERSION);
    }
    String name = row.cell(header.column(TASK));
    return Arrays.stream(Task.values())
        .filter(task -> task.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> sheet.error(row.line(), Cells.quoted(name) + " is not a " + TASK));
  }

  private void add(Row row) {
    if (row.size() > header.size()) {
      throw sheet.error(
          row.line(), "the row has " + row.size() + " cells, but the header has " + header.size());
    }
    List<String> key = List.of(Cells.label(required(row, 0)), Cells.label(required(row, 1)));
    String type = required(row, 2).toLowerCase(Locale.ROOT);
    if (!type.equals("study") && !type.equals("recall")) {
      throw sheet.error(
          row.line(), "trial_type must be study or recall, but is " + Cells.quoted(type));
    }
    boolean study = type.equals("study");
    int position =
        sheet.whole(row, columns[3], "position", 1, study ? Trial.MAX_LENGTH : MAX_OUTPUT);
    if (!lists.containsKey(key)) {
      sheet.checkRoom(lists.size());
    }
    Events events = lists.computeIfAbsent(key, unused -> new Events());
    if (study && events.studied.isEmpty()) {
      events.labels = labels.of(row);
    } else if (study) {
      labels.dropChanged(events.labels, row);
    }
    String item = study ? required(row, 4) : row.cell(columns[4]);
    (study ? events.studied : events.recalled).add(new Event(position, item, row.line()));
  }

  private String required(Row row, int index) {
    String cell = row.cell(columns[index]);
    if (cell.isEmpty()) {
      throw sheet.error(row.line(), COLUMNS.get(index) + " is empty");
    }
    return cell;
  }

  private Trial trial(Events events, boolean keepGaps) {
    if (events.studied.isEmpty()) {
      throw sheet.error(events.recalled.get(0).line(), "this list has no study rows");
    }
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> loose = new HashMap<>();
    int length = 0;
    for (Event event : sorted(events.studied, "study")) {
      if (event.position() != length + 1) {
        throw sheet.error(event.line(), "this list has no study position " + (length + 1));
      }
      if (exact.putIfAbsent(event.item(), length) != null) {
        notes.count("items studied twice in a list, credited to the first", event.line());
      }
      loose.putIfAbsent(Codes.normalized(event.item()), length++);
    }
    List<Integer> responses = new ArrayList<>();
    for (Event event : sorted(events.recalled, "recall")) {
      while (keepGaps && responses.size() + 1 < event.position()) {
        responses.add(Trial.OMISSION);
      }
      int response = response(event, exact, loose);
      if (keepGaps || response != Trial.OMISSION) {
        responses.add(response);
      }
    }
    return new Trial(length, responses.stream().mapToInt(r -> r).toArray(), events.labels);
  }

  private int response(Event event, Map<String, Integer> exact, Map<String, Integer> loose) {
    Integer position = exact.get(event.item());
    if (position != null) {
      return position;
    }
    String code = Codes.normalized(event.item());
    position = loose.get(code);
    if (position != null) {
      notes.count(
          "recalls that match an item only in another case or spelling of a number", event.line());
      return position;
    } else if (options.omissionCodes.contains(code)) {
      return Trial.OMISSION;
    } else if (Cells.isMissing(code)) {
      notes.count("recall rows without an item, read as intrusions", event.line());
    }
    return Trial.INTRUSION;
  }

  private List<Event> sorted(List<Event> events, String type) {
    events.sort(Comparator.comparingInt(Event::position));
    for (int i = 1; i < events.size(); i++) {
      Event earlier = events.get(i - 1);
      if (events.get(i).position() == earlier.position()) {
        throw sheet.error(
            events.get(i).line(),
            "line "
                + earlier.line()
                + " has the same subject, list and "
                + type
                + " position; number each subject's lists without repeats");
      }
    }
    return events;
  }
}
