package dev.primacy.experiments.internal.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that hold one sequence, such as a list or its responses. An open block runs on to the
 * end of each row, and a block of one column may hold the whole sequence in a cell.
 */
record Block(List<Integer> columns, boolean open, Split split) {
  /** What parts a sequence that stands in one cell. */
  enum Split {
    NONE,
    MARKS,
    BLANKS,
    CHARACTERS
  }

  private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d{1,4})(\\D*+)");
  private static final Pattern MARK = Pattern.compile("[,;|/]");
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  // As Python, JSON and R print a list.
  private static final Pattern BRACKETED = Pattern.compile("(?s)\\[(.*)]|c?\\((.*)\\)");
  private static final Pattern QUOTED = Pattern.compile("^(['\"])(.*)\\1$");

  static Block of(List<Integer> columns) {
    return new Block(columns, false, Split.NONE);
  }

  static Block range(int from, int until) {
    return of(IntStream.range(from, until).boxed().toList());
  }

  static boolean isNumbered(String name) {
    return !Cells.isNumber(name) && NUMBERED.matcher(name).matches();
  }

  /** A header's sets of columns such as r1, r2 and r3, in the order of their numbers, by stem. */
  static Map<String, Block> numberedIn(Row header) {
    Map<String, TreeMap<Integer, Integer>> found = new LinkedHashMap<>();
    for (int column = 0; column < header.size(); column++) {
      Matcher name = NUMBERED.matcher(Cells.key(header.cell(column)));
      if (name.matches()) {
        String stem = (name.group(1) + name.group(3)).replaceAll("^[_.-]+|[_.-]+$", "");
        found
            .computeIfAbsent(stem, unused -> new TreeMap<>())
            .putIfAbsent(Integer.parseInt(name.group(2)), column);
      }
    }
    Map<String, Block> blocks = new LinkedHashMap<>();
    found.forEach(
        (stem, columns) -> {
          // Names that number every column, as R's V1 and V2 do, say nothing about any.
          boolean anonymous =
              stem.matches("|v|x|var|col|column")
                  && columns.size() >= header.size() - (header.cell(0).isEmpty() ? 1 : 0);
          if (columns.size() > 1
              && !anonymous
              && columns.firstKey() <= 1
              && columns.lastKey() - columns.firstKey() == columns.size() - 1) {
            blocks.put(stem, of(List.copyOf(columns.values())));
          }
        });
    return blocks;
  }

  int size() {
    return columns.size();
  }

  int first() {
    return columns.get(0);
  }

  int last() {
    return columns.get(size() - 1);
  }

  boolean holds(int column) {
    return columns.contains(column) || (open && column > last());
  }

  /** Whether the sequence has a cell for each of its places, so that their number is known. */
  boolean isFixed() {
    return !open && split == Split.NONE;
  }

  /** This block, parted as most of its cells are if it is one column. */
  Block parted(Table table, boolean mayBeCharacters) {
    if (size() > 1 || open) {
      return this;
    }
    List<String> cells =
        table.sample.stream()
            .map(row -> row.cell(first()))
            .filter(cell -> cell.length() > 1 && !Cells.isMissing(cell))
            .toList();
    Predicate<Pattern> parts =
        mark -> 3 * cells.stream().filter(cell -> mark.matcher(cell).find()).count() > cells.size();
    Split found =
        parts.test(MARK)
            ? Split.MARKS
            : parts.test(BLANKS)
                ? Split.BLANKS
                : mayBeCharacters && !cells.isEmpty() ? Split.CHARACTERS : Split.NONE;
    return new Block(columns, false, found);
  }

  /** The sequence in a row, which may stop before empty cells at its end. */
  List<String> cells(Row row) {
    if (split != Split.NONE) {
      return parts(row.cell(first()));
    }
    List<String> cells = new ArrayList<>();
    columns.forEach(column -> cells.add(row.cell(column)));
    if (open) {
      cells.addAll(row.cells().subList(Math.min(last() + 1, row.size()), row.size()));
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
    }
    return cells;
  }

  private List<String> parts(String cell) {
    Matcher bracketed = BRACKETED.matcher(cell);
    String text = bracketed.matches() ? bracketed.replaceFirst("$1$2").strip() : cell;
    if (text.isEmpty()
        || (Cells.isMissing(text) && (split != Split.CHARACTERS || text.equalsIgnoreCase("nan")))) {
      return List.of();
    } else if (split == Split.CHARACTERS) {
      // A spreadsheet or pandas writes digits as a number, such as 62514.0.
      String plain =
          Normalizer.normalize(text.replaceFirst("^(\\d+)[.,]00?$", "$1"), Normalizer.Form.NFC);
      return plain.codePoints().mapToObj(c -> Character.toString(c).strip()).toList();
    }
    return Stream.of((split == Split.MARKS ? MARK : BLANKS).split(text, -1))
        .map(part -> QUOTED.matcher(part.strip()).replaceFirst("$2"))
        .toList();
  }
}
