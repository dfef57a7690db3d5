package dev.primacy.speech;

/**
 * A chunk cell that is being simulated. It stands for a run of chunks that agree in size, in cost
 * and in all that they expect of the ranks heard so far, since their activities are equal.
 */
final class AwakeCell {
  final int start;
  final int first;
  final int count;
  final Chunk chunk;
  double activity;
  double gate = 1;

  AwakeCell(int start, int first, int count, Chunk chunk, double activity) {
    this.start = start;
    this.first = first;
    this.count = count;
    this.chunk = chunk;
    this.activity = activity;
  }

  boolean standsFor(long rank, int chunkIndex) {
    return rank == start && chunkIndex >= first && chunkIndex < first + count;
  }

  boolean comesBefore(int rank, int chunkIndex) {
    return start < rank || (start == rank && first + count <= chunkIndex);
  }
}
