package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.ResponseCells;
import dev.primacy.experiments.Task;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of a table with a row per list mean. The length is 0 where each row gives its
 * own, by its study items or in a column.
 */
record Plan(Task task, ResponseCells cells, @Nullable Block study, Block responses, int length) {
  String describe(Table table) {
    String what =
        switch (cells) {
          case POSITIONS -> "positions from 1";
          case POSITIONS_FROM_ZERO -> "positions from 0";
          case ITEMS -> "the items recalled";
          case SCORES -> "0/1 scores";
          case OUTPUTS -> "each item's output position";
        };
    return Order.name(task)
        + ", a list per row, with "
        + (study == null ? "" : "the items shown in " + where(table, study) + " and ")
        + what
        + " in "
        + where(table, responses);
  }

  static String where(Table table, Block block) {
    return (block.size() > 1 || block.open() ? "columns " : "column ") + table.spelled(block);
  }
}
