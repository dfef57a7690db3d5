package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.ResponseCells;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import dev.primacy.kernel.PrimacyException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table whose responses are study positions, and checks that they are. */
final class PositionColumns {
  private static final int SEEN_TO_INFER_LENGTH = 5;
  private static final int ENOUGH_LISTS = 20;
  private static final double MOST_GAPPED = 0.25;

  private final Table table;
  private final Options options;
  private final Sheet sheet;
  private final @Nullable Block names;
  private final boolean ownLengths;

  PositionColumns(Table table, Options options, @Nullable Block names) {
    this.table = table;
    this.options = options;
    this.sheet = table.sheet;
    this.names = names;
    this.ownLengths = names != null || Role.LENGTH.in(table.header) >= 0;
  }

  /** The reading as serial recall, if the columns given, or some others, mostly count upward. */
  Optional<Plan> serial(@Nullable Block given, Collection<Block> numbered) {
    if (options.taskOr(Task.SERIAL) != Task.SERIAL) {
      return Optional.empty();
    }
    var columns = new SerialColumns(table, options);
    Optional<Block> found =
        given == null ? columns.find(numbered) : Optional.of(given).filter(columns::countsUp);
    return found.map(block -> checked(block, Task.SERIAL));
  }

  /** The reading of responses that do not plainly count upward. Either block may be known. */
  Plan other(@Nullable Block given, @Nullable Block named) {
    Block block =
        given != null ? given : named != null ? named : new FreeColumns(table, options).find();
    refuseOutputs(block);
    refuseOriginZero(block);
    Order order = order(block);
    int subject = Role.SUBJECT.in(table.header);
    if (given == null
        && subject >= 0
        && order.lists >= ENOUGH_LISTS
        && table.levels(subject) == order.lists
        && !isPadded(block)
        && order.repeats > order.lists) {
      throw sheet.error(
          "has one row of numbers per subject; summaries cannot be scored, and lists need --responses");
    } else if (options.task() != null) {
      return checked(block, options.task());
    } else if (given == null
        && named != null
        && block.isFixed()
        && order.looksSerial()
        && order.gapped > 0) {
      return checked(block, Task.SERIAL);
    } else if (given != null && order.isScant()) {
      return checked(block, block.isFixed() ? Task.SERIAL : Task.FREE);
    } else if (given != null && block.isFixed() && !(order.looksFree() && isPadded(block))) {
      if (order.looksSerial()) {
        return checked(block, Task.SERIAL);
      }
      throw unclear(block);
    } else if (order.lists >= ENOUGH_LISTS || block.isFixed()) {
      if (order.looksSerial()
          || order.gapped > MOST_GAPPED * order.lists
          || (!isPadded(block) && isComplete(block))) {
        throw unclear(block);
      }
    } else if (!order.isScant()
        && (order.looksSerial() || order.gapped > MOST_GAPPED * order.lists)) {
      throw unclear(block);
    }
    return checked(block, Task.FREE);
  }

  private PrimacyException unclear(Block block) {
    return sheet.error(
        "could hold serial or free recall in "
            + Plan.where(table, block)
            + "; give --responses "
            + table.spelled(block)
            + " with --task serial or --task free, or --study if the responses are items");
  }

  /** Rows that hold just 1 to k, with gaps anywhere, say when each studied item was recalled. */
  private void refuseOutputs(Block block) {
    int gapped = 0;
    int counting = 0;
    for (Row row : table.sample) {
      int[] cells = block.cells(row).stream().mapToInt(this::roughResponse).toArray();
      int[] filled = IntStream.of(cells).filter(cell -> cell >= 0).sorted().toArray();
      if (IntStream.of(cells).limit(filled.length).anyMatch(cell -> cell < 0)) {
        gapped++;
        counting += IntStream.range(0, filled.length).allMatch(i -> filled[i] == i) ? 1 : 0;
      }
    }
    if (options.cells() == null
        && gapped > 2
        && counting >= SerialColumns.FULL_ROW_SHARE * gapped) {
      throw sheet.error(
          "seems to say when each studied item was recalled; give --responses "
              + table.spelled(block)
              + " with --cells outputs, or with --cells positions if these are study positions");
    }
  }

  /** Short rows that never name a later position are whole lists of fewer items. */
  private void refuseMixedLengths(Block block) {
    List<int[]> rows =
        table.sample.stream()
            .map(
                row ->
                    block.cells(row).stream()
                        .filter(cell -> !Cells.isMissing(cell))
                        .mapToInt(this::roughResponse)
                        .toArray())
            .toList();
    int longest = rows.stream().mapToInt(row -> row.length).max().orElse(0);
    List<int[]> shorter = rows.stream().filter(row -> row.length < longest).toList();
    long whole =
        shorter.stream().filter(row -> IntStream.of(row).allMatch(p -> p < row.length)).count();
    if (rows.size() >= ENOUGH_LISTS
        && shorter.size() > MOST_GAPPED * rows.size()
        && whole == shorter.size()) {
      throw sheet.error(
          "seems to hold lists of several lengths; add a column named length, or give --length "
              + longest
              + " if all have that");
    }
  }

