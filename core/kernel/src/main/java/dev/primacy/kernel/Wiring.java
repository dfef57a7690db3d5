package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Connections;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;

/**
 * Which source cells have a synapse on which target cells. Synapses are numbered target by target,
 * and within a target in the order of its sources. Immutable.
 */
public final class Wiring {
  private final int sourceSize;
  private final int targetSize;
  private final int size;
  final Connections connections;

  private Wiring(int sourceSize, int targetSize, int size, int[] firstOfTarget, int[] sources) {
    this.sourceSize = sourceSize;
    this.targetSize = targetSize;
    this.size = size;
    connections = new Connections(sourceSize, targetSize, firstOfTarget, sources);
  }

  /** Every source reaches every target. */
  public static Wiring dense(int sourceSize, int targetSize) {
    requireEnds(sourceSize, targetSize);
    int size = requireSize((long) sourceSize * targetSize);
    return new Wiring(sourceSize, targetSize, size, new int[0], new int[0]);
  }

  /** Target {@code j} is reached by the sources in {@code sourcesOfTarget[j]}, each named once. */
  public static Wiring sparse(int sourceSize, int[][] sourcesOfTarget) {
    int targetSize = sourcesOfTarget.length;
    requireEnds(sourceSize, targetSize);
    int size = requireSize(Arrays.stream(sourcesOfTarget).mapToLong(row -> row.length).sum());
    int[] first = new int[targetSize + 1];
    int[] sources = new int[size];
    int[] lastSeenBy = new int[sourceSize];
    Arrays.fill(lastSeenBy, -1);
    for (int target = 0; target < targetSize; target++) {
      int synapse = first[target];
      for (int source : sourcesOfTarget[target]) {
        if (lastSeenBy[Require.count("a wired source", source, 0, sourceSize - 1)] == target) {
          throw new PrimacyException("target " + target + " lists source " + source + " twice");
        }
        lastSeenBy[source] = target;
        sources[synapse++] = source;
      }
      first[target + 1] = synapse;
    }
    return new Wiring(sourceSize, targetSize, size, first, sources);
  }

  /** The number of sending cells. */
  public int sourceSize() {
    return sourceSize;
  }

  /** The number of receiving cells. */
  public int targetSize() {
    return targetSize;
  }

  /** The number of synapses. */
  public int size() {
    return size;
  }

  /** The number of a target's first synapse; for {@link #targetSize()}, the end of the last. */
  public int firstSynapse(int target) {
    Require.count("target", target, 0, targetSize);
    return connections.firstSynapse(target);
  }

  /** The source cell of a synapse. */
  public int source(int synapse) {
    Require.count("synapse", synapse, 0, size - 1);
    return connections.source(synapse);
  }

  /** One value per synapse laid out as {@code [target][source]}, with 0 where there is none. */
  public double[][] toMatrix(double[] perSynapse) {
    Require.sameSize("the array of values", perSynapse.length, "the wiring", size);
    Require.count("the size of the matrix", (long) sourceSize * targetSize, 1, Network.MAX_VALUES);
    double[][] matrix = new double[targetSize][sourceSize];
    for (int target = 0; target < targetSize; target++) {
      for (int k = firstSynapse(target); k < firstSynapse(target + 1); k++) {
        matrix[target][source(k)] = perSynapse[k];
      }
    }
    return matrix;
  }

  /** Whether a term reads the ends of no other synapses than these. */
  @SuppressWarnings("ReferenceEquality") // Each wiring has connections of its own.
  boolean carries(Term term) {
    return term.synapses() == null || term.synapses() == connections;
  }

  private static void requireEnds(int sourceSize, int targetSize) {
    Require.count("sourceSize", sourceSize, 1, Network.MAX_VALUES);
    Require.count("targetSize", targetSize, 1, Network.MAX_VALUES);
  }

  private static int requireSize(long size) {
    return Require.count("the number of synapses", size, 1, Network.MAX_VALUES);
  }
}
