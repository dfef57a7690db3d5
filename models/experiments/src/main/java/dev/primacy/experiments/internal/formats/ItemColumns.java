package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.ResponseCells;
import dev.primacy.experiments.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of the items shown and of the items recalled, where a table has both. */
final class ItemColumns {
  private static final int WIDEST = 400;
  private static final int ROWS = 300;
  private static final int MOST_CANDIDATES = 12;
  private static final int SHORTEST = 3;
  private static final double FROM_THE_LIST = 0.5;
  private static final double FROM_A_GIVEN_LIST = 0.1;
  private static final double ABOVE_CHANCE = 0.2;

  /** Some columns, and whether the user or the header gives them to one side. */
  private record Candidate(Block block, boolean isStudy, boolean isResponse) {}

  /** How well two blocks do as the items shown and the items recalled. */
  private final class Pair {
    final Block study;
    final Block responses;
    final int named;
    final Order order = new Order();
    final Order chance = new Order();
    int given;
    int asPositions;
    int shown;

    /** Holes and repeats, which responses have and study lists seldom do. */
    int flaws;

    Pair(Candidate shownIn, Candidate recalledIn) {
      study = shownIn.block().parted(table, true);
      var codes = new ItemCodes(table, options, study);
      responses =
          recalledIn
              .block()
              .parted(
                  table,
                  rows.stream()
                      .flatMap(row -> codes.studied(row).stream())
                      .allMatch(item -> item.length() == 1));
      named = (shownIn.isStudy() ? 1 : 0) + (recalledIn.isResponse() ? 1 : 0);
      var unused = new Notes();
      int longest = study.isFixed() ? study.size() : 0;
      var earlier = new StudyItems(codes.studied(rows.get(rows.size() - 1)));
      for (Row row : rows) {
        List<String> items = codes.studied(row);
        List<String> said = responses.cells(row);
        var list = new StudyItems(items);
        int[] matched = list.responses(said, true, codes::isOmission, unused, 0);
        order.add(matched);
        chance.add(earlier.responses(said, true, codes::isOmission, unused, 0));
        earlier = list;
        given += (int) IntStream.of(matched).filter(response -> response != Trial.OMISSION).count();
        asPositions +=
            (int)
                IntStream.range(0, said.size())
                    .filter(p -> Cells.whole(said.get(p)) == p + 1)
                    .count();
        int distinct =
            (int) items.stream().filter(item -> !codes.isOmission(item)).distinct().count();
        shown += distinct;
        longest = Math.max(longest, items.size());
      }
      flaws = longest * rows.size() - shown;
    }

    boolean isBorneOut(boolean told) {
      if (told) {
        return order.listItems >= FROM_A_GIVEN_LIST * given || options.cells() != null;
      } else if (given == 0
          || order.listItems < FROM_THE_LIST * given
          || asPositions > order.inPlace + ABOVE_CHANCE * given) {
        return false;
      }
      return named == 2
          || (2 * shown >= 5 * rows.size()
              && Math.max(order.listItems - chance.listItems, order.inPlace - chance.inPlace)
                  >= ABOVE_CHANCE * given);
    }

    String asOptions() {
      return "--study " + table.spelled(study) + " --responses " + table.spelled(responses);
    }
  }

  private final Table table;
  private final Options options;
  private final List<Row> rows;

  ItemColumns(Table table, Options options) {
    this.table = table;
    this.options = options;
    this.rows = table.sample.subList(0, Math.min(table.sample.size(), ROWS));
  }

