package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Settings.DECAY;
import static dev.primacy.maskingfield.Settings.FILTER_GAIN;
import static dev.primacy.maskingfield.Settings.FLOOR;
import static dev.primacy.maskingfield.Settings.ITEM_SURROUND;
import static dev.primacy.maskingfield.Settings.STEP;

import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Decides which cells can never again be above 0 in the trial of one list. Such a cell sends no
 * signal and does not learn, so leaving it out changes nothing.
 *
 * <p>A cell at or below 0 has an excitation of at most {@code e = B max(sum W) max(x)}. A stored
 * item is a <em>guard</em> if {@code F L x Z >= e} from the end of its pulse on: a cell that lacks
 * it then has {@code dc/dt <= 0} at {@code c = 0}. Before that, {@code dc/dt <= e - (A + e) c}, so
 * a cell that is low enough cannot reach 0 in time. Without guards, no cell sleeps.
 */
final class SleepRule {
  // The extremes of x are sampled at whole steps, and the integrator also looks halfway.
  private static final double MARGIN = 1.1;

  private final Circuit circuit;
  private final int[] list;
  private final int[] guardPositions;
  private final double step;
  private final double ceiling;
  private final double distanceKeptPerStep;

  SleepRule(Circuit circuit, int[] list, MemoryCourse stored, boolean allowed) {
    this.circuit = circuit;
    this.list = list;
    Parameters parameters = circuit.parameters;
    double mostActivity = Arrays.stream(stored.highest).max().orElseThrow();
    double excitation =
        MARGIN * parameters.get(FILTER_GAIN) * circuit.mostTotalWeight * mostActivity;
    double gain = parameters.get(FLOOR) * parameters.get(ITEM_SURROUND);
    guardPositions =
        IntStream.range(0, allowed ? list.length : 0)
            .filter(
                k ->
                    gain * stored.lowest[k] * circuit.memory.lowestGate(stored.highest[k])
                        >= excitation)
            .toArray();
    step = parameters.get(STEP);
    double rate = parameters.get(DECAY) + excitation;
    ceiling = excitation == 0 ? 0 : excitation / rate;
    // Euler's step is the bound, because the integrator's own is never longer.
    distanceKeptPerStep = Math.max(0, 1 - step * rate);
  }

  /** The cells that can rise, among all at rest before the first pulse. */
  IntStream awakeAtOnset() {
    // Nothing excites a cell that lacks the first item until that item is stored.
    boolean guarded = guardPositions.length > 0 && guardPositions[0] == 0;
    return guarded ? circuit.index.candidates(list[0]) : circuit.index.candidates();
  }

  /** The cells that can rise, among all at rest when the last pulse has ended. */
  IntStream awakeAtEnd(Chunk[] chunks) {
    return circuit
        .index
        .candidates(IntStream.of(guardPositions).map(k -> list[k]).toArray())
        .filter(cell -> firstLackedGuard(chunks[cell]) == guardPositions.length);
  }

  /** A place in {@link #levels}: the first guard that the cell lacks, or the last place if none. */
  int firstLackedGuard(Chunk chunk) {
    int guard = 0;
    while (guard < guardPositions.length && chunk.placeOf(list[guardPositions[guard]]) >= 0) {
      guard++;
    }
    return guard;
  }

  /** For each guard, the activity at or below which a cell that lacks it may now go to sleep. */
  double[] levels(double now) {
    double[] levels = new double[guardPositions.length + 1];
    for (int guard = 0; guard < guardPositions.length; guard++) {
      double steps = Math.ceil((circuit.memory.offset(guardPositions[guard]) - now) / step);
      levels[guard] = steps <= 0 ? 0 : ceiling - ceiling / Math.pow(distanceKeptPerStep, steps);
    }
    levels[guardPositions.length] = Double.NEGATIVE_INFINITY;
    return levels;
  }
}
