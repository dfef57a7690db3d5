package dev.primacy.speech;

import static dev.primacy.speech.Settings.BARE_COST;
import static dev.primacy.speech.Settings.DECAY;
import static dev.primacy.speech.Settings.ITEM_GAIN;
import static dev.primacy.speech.Settings.MISMATCH_COST;
import static dev.primacy.speech.Settings.SIGNAL_SCALE;
import static dev.primacy.speech.Settings.SLEEP;

import dev.primacy.kernel.support.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Leaves out the cells that would stay below 0, where they send no signal. It only saves time. A
 * cell sleeps if its cost, with that of its mismatch,
 *
 * <ul>
 *   <li>is well above that of bare items on the same ranks; or
 *   <li>is above that of a cell on the same items, and no longer than itself, by {@code c0 (A + 2
 *       excitation)}. The two get the same excitation and masking, so this one settles below 0
 *       while the other is below {@code c0}, where masking holds it.
 * </ul>
 */
final class SleepRule {
  private static final double SLACK = 0.5;

  /** The cells that stay awake whatever they cost. */
  interface Watched {
    boolean anyAmong(int start, int firstChunk, int endChunk);
  }

  /** Feedback can move the mismatch of an unclear sound, so it is known within bounds. */
  private record Candidate(AwakeCell cell, double leastCost, double mostCost, boolean kept) {}

  private final Chunks chunks;
  private final double decay;
  private final double itemGain;
  private final double mismatchCost;
  private final double signalScale;
  private final double bareCost;
  private final boolean enabled;
  private final double leastCost;
  private final int symbols;

  SleepRule(Chunks chunks, int symbols, Parameters parameters) {
    this.chunks = chunks;
    this.symbols = symbols;
    decay = parameters.get(DECAY);
    itemGain = parameters.get(ITEM_GAIN);
    mismatchCost = parameters.get(MISMATCH_COST);
    signalScale = parameters.get(SIGNAL_SCALE);
    bareCost = parameters.get(BARE_COST);
    enabled = parameters.get(SLEEP) > 0;
    leastCost =
        IntStream.range(0, chunks.count()).mapToDouble(k -> chunks.get(k).cost).min().orElseThrow();
  }

  /**
   * The cells to simulate, by start and then by chunk. Those among {@code earlier} keep their
   * state, and the others start at rest.
   */
  List<AwakeCell> awake(Memory memory, List<AwakeCell> earlier, Watched watched) {
    return new Scan(memory, earlier, watched).cells();
  }

  private double penalty(double mismatch) {
    return mismatchCost * mismatch * (1 + mismatch) / 2;
  }

  /** One pass over all chunks at all ranks in use. */
  private final class Scan {
    private final List<Sound> sounds;
    private final double[][] shares;
    private final double[] largestShares;
    private final List<AwakeCell> earlier;
    private final Watched watched;
    private int nextEarlier;

    Scan(Memory memory, List<AwakeCell> earlier, Watched watched) {
      this.earlier = earlier;
      this.watched = enabled ? watched : (start, first, end) -> true;
      sounds = memory.banks.stream().map(bank -> bank.sound).toList();
      shares = new double[sounds.size()][symbols];
      largestShares = new double[sounds.size()];
      for (int rank = 0; rank < shares.length; rank++) {
        Sound sound = sounds.get(rank);
        for (int k = 0; k < sound.symbols.length; k++) {
          shares[rank][sound.symbols[k]] = sound.shares[k];
        }
        largestShares[rank] = Arrays.stream(sound.shares).max().orElseThrow();
      }
    }

    List<AwakeCell> cells() {
      List<AwakeCell> cells = new ArrayList<>();
      for (int start = 0; start < sounds.size(); start++) {
        int index = 0;
        double best = Double.POSITIVE_INFINITY;
        while (index < chunks.count()) {
          int size = chunks.get(index).size();
          int heard = Math.min(size, sounds.size() - start);
          List<Candidate> rivals = new ArrayList<>();
          while (index < chunks.count() && chunks.get(index).size() == size) {
            index = addCohort(start, index, heard, rivals);
          }
          // Cells that reach beyond the last item all cover the same items.
          best = heard < size ? best : Double.POSITIVE_INFINITY;
          for (Candidate rival : rivals) {
            best = Math.min(best, rival.mostCost);
          }
          double limit = best + signalScale * (decay + 2 * itemGain * heard);
          for (Candidate rival : rivals) {
            if (rival.kept || rival.leastCost <= limit) {
              cells.add(rival.cell);
            }
          }
        }
      }
      return cells;
    }

    /** Adds the cells that expect the same of the ranks heard, and returns the next chunk. */
    private int addCohort(int start, int first, int heard, List<Candidate> rivals) {
      int[] expected = chunks.get(first).expected;
      double room = bareCost * heard + SLACK;
      double least = 0;
      double now = 0;
      double most = 0;
      for (int k = 0; k < heard && expected[0] != Chunk.ANYTHING; k++) {
        int rank = start + k;
        double share = Math.max(shares[rank][expected[2 * k]], shares[rank][expected[2 * k + 1]]);
        least += share > 0 ? 0 : largestShares[rank];
        now += largestShares[rank] - share;
        most += share == 1 ? 0 : 1;
        if (leastCost + penalty(now) > room) {
          // No word that begins like this can do better.
          int end = chunks.endOfCohort(first, k + 1);
          if (!watched.anyAmong(start, first, end)) {
            return end;
          }
        }
      }
      int end = chunks.endOfCohort(first, heard);
      int index = first;
      while (index < end) {
        Chunk chunk = chunks.get(index);
        int count = 1;
        while (index + count < end && chunks.get(index + count).cost == chunk.cost) {
          count++;
        }
        boolean wanted = watched.anyAmong(start, index, index + count);
        if (wanted || chunk.cost + penalty(now) <= room) {
          var cell = new AwakeCell(start, index, count, chunk, chunk.rest(decay));
          inherit(cell);
          boolean kept = wanted || cell.activity > 0;
          rivals.add(
              new Candidate(cell, chunk.cost + penalty(least), chunk.cost + penalty(most), kept));
        }
        index += count;
      }
      return end;
    }

    private void inherit(AwakeCell cell) {
      while (nextEarlier < earlier.size()
          && earlier.get(nextEarlier).comesBefore(cell.start, cell.first)) {
        nextEarlier++;
      }
      if (nextEarlier < earlier.size()
          && earlier.get(nextEarlier).standsFor(cell.start, cell.first)) {
        cell.activity = earlier.get(nextEarlier).activity;
        cell.gate = earlier.get(nextEarlier).gate;
      }
    }
  }
}