  /**
   * The one reading as items that the data bear out, if there is one. Either block may be given.
   */
  Optional<Plan> find(@Nullable Block study, @Nullable Block responses) {
    List<Candidate> found = candidates();
    List<Pair> pairs = new ArrayList<>();
    for (Candidate shown : study == null ? found : List.of(new Candidate(study, true, false))) {
      for (Candidate recalled :
          responses == null ? found : List.of(new Candidate(responses, false, true))) {
        if (!shown.isResponse()
            && !recalled.isStudy()
            && shown.block().columns().stream().noneMatch(recalled.block()::holds)) {
          pairs.add(new Pair(shown, recalled));
        }
      }
    }
    pairs.removeIf(pair -> !pair.isBorneOut(study != null && responses != null));
    int named = pairs.stream().mapToInt(pair -> pair.named).max().orElse(0);
    pairs.removeIf(pair -> pair.named < named);
    if (pairs.size() == 2
        && pairs.get(0).study.columns().equals(pairs.get(1).responses.columns())) {
      // The same two blocks either way round: only a flawless one can be told for the list.
      pairs.sort(Comparator.comparingInt(pair -> pair.flaws));
      if (pairs.get(0).flaws == 0 && pairs.get(1).flaws > 0) {
        pairs.remove(1);
      }
    }
    if (pairs.size() > 1) {
      throw table.sheet.error(
          "holds items shown and recalled, but not plainly which; give "
              + pairs.get(0).asOptions()
              + ", or "
              + pairs.get(1).asOptions());
    }
    return pairs.stream()
        .findFirst()
        .map(
            pair ->
                new Plan(
                    pair.order.task(table.sheet, options),
                    ResponseCells.ITEMS,
                    pair.study,
                    pair.responses,
                    0));
  }

  /**
   * Refuses a table in which two runs of columns mostly agree. Unnamed digits do not show where
   * such runs end, nor that they are items.
   */
  void refuseTwinColumns() {
    int width = Math.min(table.widest, WIDEST);
    int[][] values =
        IntStream.range(0, width)
            .mapToObj(c -> rows.stream().mapToInt(row -> Cells.whole(row.cell(c))).toArray())
            .toArray(int[][]::new);
    for (int gap = SHORTEST; gap < width && rows.size() >= SHORTEST; gap++) {
      for (int start = 0; start + gap + SHORTEST <= width; start++) {
        int size = 0;
        while (size < gap
            && start + gap + size < width
            && agree(values[start + size], values[start + gap + size])) {
          size++;
        }
        if (size >= SHORTEST) {
          throw table.sheet.error(
              "seems to hold the items shown as well as those recalled; give their columns, as in --study "
                  + table.spelled(Block.range(start, start + size))
                  + " --responses "
                  + table.spelled(Block.range(start + gap, start + gap + size))
                  + ", or --responses with --cells positions");
        }
      }
    }
  }

  private static boolean agree(int[] one, int[] other) {
    int lead = 0;
    for (int row = 0; row < one.length; row++) {
      if (one[row] > 0) {
        lead +=
            (one[row] == other[row] ? 1 : 0) - (one[row] == other[(row + 1) % one.length] ? 1 : 0);
      }
    }
    return lead >= ABOVE_CHANCE * one.length + 1 && IntStream.of(one).distinct().count() > SHORTEST;
  }

  private List<Candidate> candidates() {
    List<Candidate> found = new ArrayList<>();
    Block.numberedIn(table.header).forEach((stem, block) -> add(found, stem, block));
    boolean numbered = !found.isEmpty();
    for (int column = 0; column < Math.min(table.widest, WIDEST); column++) {
      String name = table.header.cell(column);
      Block block = Block.range(column, column + 1);
      boolean named = Role.STUDY.isNamed(name) || Role.RESPONSE.isNamed(name);
      if (found.stream().noneMatch(other -> other.block().holds(block.first()))
          && (named ? block.parted(table, true).split() != Block.Split.NONE : holdsLists(block))) {
        add(found, name, block);
      }
    }
    List<Block> runs = numbered ? List.of() : wordRuns();
    if (!runs.isEmpty()) {
      return runs.stream().map(run -> new Candidate(run, false, false)).toList();
    }
    found.sort(Comparator.comparing(candidate -> !candidate.isStudy() && !candidate.isResponse()));
    return found.subList(0, Math.min(found.size(), MOST_CANDIDATES));
  }

  private static void add(List<Candidate> found, String name, Block block) {
    if (!Role.TIME.isNamed(name)) {
      found.add(new Candidate(block, Role.STUDY.isNamed(name), Role.RESPONSE.isNamed(name)));
    }
  }

