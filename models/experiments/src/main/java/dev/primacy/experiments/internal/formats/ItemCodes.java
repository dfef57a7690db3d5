package dev.primacy.experiments.internal.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Tells the items in a table's cells from its padding and its marks for an omission. */
final class ItemCodes {
  private static final Pattern BLANK =
      Pattern.compile("[-_?*.\\u2013\\u2014]*|(?i:none|blank|pass|skip)|-\\d+");
  private static final Pattern PADDING =
      Pattern.compile("[-_.]*|NA|(?i:nan|#?n/a)|None|NULL|-\\d+");

  private final Options options;
  private final Block study;
  private final boolean zeroIsItem;

  ItemCodes(Table table, Options options, Block study) {
    this.options = options;
    this.study = study;
    List<List<String>> lists = table.sample.stream().map(study::cells).toList();
    boolean digits = lists.stream().flatMap(List::stream).noneMatch(Cells::isWord);
    // A 0 that pads shorter lists comes twice in some, and never before an item.
    this.zeroIsItem =
        lists.stream().anyMatch(ItemCodes::hasInnerZero)
            || (digits && zeros(lists).max().orElse(0) == 1);
  }

  /** The items shown in a row, without any padding after them. */
  List<String> studied(Row row) {
    List<String> cells = study.cells(row);
    int end = cells.size();
    while (end > 0
        && (PADDING.matcher(cells.get(end - 1)).matches() || isCodeZero(cells.get(end - 1)))) {
      end--;
    }
    return cells.subList(0, end);
  }

  /** Whether a response that is not in its list is no response at all. */
  boolean isOmission(String cell) {
    return isBlank(cell, options) && !(zeroIsItem && Cells.whole(cell) == 0);
  }

  /** The same where 0 is never an item. */
  static boolean isBlank(String cell, Options options) {
    return !options.intrudes(cell)
        && (Cells.isMissing(cell)
            || BLANK.matcher(cell).matches()
            || Cells.whole(cell) == 0
            || options.omits(cell));
  }

  private boolean isCodeZero(String cell) {
    return !zeroIsItem && Cells.whole(cell) == 0;
  }

  private static LongStream zeros(List<List<String>> lists) {
    return lists.stream()
        .mapToLong(list -> list.stream().filter(cell -> Cells.whole(cell) == 0).count());
  }

  private static boolean hasInnerZero(List<String> list) {
    return IntStream.range(1, list.size())
        .anyMatch(
            i ->
                Cells.whole(list.get(i - 1)) == 0
                    && Cells.whole(list.get(i)) != 0
                    && !Cells.isMissing(list.get(i)));
  }
}
