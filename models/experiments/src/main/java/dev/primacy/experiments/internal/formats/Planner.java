package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.ResponseCells;
import dev.primacy.experiments.Task;
import dev.primacy.kernel.PrimacyException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says what the columns of a table with a row per list mean, or refuses where that is unclear. */
final class Planner {
  private static final int SHORTEST_SCORES = 3;

  private final Table table;
  private final Options options;
  private final Sheet sheet;
  private final Map<String, Block> numbered;

  Planner(Table table, Options options) {
    this.table = table;
    this.options = options;
    this.sheet = table.sheet;
    this.numbered = Block.numberedIn(table.header);
  }

  Plan plan() {
    Block study = options.study() == null ? null : table.columns(options.study());
    Block responses = options.responses() == null ? null : table.columns(options.responses());
    if (study != null && responses != null && study.columns().stream().anyMatch(responses::holds)) {
      throw sheet.error("cannot have the same columns for --study and --responses");
    }
    var items = new ItemColumns(table, options);
    if (options.cells() == null || options.cells() == ResponseCells.ITEMS) {
      Optional<Plan> plan = items.find(study, responses);
      if (plan.isPresent()) {
        return plan.get();
      } else if (study != null && responses != null) {
        throw sheet.error(
            "has hardly a response that is among its items shown; check --study and --responses, or give --cells positions or --cells scores");
      } else if (study != null || options.cells() != null) {
        throw sheet.error(
            "does not show the columns of both the items shown and the items recalled; give --study and --responses");
      }
    }
    Block names = study == null ? namedWords() : study.parted(table, true);
    if (options.cells() == ResponseCells.SCORES) {
      return scores(names, responses == null ? onlyScores() : responses.parted(table, true));
    } else if (options.cells() == ResponseCells.OUTPUTS) {
      Block outputs = responses == null ? namedResponses() : responses.parted(table, false);
      if (outputs == null) {
        throw sheet.error(
            "does not show which columns hold the output positions; give --responses");
      }
      return new Plan(
          options.taskOr(Task.FREE),
          ResponseCells.OUTPUTS,
          names,
          outputs,
          Role.LENGTH.in(table.header) >= 0
              ? 0
              : options.length() > 0 ? options.length() : outputs.size());
    }
    Block chosen = responses == null ? null : responses.parted(table, isPackedDigits(responses));
    if (options.cells() == null && chosen != null && holdsScores(chosen)) {
      throw scoresRefusal(chosen);
    }
    var positions = new PositionColumns(table, options, names);
    Optional<Plan> serial = positions.serial(chosen, numbered.values());
    if (serial.isPresent()) {
      return serial.get();
    } else if (options.cells() == null) {
      items.refuseTwinColumns();
    }
    if (chosen == null) {
      refuseOtherTables();
    }
    return positions.other(chosen, chosen == null ? namedResponses() : null);
  }

  private Plan scores(@Nullable Block names, Block responses) {
    boolean ownLength = names != null || !responses.isFixed() || Role.LENGTH.in(table.header) >= 0;
    if (!ownLength && options.length() > 0 && options.length() != responses.size()) {
      throw sheet.error(
          "has "
              + responses.size()
              + " columns of scores, but the length given is "
              + options.length());
    }
    Task task = options.taskOr(Task.SERIAL) == Task.SERIAL ? Task.SERIAL : Task.UNORDERED;
    return new Plan(task, ResponseCells.SCORES, names, responses, 0);
  }

  /** Words shown, beside responses that are positions or scores. */
  private @Nullable Block namedWords() {
    return numbered.entrySet().stream()
        .filter(named -> Role.STUDY.isNamed(named.getKey()))
        .map(Map.Entry::getValue)
        .filter(block -> table.share(row -> Cells.isWord(row.cell(block.first()))) == 1)
        .findFirst()
        .orElse(null);
  }

