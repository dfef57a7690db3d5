package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.Arrays;

/** Values added to some cells of an input during {@code [onset, end)}. Immutable. */
final class Pulse {
  final double onset;
  final double end;
  // Empty when the values cover the whole input.
  final int[] cells;
  final double[] values;

  Pulse(double onset, double end, int[] cells, double[] values) {
    this.onset = onset;
    this.end = end;
    this.cells = cells;
    this.values = values;
  }

  Pulse delayed(double delay) {
    return new Pulse(onset + delay, end + delay, cells, values);
  }

  Pulse lasting(double time) {
    return new Pulse(onset, onset + time, cells, values);
  }

  Pulse times(double amplitude) {
    double[] scaled = Arrays.stream(values).map(value -> value * amplitude).toArray();
    return new Pulse(onset, end, cells, Require.allFinite("pattern", scaled));
  }

  void requireFits(Input input) {
    if (cells.length == 0) {
      Require.sameSize("the pattern", values.length, "input " + input.brief(), input.size());
    }
    for (int cell : cells) {
      if (cell < 0 || cell >= input.size()) {
        throw new PrimacyException(
            "the stimulus is for cell "
                + cell
                + ", but input "
                + input.brief()
                + " has size "
                + input.size());
      }
    }
  }

  void addTo(double[] input) {
    for (int k = 0; k < values.length; k++) {
      input[cells.length == 0 ? k : cells[k]] += values[k];
    }
  }
}
