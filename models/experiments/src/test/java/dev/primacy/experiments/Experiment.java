package dev.primacy.experiments;

import dev.primacy.kernel.support.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random experiment with known trials, which can be written in any layout. */
final class Experiment {
  enum Layout {
    POSITIONS,
    POSITIONS_FROM_ZERO,
    ITEMS,
    ITEMS_IN_ONE_CELL,
    SCORES,
    PSIFR,
    MERGED,
    WORD_ROWS,
    WORD_ROWS_WITH_ITEMS
  }

  private static final List<String> LETTERS = List.of("BCDFGHJKLMNPQRSTVWXZ".split(""));
  private static final List<String> DIGITS = List.of("123456789".split(""));

  final Layout layout;
  final Task task;
  final List<Trial> trials = new ArrayList<>();

  private final Random random;
  private final int length;
  private final List<String> pool;
  private final boolean header;
  private final boolean timed;
  private final String separator;
  private final String omission;
  private final List<String> leading;
  private final int listsEach;

  Experiment(Layout layout, long seed) {
    this.layout = layout;
    random = new Random(seed);
    boolean isLong = layout.compareTo(Layout.PSIFR) >= 0;
    boolean free =
        layout == Layout.PSIFR
            || layout == Layout.MERGED
            || (layout != Layout.WORD_ROWS_WITH_ITEMS && random.nextBoolean());
    task = free ? Task.FREE : Task.SERIAL;
    length = free ? 6 + random.nextInt(11) : 4 + random.nextInt(5);
    List<String> words = IntStream.range(0, pick(60, 2000)).mapToObj(Experiment::word).toList();
    pool = free ? words : pick(words, LETTERS, DIGITS);
    header = isLong || random.nextBoolean();
    timed = random.nextInt(3) == 0;
    separator =
        layout == Layout.ITEMS_IN_ONE_CELL ? pick(",", ";", "\t") : pick(",", ";", "\t", " ");
    omission = separator.equals(" ") ? pick("NA", ".") : pick("", "NA");
    leading =
        isLong
            ? List.of("subject", "list")
            : pick(
                List.of(),
                List.of("subject"),
                List.of("subject", "trial"),
                List.of("subject", "trial", "condition"),
                List.of("subject", "condition"));
    listsEach = pick(4, 10, 25);
    int subjects = 2 + random.nextInt(4);
    int firstSubject = pick(1, 1, 101);
    double skill = pick(0.55, 0.7, 0.9);
    for (int i = 0; i < subjects * listsEach; i++) {
      String subject = Integer.toString(leading.isEmpty() ? 1 : firstSubject + i / listsEach);
      trials.add(trial(skill).with("subject", subject));
    }
  }

