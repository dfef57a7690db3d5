package dev.primacy.kernel;

import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Filters;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** The built-in pathways that need no matrix. */
final class Pathways {
  private Pathways() {}

  /** The built-in pathways are known to be linear, and a user's are not. */
  record Supplied(
      String name,
      boolean linear,
      int sourceSize,
      int targetSize,
      Supplier<Pathway.Transmitter> transmitters)
      implements Pathway {
    Supplied {
      Require.count("the source size of " + name, sourceSize, 1, Network.MAX_VALUES);
      Require.count("the target size of " + name, targetSize, 1, Network.MAX_VALUES);
    }

    @Override
    public Transmitter newTransmitter() {
      return transmitters.get();
    }
  }

  static Pathway linear(
      String name, int sourceSize, int targetSize, Pathway.Transmitter transmitter) {
    return new Supplied(name, true, sourceSize, targetSize, () -> transmitter);
  }

  static Pathway oneToOne(double[] strengths) {
    return linear(
        "oneToOne",
        strengths.length,
        strengths.length,
        (source, target) -> {
          for (int i = 0; i < target.length; i++) {
            target[i] = strengths[i] * source[i];
          }
        });
  }

  static Pathway pooled(int sourceSize, int groupSize) {
    Require.count("groupSize", groupSize, 1, Network.MAX_VALUES);
    if (sourceSize % groupSize != 0) {
      throw new PrimacyException(sourceSize + " cells do not divide into groups of " + groupSize);
    }
    return linear(
        "pooled",
        sourceSize,
        sourceSize / groupSize,
        (source, target) -> {
          for (int group = 0; group < target.length; group++) {
            target[group] = ArrayMath.sum(source, group * groupSize, (group + 1) * groupSize);
          }
        });
  }

  static Pathway fanOut(int sourceSize, int groupSize) {
    long targetSize = (long) sourceSize * groupSize;
    return linear(
        "fanOut",
        sourceSize,
        Require.count("the target size of fanOut", targetSize, 1, Network.MAX_VALUES),
        (source, target) -> {
          for (int group = 0; group < source.length; group++) {
            Arrays.fill(target, group * groupSize, (group + 1) * groupSize, source[group]);
          }
        });
  }

  static Pathway select(int sourceSize, int[] cells) {
    for (int cell : cells) {
      Require.count("a selected cell", cell, 0, sourceSize - 1);
    }
    Pathway.Transmitter copy =
        (source, target) -> {
          for (int i = 0; i < target.length; i++) {
            target[i] = source[cells[i]];
          }
        };
    return linear(cells.length == 1 ? "cell" + cells[0] : "select", sourceSize, cells.length, copy);
  }

  static Pathway sparse(Wiring wiring, double[] strengths) {
    if (strengths.length != 1) {
      Require.sameSize("strengths", strengths.length, "the wiring", wiring.size());
    }
    double[] each = new double[wiring.size()];
    ArrayMath.spread(strengths, each);
    return linear(
        "sparse",
        wiring.sourceSize(),
        wiring.targetSize(),
        (source, target) -> Filters.forward(wiring.connections, each, source, target));
  }

  static Pathway distance(int size, int radius, IntToDoubleFunction strengthAt, boolean ring) {
    Require.count("size", size, 1, Network.MAX_VALUES);
    // On a ring, a longer reach would meet the same cell from both sides.
    Require.count("the radius on " + size + " cells", radius, 0, ring ? (size - 1) / 2 : size - 1);
    double[] strengths = new double[2 * radius + 1];
    for (int offset = -radius; offset <= radius; offset++) {
      strengths[offset + radius] =
          Require.finite("the strength at offset " + offset, strengthAt.applyAsDouble(offset));
    }
    return linear(
        ring ? "ring" : "line",
        size,
        size,
        (source, target) -> {
          Arrays.fill(target, 0);
          for (int offset = -radius; offset <= radius; offset++) {
            double strength = strengths[offset + radius];
            addShifted(source, offset, strength, target);
            if (ring && offset != 0) {
              addShifted(source, offset - Integer.signum(offset) * size, strength, target);
            }
          }
        });
  }

  private static void addShifted(double[] source, int offset, double strength, double[] target) {
    int end = Math.min(target.length, target.length + offset);
    for (int i = Math.max(0, offset); i < end; i++) {
      target[i] += strength * source[i - offset];
    }
  }
}