  private boolean holdsLists(Block block) {
    Block parted = block.parted(table, true);
    boolean letters = parted.split() == Block.Split.CHARACTERS;
    return 2 * table.levels(block.first()) > rows.size()
        && table.share(
                row ->
                    parted.cells(row).size() >= SHORTEST
                        && (!letters
                            || row.cell(block.first()).chars().noneMatch(Character::isDigit)))
            > FROM_THE_LIST;
  }

  /**
   * Without names to go by: the columns of words that share a vocabulary, cut in two where they
   * begin to repeat the earlier ones.
   */
  private List<Block> wordRuns() {
    List<Integer> words =
        IntStream.range(0, Math.min(table.widest, WIDEST))
            .filter(this::holdsWords)
            .boxed()
            .toList();
    Map<String, Set<Integer>> columnsOf = new HashMap<>();
    rows.forEach(
        row ->
            words.forEach(
                c ->
                    columnsOf
                        .computeIfAbsent(Cells.folded(row.cell(c)), unused -> new HashSet<>())
                        .add(c)));
    // A label, such as a subject's name, comes in blocks or has few values, and stays in its
    // column.
    List<Integer> items = words.stream().dropWhile(c -> isLabel(c, columnsOf)).toList();
    int cut =
        IntStream.range(0, items.size())
            .filter(i -> repeatsEarlier(items.subList(0, i), items.get(i)))
            .findFirst()
            .orElse(0);
    if (cut < SHORTEST || items.get(cut - 1) - items.get(0) != cut - 1) {
      return List.of();
    }
    List<Integer> shown = items.subList(0, cut);
    if (rows.stream()
            .filter(
                row ->
                    shown.stream().map(row::cell).filter(Cells::isWord).distinct().count()
                        < shown.stream().map(row::cell).filter(Cells::isWord).count())
            .count()
        > FROM_A_GIVEN_LIST * rows.size()) {
      // Lists that repeat items of their own do not show where they end.
      return List.of();
    }
    int from = items.get(cut);
    int until = from;
    while (words.contains(until) && !(until > from && isLabel(until, columnsOf) && isFull(until))) {
      until++;
    }
    if (from != items.get(cut - 1) + 1
        && words.contains(from - 1)
        && !isLabel(from - 1, columnsOf)) {
      return List.of();
    }
    boolean ragged = until == table.widest && until - from != cut;
    return List.of(
        Block.range(items.get(0), items.get(cut - 1) + 1),
        new Block(Block.range(from, until).columns(), ragged, Block.Split.NONE));
  }

  private boolean holdsWords(int column) {
    long words = rows.stream().filter(row -> Cells.isWord(row.cell(column))).count();
    return words > 0
        && rows.stream()
            .map(row -> row.cell(column))
            .noneMatch(
                cell -> Cells.isNumber(cell) && Cells.whole(cell) > 0 && 2 * words < rows.size());
  }

  private boolean isLabel(int column, Map<String, Set<Integer>> columnsOf) {
    Set<String> values =
        rows.stream().map(row -> Cells.folded(row.cell(column))).collect(Collectors.toSet());
    Set<Integer> none = Set.of();
    long shared =
        values.stream()
            .filter(value -> Cells.isWord(value) && columnsOf.getOrDefault(value, none).size() > 1)
            .count();
    boolean few = 2 * values.size() <= rows.size() || values.size() == 1;
    return (few && shared == 0)
        || (values.size() <= 2 && rows.size() > 2 * SHORTEST)
        || new Labels.Runs(table, column).isBlocked();
  }

  private boolean isFull(int column) {
    return rows.stream().allMatch(row -> Cells.isWord(row.cell(column)));
  }

  private boolean repeatsEarlier(List<Integer> earlier, int column) {
    long repeating =
        rows.stream()
            .filter(
                row ->
                    Cells.isWord(row.cell(column))
                        && earlier.stream()
                            .anyMatch(c -> row.cell(c).equalsIgnoreCase(row.cell(column))))
            .count();
    return repeating >= FROM_THE_LIST * rows.size();
  }
}