  private static String word(int number) {
    return ""
        + "bcdfghklmp".charAt(number % 10)
        + "aeiou".charAt(number / 10 % 5)
        + "nrstlmdg".charAt(number / 50 % 8)
        + "aeiou".charAt(number / 400)
        + "k";
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Trial trial(double skill) {
    List<String> drawn = new ArrayList<>(pool);
    Collections.shuffle(drawn, random);
    List<Integer> order = new ArrayList<>(IntStream.range(0, length).boxed().toList());
    if (task == Task.FREE) {
      Collections.shuffle(order, random);
      order.removeIf(item -> random.nextDouble() > (item >= length - 2 ? 0.9 : skill - 0.2));
      for (int recent = length - 2; recent < length; recent++) {
        if (random.nextBoolean() && order.remove((Integer) recent)) {
          order.add(0, recent);
        }
      }
      if (order.isEmpty()) {
        order.add(length - 1);
      }
    } else {
      for (int p = 0; p + 1 < length; p++) {
        if (random.nextDouble() > (1 + skill) / 2) {
          Collections.swap(order, p, p + 1);
        }
      }
      order.replaceAll(item -> random.nextDouble() < (1 - skill) / 4 ? Trial.OMISSION : item);
    }
    if (layout != Layout.WORD_ROWS && random.nextInt(8) == 0) {
      order.set(random.nextInt(order.size()), Trial.INTRUSION);
    }
    return Trial.of(length, order.stream().mapToInt(item -> item).toArray())
        .withItems(drawn.subList(0, length))
        .withRecalledItems(Collections.nCopies(length, drawn.get(length)));
  }

  /** The file, with a random choice of the usual variations. */
  String text() {
    List<List<String>> rows = layout.compareTo(Layout.PSIFR) >= 0 ? longRows() : wideRows();
    if (!header) {
      rows.remove(0);
      if (separator.equals(",")
          && rows.stream().map(List::size).distinct().count() == 1
          && layout != Layout.POSITIONS_FROM_ZERO
          && random.nextInt(4) == 0) {
        rows.add(0, IntStream.range(0, rows.get(0).size()).mapToObj(Integer::toString).toList());
      }
    } else if (random.nextInt(5) == 0) {
      rows.add(1, rows.get(0).stream().map(name -> name.startsWith("rt") ? "s" : "code").toList());
    }
    String text =
        rows.stream()
            .map(row -> String.join(separator, row))
            .collect(Collectors.joining("\n", "", "\n"));
    text = separator.equals(";") ? text.replaceAll("(\\d)\\.(\\d)", "$1,$2") : text;
    return (pick("", "", "\uFEFF", "Recall in the spring term\n\n") + text)
        .replace("\n", pick("\n", "\r\n"));
  }

  private List<List<String>> wideRows() {
    List<String> names = new ArrayList<>(leading);
    boolean oneCell = layout == Layout.ITEMS_IN_ONE_CELL;
    if (oneCell) {
      names.addAll(
          pick(
              List.of("stimuli", "response"), List.of("presented", "recalled"), List.of("x", "y")));
    } else {
      String shown = pick("stim", "item_", "s");
      IntStream.rangeClosed(1, layout == Layout.ITEMS ? length : 0)
          .forEach(i -> names.add(shown + i));
      String recalled = layout == Layout.SCORES ? "correct" : pick("r", "resp", "Response_", "p");
      IntStream.rangeClosed(1, length).forEach(i -> names.add(recalled + i));
      IntStream.rangeClosed(1, timed ? length : 0).forEach(i -> names.add("rt" + i));
    }
    boolean ragged =
        task == Task.FREE && !timed && !header && layout != Layout.SCORES && random.nextBoolean();
    String blank =
        layout == Layout.POSITIONS
            ? pick("0", omission)
            : layout == Layout.POSITIONS_FROM_ZERO && task == Task.SERIAL
                ? pick("-1", omission)
                : omission;
    String glue = pool.size() > LETTERS.size() ? pick(" ", "|") : pick(" ", "");
    List<List<String>> rows = new ArrayList<>(List.of(names));
    for (int i = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      List<String> row = leadingCells(i);
      List<String> said =
          IntStream.range(
                  0, ragged || (oneCell && task == Task.FREE) ? trial.responseCount() : length)
              .mapToObj(p -> cell(trial, p, oneCell ? "_" : blank))
              .toList();
      if (oneCell) {
        row.addAll(List.of(String.join(glue, trial.items()), String.join(glue, said)));
      } else {
        row.addAll(layout == Layout.ITEMS ? trial.items() : List.of());
        row.addAll(said);
        IntStream.range(0, timed ? length : 0)
            .forEach(unused -> row.add(Numbers.fixed(0.3 + 3 * random.nextDouble(), 3)));
      }
      rows.add(row);
    }
    return rows;
  }

  private String cell(Trial trial, int output, String blank) {
    int response = trial.response(output);
    if (layout == Layout.SCORES) {
      return (task == Task.SERIAL ? response == output : outputOf(trial, output) > 0) ? "1" : "0";
    } else if (response == Trial.OMISSION) {
      return blank;
    } else if (layout == Layout.POSITIONS || layout == Layout.POSITIONS_FROM_ZERO) {
      return Integer.toString(response < 0 ? 88 : response + (layout == Layout.POSITIONS ? 1 : 0));
    }
    return trial.recalledItems().get(output);
  }

  private List<String> leadingCells(int list) {
    List<String> cells = new ArrayList<>();
    for (String name : leading) {
      cells.add(
          switch (name) {
            case "subject" -> trials.get(list).label("subject");
            case "condition" -> Integer.toString(1 + random.nextInt(3));
            default -> Integer.toString(1 + list % listsEach);
          });
    }
    return cells;
  }

  private List<List<String>> longRows() {
    List<List<String>> rows = new ArrayList<>();
    String names =
        switch (layout) {
          case PSIFR -> "trial_type position item";
          case MERGED -> "item input output study recall repeat intrusion";
          case WORD_ROWS ->
              pick("serpos word ", "serial_position item ")
                  + (task == Task.SERIAL ? "writtenSP" : "outputorder");
          default -> "position item response";
        };
    rows.add(List.of(("subject list " + names).split(" ")));
    String unrecalled = pick("-1", "0", omission);
    for (int i = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      List<List<Object>> own = new ArrayList<>();
      for (int p = 0; p < length; p++) {
        String item = trial.items().get(p);
        int output = outputOf(trial, p);
        own.add(
            switch (layout) {
              case PSIFR -> List.of("study", p + 1, item);
              case MERGED ->
                  List.of(
                      item,
                      p + 1,
                      output > 0 ? output + ".0" : omission,
                      "True",
                      output > 0 ? "True" : "False",
                      0,
                      "False");
              case WORD_ROWS -> List.of(p + 1, item, output > 0 ? output : unrecalled);
              default -> List.of(p + 1, item, cell(trial, p, omission));
            });
      }
      for (int output = 0; output < trial.responseCount(); output++) {
        String said = trial.recalledItems().get(output);
        if (layout == Layout.PSIFR) {
          own.add(List.of("recall", output + 1, said));
        } else if (layout == Layout.MERGED && trial.response(output) == Trial.INTRUSION) {
          own.add(List.of(said, omission, output + 1, "False", "True", 0, "True"));
        }
      }
      List<String> start = leadingCells(i);
      own.forEach(
          cells ->
              rows.add(
                  Stream.concat(start.stream(), cells.stream().map(String::valueOf)).toList()));
    }
    return rows;
  }

  /** The output position of an item from 1, or 0. */
  private static int outputOf(Trial trial, int item) {
    return 1
        + IntStream.range(0, trial.responseCount())
            .filter(p -> trial.response(p) == item)
            .findFirst()
            .orElse(-1);
  }
}
