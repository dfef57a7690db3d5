package dev.primacy.benchmarks;

import dev.primacy.kernel.Pathway;
import dev.primacy.maskingfield.Chunk;
import java.util.Arrays;
import java.util.List;

/** The masking surround as the paper writes it: a sum over every pair of cells. */
final class DenseSurround {
  private DenseSurround() {}

  static Pathway among(List<Chunk> chunks) {
    int size = chunks.size();
    long[] items =
        chunks.stream()
            .mapToLong(chunk -> Arrays.stream(chunk.items()).mapToLong(i -> 1L << i).sum())
            .toArray();
    // Floats hold these small whole numbers exactly, and halve the traffic from memory.
    float[][] strengths = new float[size][size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        int shared = Long.bitCount(items[j] & items[k]);
        strengths[j][k] = j == k ? 0 : (float) (Long.bitCount(items[k]) * (1 + shared));
      }
    }
    return Pathway.of(
        "denseSurround",
        size,
        size,
        (source, target) -> Arrays.setAll(target, j -> dot(strengths[j], source)));
  }

  private static double dot(float[] row, double[] source) {
    double a = 0;
    double b = 0;
    double c = 0;
    int k = 0;
    for (; k < row.length - 2; k += 3) {
      a += row[k] * source[k];
      b += row[k + 1] * source[k + 1];
      c += row[k + 2] * source[k + 2];
    }
    for (; k < row.length; k++) {
      a += row[k] * source[k];
    }
    return a + b + c;
  }
}
