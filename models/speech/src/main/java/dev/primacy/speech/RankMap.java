package dev.primacy.speech;

import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The pathways between the banks of the memory and its ranks. There are as many ranks as banks in
 * use. Each has a row of cells: one for each symbol in memory, and one for all other symbols.
 */
final class RankMap {
  // A row begins with the cell that a bare item reads, which never mismatches.
  private static final int FOR_ANYTHING = 0;
  private static final int FOR_OTHERS = 1;

  final int ranks;
  private final List<Memory.Bank> banks;
  private final int width;
  private final int[] columnOfSymbol;
  private final int[] bankOfItem;
  private final int[] columnOfItem;

  RankMap(List<Memory.Bank> banks, int symbols) {
    this.banks = banks;
    ranks = banks.size();
    int[] symbolOfItem = banks.stream().flatMapToInt(b -> Arrays.stream(b.sound.symbols)).toArray();
    columnOfSymbol = new int[symbols];
    Arrays.fill(columnOfSymbol, FOR_OTHERS);
    int columns = FOR_OTHERS + 1;
    for (int symbol : symbolOfItem) {
      if (columnOfSymbol[symbol] == FOR_OTHERS) {
        columnOfSymbol[symbol] = columns++;
      }
    }
    width = columns;
    columnOfItem = Arrays.stream(symbolOfItem).map(symbol -> columnOfSymbol[symbol]).toArray();
    bankOfItem =
        IntStream.range(0, ranks)
            .flatMap(bank -> Arrays.stream(banks.get(bank).sound.symbols).map(any -> bank))
            .toArray();
  }

  int size() {
    return ranks * width;
  }

  int itemCount() {
    return bankOfItem.length;
  }

  /** The cell to read for a symbol. All that the rank's sound did not reach mismatch alike. */
  int cell(int rank, int symbol) {
    if (symbol == Chunk.ANYTHING) {
      return rank * width + FOR_ANYTHING;
    }
    boolean reached = Arrays.binarySearch(banks.get(rank).sound.symbols, symbol) >= 0;
    return rank * width + (reached ? columnOfSymbol[symbol] : FOR_OTHERS);
  }

  boolean isForOthers(int cell) {
    return cell % width == FOR_OTHERS;
  }

  /** Each item cell gets the value of its bank. */
  Term toItems(Term perBank) {
    return perBank.select(bankOfItem);
  }

  /** {@code t_br}, by bank and then by rank. */
  Term tuning(Term order, double gradient) {
    double logGradient = Math.log(gradient);
    return Term.of(
        "tuning",
        ranks * ranks,
        (in, tuning) -> {
          Arrays.fill(tuning, 0);
          for (int bank = 0; bank < ranks; bank++) {
            double place = Math.log(Math.max(in[0][bank], 0) / (1 - gradient)) / logGradient;
            for (int rank = (int) Math.max(0, place); rank < ranks && rank < place + 1; rank++) {
              tuning[bank * ranks + rank] = Equations.clip(1.5 - 2 * Math.abs(place - rank));
            }
          }
        },
        order);
  }

  /** {@code sum_b t_br a_bp}. */
  Term up(Term tuning, Term items) {
    return Term.of(
        "byRank",
        size(),
        (in, map) -> {
          Arrays.fill(map, 0);
          for (int item = 0; item < bankOfItem.length; item++) {
            for (int rank = 0; rank < ranks; rank++) {
              map[rank * width + columnOfItem[item]] +=
                  in[0][bankOfItem[item] * ranks + rank] * in[1][item];
            }
          }
        },
        tuning,
        items);
  }

  /** {@code sum_r t_br y_rp} for each item cell. */
  Term down(Term tuning, Term map) {
    return Term.of(
        "byBank",
        itemCount(),
        (in, items) -> {
          for (int item = 0; item < items.length; item++) {
            double total = 0;
            for (int rank = 0; rank < ranks; rank++) {
              total +=
                  in[0][bankOfItem[item] * ranks + rank] * in[1][rank * width + columnOfItem[item]];
            }
            items[item] = total;
          }
        },
        tuning,
        map);
  }

  /** {@code sum_p y_rp}. */
  Term totals(Term map) {
    return map.via(Pathway.pooled(size(), width));
  }

  /** {@code max_q v_rq - v_rp + absence_r}. */
  Term mismatch(Term map, Term absence) {
    return Term.of(
        "mismatch",
        size(),
        (in, mismatch) -> {
          double[] v = in[0];
          for (int rank = 0; rank < ranks; rank++) {
            int row = rank * width;
            double most = 0;
            for (int cell = row; cell < row + width; cell++) {
              most = v[cell] > most ? v[cell] : most;
            }
            for (int cell = row; cell < row + width; cell++) {
              mismatch[cell] = most - v[cell] + in[1][rank];
            }
            mismatch[row + FOR_ANYTHING] = 0;
          }
        },
        map,
        absence);
  }

  /** Each item cell's value less its bank's mean, which is weighted by the activities. */
  Term aboveMean(Term values, Term items) {
    return Term.of(
        "aboveMean",
        itemCount(),
        (in, excess) -> {
          int end = 0;
          while (end < excess.length) {
            int first = end;
            double total = 0;
            double weighted = 0;
            for (; end < excess.length && bankOfItem[end] == bankOfItem[first]; end++) {
              total += in[1][end];
              weighted += in[1][end] * in[0][end];
            }
            double mean = total > 0 ? weighted / total : 0;
            for (int item = first; item < end; item++) {
              excess[item] = in[0][item] - mean;
            }
          }
        },
        values,
        items);
  }
}
