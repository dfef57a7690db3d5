package dev.primacy.kernel.internal.graph;

/**
 * Synapses, numbered target by target.
 *
 * @param firstOfTarget each target's first synapse, and the end; empty when every pair is wired
 * @param sourceOfSynapse empty when every pair is wired
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Connections(
    int sourceSize, int targetSize, int[] firstOfTarget, int[] sourceOfSynapse) {

  public boolean isDense() {
    return firstOfTarget.length == 0;
  }

  public int firstSynapse(int target) {
    return isDense() ? target * sourceSize : firstOfTarget[target];
  }

  public int source(int synapse) {
    return isDense() ? synapse % sourceSize : sourceOfSynapse[synapse];
  }
}