  /** The columns that the header calls responses, or its only numbered ones with whole numbers. */
  private @Nullable Block namedResponses() {
    List<Block> whole = new ArrayList<>();
    List<Block> named = new ArrayList<>();
    numbered.forEach(
        (stem, block) -> {
          if (Role.RESPONSE.isNamed(stem)) {
            named.add(block);
          } else if (!Role.TIME.isNamed(stem)
              && !Role.STUDY.isNamed(stem)
              && table.share(row -> Cells.whole(row.cell(block.first())) >= 0) > 0.5) {
            whole.add(block);
          }
        });
    Role.RESPONSE
        .allIn(table.header)
        .mapToObj(column -> Block.range(column, column + 1))
        .map(block -> block.parted(table, isPackedDigits(block)))
        .filter(block -> block.split() != Block.Split.NONE)
        .forEach(named::add);
    List<Block> candidates = named.isEmpty() ? whole : named;
    if (candidates.size() > 1) {
      throw sheet.error(
          "has several sets of columns that could hold the responses; give --responses "
              + table.spelled(candidates.get(0))
              + " or --responses "
              + table.spelled(candidates.get(1)));
    }
    return candidates.isEmpty() ? null : candidates.get(0);
  }

  private boolean isPackedDigits(Block block) {
    return table.share(row -> row.cell(block.first()).matches("\\d{3,}(?:[.,]0)?")) > 0.5;
  }

  private Block onlyScores() {
    List<Block> found = scoreBlocks();
    if (found.size() != 1) {
      throw sheet.error(
          "does not show which columns hold the scores; give --responses"
              + (found.isEmpty() ? "" : " " + table.spelled(found.get(0)) + " or others"));
    }
    // Unnamed, a subject 1 or a condition beside the scores would pass for one of them.
    Block block = found.get(0);
    if (!numbered.containsValue(block)
        && block.size() != options.length()
        && block.size() < table.widest) {
      throw sheet.error(
          "does not name its columns of scores; give them, as in --responses "
              + table.spelled(block));
    }
    return block;
  }

  private List<Block> scoreBlocks() {
    List<Block> found =
        new ArrayList<>(numbered.values().stream().filter(this::holdsScores).toList());
    for (int from = 0, until = 0; numbered.isEmpty() && from < table.widest; from = ++until) {
      while (until < table.widest && isBinary(Block.range(until, until + 1))) {
        until++;
      }
      if (until - from >= SHORTEST_SCORES && holdsScores(Block.range(from, until))) {
        found.add(Block.range(from, until));
      }
    }
    return found;
  }

  private boolean holdsScores(Block block) {
    return isBinary(block)
        && table.share(
                row -> block.cells(row).stream().filter(cell -> Cells.score(cell) == 1).count() > 1)
            > 0.1;
  }

  private boolean isBinary(Block block) {
    return table.sample.stream()
        .allMatch(
            row ->
                block.cells(row).stream()
                    .allMatch(cell -> Cells.score(cell) >= 0 || Cells.isMissing(cell)));
  }

  private PrimacyException scoresRefusal(Block block) {
    return sheet.error(
        "holds only 0 and 1 in "
            + Plan.where(table, block)
            + ", which are scores and not positions; give --responses "
            + table.spelled(block)
            + " --cells scores, with --task serial or --task free");
  }

  private void refuseOtherTables() {
    Block named = namedResponses();
    List<Block> scores = scoreBlocks();
    if (options.cells() == null && !scores.isEmpty() && (named == null || scores.contains(named))) {
      throw scoresRefusal(scores.get(0));
    }
    Predicate<Row> hasFraction =
        row ->
            (named == null ? row.cells() : named.cells(row)).stream().anyMatch(Cells::isFraction);
    Predicate<Row> mostlyWords =
        row ->
            2
                    * (named == null ? row.cells() : named.cells(row))
                        .stream().filter(Cells::isWord).count()
                > (named == null ? row.size() : 2);
    if (table.share(mostlyWords) > 0.5) {
      throw sheet.error(
          "holds words or letters, not positions, and does not show which were studied and which recalled; give --study and --responses");
    } else if (table.share(hasFraction) > 0.5
        && (named != null || new FreeColumns(table, options).timesAtEnd() == 0)) {
      throw sheet.error(
          table.sample.get(0).line(),
          "the rows hold fractions, not recalled positions; summaries cannot be scored, and a table of trials needs its columns given by --responses");
    }
  }
}