  private Plan checked(Block block, Task task) {
    refuseOutputs(block);
    if (task == Task.SERIAL && !ownLengths && options.length() == 0) {
      refuseMixedLengths(block);
    }
    refuseOriginZero(block);
    if (options.cells() == null && order(block).repeatsTooOften()) {
      throw sheet.error(
          "repeats too many numbers within its rows for "
              + Plan.where(table, block)
              + " to be recalled positions, and summaries cannot be scored; give --responses, with --study if they are items, or --cells positions");
    }
    ResponseCells cells =
        options.origin() == 0 ? ResponseCells.POSITIONS_FROM_ZERO : ResponseCells.POSITIONS;
    return new Plan(task, cells, names, block, ownLengths ? 0 : length(block, task));
  }

  private int length(Block block, Task task) {
    if (task == Task.SERIAL && block.isFixed()) {
      if (options.length() > 0 && options.length() != block.size()) {
        throw sheet.error(
            "has "
                + block.size()
                + " responses in a row, but the length given is "
                + options.length());
      }
      return block.size();
    } else if (options.length() > 0) {
      int end = options.length() - 1 + options.origin();
      if (table.share(row -> block.cells(row).stream().anyMatch(cell -> Cells.whole(cell) == end))
          == 0) {
        sheet.notes.state(
            "the first lists never recall their last item; check --length, and give --cells positions0 if positions count from 0");
      }
      return options.length();
    }
    int usual = Table.mode(table.sample, row -> block.cells(row).size());
    if (task == Task.SERIAL
        && table.share(row -> block.cells(row).size() == usual) > SerialColumns.FULL_ROW_SHARE) {
      return usual;
    }
    return inferredLength(table, options, block::cells);
  }

  /** The length that the positions of a whole file show. */
  static int inferredLength(Table table, Options options, Function<Row, List<String>> responses) {
    int[] seen = new int[Limits.LENGTH + 2];
    table.survey(
        row ->
            responses.apply(row).stream()
                .filter(cell -> !options.declares(cell))
                .mapToInt(cell -> Cells.whole(cell) + 1 - options.origin())
                .filter(value -> value >= 1 && value <= Limits.LENGTH)
                .forEach(value -> seen[value]++));
    int length = 0;
    while (seen[length + 1] >= SEEN_TO_INFER_LENGTH) {
      length++;
    }
    // Only a sharp edge shows the end: a recency item would be recalled about as often as the last.
    int nearby = Arrays.stream(seen, length + 1, Math.min(length + 6, seen.length)).sum();
    if (length == 0 || nearby > 0 || seen[length] < 2 * SEEN_TO_INFER_LENGTH) {
      throw table.sheet.error(
          "does not show how long its lists are; give the length by --length, and --responses if some columns are not responses");
    }
    table.sheet.notes.state("list length " + length + " inferred from the positions recalled");
    return length;
  }

  /** A 0 that stands among the positions, and hardly ever twice, behaves like one of them. */
  private void refuseOriginZero(Block block) {
    int among = 0;
    int last = 0;
    int twice = 0;
    int largest = 0;
    for (Row row : table.sample) {
      int[] values =
          block.cells(row).stream()
              .filter(c -> !options.declares(c))
              .mapToInt(Cells::whole)
              .filter(v -> v >= 0 && !Codes.isUsualIntrusion(v))
              .toArray();
      long zeros = IntStream.of(values).filter(value -> value == 0).count();
      among += zeros == 1 && values.length > 1 && values[values.length - 1] != 0 ? 1 : 0;
      last += zeros == 1 && values.length > 1 && values[values.length - 1] == 0 ? 1 : 0;
      twice += zeros > 1 ? 1 : 0;
      largest = Math.max(largest, IntStream.of(values).max().orElse(0));
    }
    boolean serial = order(block).looksSerial();
    boolean reachesEnd =
        largest
            >= (options.length() > 0
                ? options.length()
                : serial ? block.size() : Integer.MAX_VALUE);
    boolean mixedIn = among > 2 * twice && (serial ? 20 : 200) * among > table.sample.size();
    // A few rows that end in 0 are odd only beside a last position that nobody recalls.
    boolean atEnds = options.length() > 0 && twice == 0 && last > 0 && last < table.sample.size();
    if (options.cells() == null
        && !reachesEnd
        && (mixedIn || atEnds)
        && (block.isFixed() || !serial)) {
      throw sheet.error(
          "has 0 among its positions in "
              + Plan.where(table, block)
              + "; give --cells positions0 if they count from 0, or --cells positions if 0 is an omission");
    }
  }

  private Order order(Block block) {
    var order = new Order();
    for (Row row : table.sample) {
      order.add(block.cells(row).stream().mapToInt(this::roughResponse).toArray());
    }
    return order;
  }

  private int roughResponse(String cell) {
    return Codes.rough(cell, options);
  }

  /** Whether most rows stop short, as free recall does. */
  private boolean isPadded(Block block) {
    return table.share(row -> given(block, row) < block.size()) > 0.5;
  }

  /** Whether the rows are as long as the list, as in backward recall or with digits as items. */
  private boolean isComplete(Block block) {
    return table.sample.stream().map(block::cells).distinct().count() > 2
        && table.share(
                row ->
                    block.cells(row).stream().allMatch(cell -> roughResponse(cell) < block.size()))
            > SerialColumns.FULL_ROW_SHARE;
  }

  private long given(Block block, Row row) {
    return block.cells(row).stream().filter(cell -> roughResponse(cell) != Trial.OMISSION).count();
  }
}
