package dev.primacy.speech;

import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Term;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The pathways between the ranks and the awake cells that cover them. Cells that cover the same
 * ranks and mismatch alike have one <em>profile</em>, whose inputs are computed once for all of
 * them.
 */
final class Coverage {
  private static final double TIE = 1e-9;

  private record Profile(int start, int size, int leaf) {}

  /** The number of cells that start at rank 0; they come first. */
  final int heads;

  private final RankMap map;
  private final ExpectationTree tree;
  private final int[] profileOfCell;
  private final double[] counts;
  // The ends of the runs of cells that cover the same ranks.
  private final int[] runEnds;

  // By profile. Its ranks end with the last that has been heard.
  private final int[] starts;
  private final int[] ends;
  private final int[] sizes;
  private final int[] leaves;

  Coverage(List<AwakeCell> cells, RankMap map) {
    this.map = map;
    tree = new ExpectationTree(cells, map);
    heads = (int) cells.stream().filter(cell -> cell.start == 0).count();
    counts = cells.stream().mapToDouble(cell -> cell.count).toArray();
    Map<Profile, Integer> numbers = new LinkedHashMap<>();
    profileOfCell = new int[cells.size()];
    for (int j = 0; j < profileOfCell.length; j++) {
      var profile = new Profile(cells.get(j).start, cells.get(j).chunk.size(), tree.leaf(j));
      profileOfCell[j] = numbers.computeIfAbsent(profile, any -> numbers.size());
    }
    Set<Profile> profiles = numbers.keySet();
    starts = profiles.stream().mapToInt(Profile::start).toArray();
    sizes = profiles.stream().mapToInt(Profile::size).toArray();
    ends = profiles.stream().mapToInt(p -> Math.min(map.ranks, p.start + p.size)).toArray();
    leaves = profiles.stream().mapToInt(Profile::leaf).toArray();
    runEnds =
        IntStream.rangeClosed(1, counts.length)
            .filter(j -> j == counts.length || !coverAlike(profileOfCell[j - 1], profileOfCell[j]))
            .toArray();
  }

  /** Each cell gets the value of its profile. */
  Term toCells(Term perProfile) {
    return perProfile.select(profileOfCell);
  }

  /** {@code sum_{r in J} y_r} for each profile. */
  Term over(Term perRank) {
    return between("overRanks", perRank, starts, ends);
  }

  /** {@code sum_{r >= n + d - 1} y_r} for each cell at rank 0. */
  Term behind(Term perRank, int lookAhead) {
    int[] from = new int[heads];
    int[] to = new int[heads];
    Arrays.setAll(from, j -> Math.min(map.ranks, sizeOf(j) + lookAhead - 1));
    Arrays.fill(to, map.ranks);
    return between("behind", perRank, from, to);
  }

  /** The total signal of the cells that cover each rank. */
  Term covering(Term signal) {
    return Term.of(
        "covering",
        map.ranks,
        (in, cover) -> {
          Arrays.fill(cover, 0);
          double[] signals = in[0];
          int j = 0;
          for (int end : runEnds) {
            int profile = profileOfCell[j];
            double total = 0;
            for (; j < end; j++) {
              total += signals[j];
            }
            for (int rank = starts[profile]; total > 0 && rank < ends[profile]; rank++) {
              cover[rank] += total;
            }
          }
        },
        signal.times(Term.constant(counts)));
  }

  /** {@code m} for each profile. At a rank that is still empty, the mismatch is the pause. */
  Term mismatch(Term mismatchMap, Term pause) {
    double[] unheard = new double[sizes.length];
    Arrays.setAll(unheard, profile -> starts[profile] + sizes[profile] - ends[profile]);
    return tree.mismatch(mismatchMap).select(leaves).plus(pause.times(Term.constant(unheard)));
  }

  /** The total resonance of the cells that expect each symbol at each rank. */
  Term expectation(Term resonance) {
    return tree.expectation(resonance.times(Term.constant(Arrays.copyOf(counts, heads))));
  }

  /** 1 for each bank that is tuned to a rank of the cell with the lowest gate, and else 0. */
  Term banksOfLowest(Term gates, Term tuning) {
    return Term.of(
        "banksOfLowest",
        map.ranks,
        (in, banks) -> {
          int end = ends[profileOfCell[lowest(in[0])]];
          Arrays.setAll(
              banks,
              b ->
                  Arrays.stream(in[1], b * map.ranks, b * map.ranks + end).anyMatch(t -> t > 0.5)
                      ? 1
                      : 0);
        },
        gates,
        tuning);
  }

  /** The cell with the lowest gate; of several, the first of the longest. */
  int lowest(double[] gates) {
    int best = 0;
    for (int j = 1; j < heads; j++) {
      if (gates[j] < gates[best] + (sizeOf(j) > sizeOf(best) ? TIE : -TIE)) {
        best = j;
      }
    }
    return best;
  }

  private boolean coverAlike(int profile, int other) {
    return starts[profile] == starts[other] && ends[profile] == ends[other];
  }

  private int sizeOf(int cell) {
    return sizes[profileOfCell[cell]];
  }

  private Term between(String name, Term perRank, int[] from, int[] to) {
    Pathway.Transmitter accumulate =
        (values, running) -> {
          running[0] = 0;
          for (int rank = 0; rank < values.length; rank++) {
            running[rank + 1] = running[rank] + values[rank];
          }
        };
    Pathway.Transmitter subtract =
        (running, totals) -> {
          for (int j = 0; j < totals.length; j++) {
            totals[j] = running[to[j]] - running[from[j]];
          }
        };
    return perRank
        .via(Pathway.of("running", map.ranks, map.ranks + 1, accumulate))
        .via(Pathway.of(name, map.ranks + 1, from.length, subtract));
  }
}
