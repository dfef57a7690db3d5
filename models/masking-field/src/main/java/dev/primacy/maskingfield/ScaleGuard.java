package dev.primacy.maskingfield;

import dev.primacy.kernel.Condition;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Numbers;
import java.util.Arrays;

/** Refuses a choice that is made on a gradient which depleted gates have reversed. */
final class ScaleGuard {
  // Within this factor of the field's own memory, only near ties change places, as they do there.
  private static final double OWN_SCALE = 2;

  private ScaleGuard() {}

  /** The same layers, with a condition of choice that raises the refusal. */
  static MaskingFieldLayers guarding(MaskingFieldLayers layers, Term memory, Circuit circuit) {
    double[] own = circuit.memory.stored(Math.min(memory.size(), 10)).highest;
    double limit = OWN_SCALE * Arrays.stream(own).max().orElseThrow();
    double threshold = circuit.parameters.get(Settings.THRESHOLD);
    Condition chosen =
        Condition.of(
            Term.concat(memory, layers.gates(), layers.cells().max()),
            values -> {
              boolean above = values[values.length - 1] > threshold;
              if (above) {
                requireOrderKept(values, memory.size(), limit);
              }
              return above;
            });
    return new MaskingFieldLayers(
        layers.cells(), layers.gates(), layers.weights(), layers.enabled(), chosen);
  }

  /** The values are {@code x} and then {@code Z}. */
  private static void requireOrderKept(double[] values, int size, double limit) {
    for (int i = 0; i < size; i++) {
      for (int k = 0; values[i] > limit && k < size; k++) {
        if (values[k] < values[i] && values[k] * values[size + k] > values[i] * values[size + i]) {
          throw new PrimacyException(
              "an activity of %s has depleted the field's gates and reversed the stored order"
                      .formatted(Numbers.fixed(values[i], 3))
                  + "; give addTo the memory's MemoryCells, which it scales");
        }
      }
    }
  }
}
