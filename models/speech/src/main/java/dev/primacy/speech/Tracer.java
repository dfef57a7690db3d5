package dev.primacy.speech;

import static dev.primacy.speech.Settings.DECAY;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Records the activities of given cells. */
final class Tracer implements Observer {
  private static final double SAMPLES_PER_UNIT = 50;
  private static final int MAX_VALUES = 5_000_000;

  private final List<Cell> traced;
  private final int[] chunkIndices;
  private final double[] resting;
  private final List<double[]> samples = new ArrayList<>();

  Tracer(StreamingField field, List<Cell> traced) {
    this.traced = traced;
    chunkIndices = traced.stream().mapToInt(field.chunks::indexOf).toArray();
    resting = new double[traced.size()];
    for (int k = 0; k < resting.length; k++) {
      resting[k] = field.chunks.get(chunkIndices[k]).rest(field.parameters().get(DECAY));
    }
  }

  @Override
  public double nextTime() {
    return samples.size() / SAMPLES_PER_UNIT;
  }

  @Override
  public boolean watches(long item, int firstChunk, int endChunk) {
    for (int k = 0; k < chunkIndices.length; k++) {
      if (traced.get(k).start() == item
          && chunkIndices[k] >= firstChunk
          && chunkIndices[k] < endChunk) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void sample(List<AwakeCell> cells, double[] activities, long erased) {
    if ((samples.size() + 1L) * resting.length > MAX_VALUES) {
      throw new PrimacyException(
          "a trace holds at most " + MAX_VALUES + " values; trace fewer cells or a shorter input");
    }
    double[] sample = resting.clone();
    for (int j = 0; j < activities.length; j++) {
      for (int k = 0; k < sample.length; k++) {
        if (cells.get(j).standsFor(traced.get(k).start() - erased, chunkIndices[k])) {
          sample[k] = activities[j];
        }
      }
    }
    samples.add(sample);
  }

  Recording recording() {
    double[] times = new double[samples.size()];
    Arrays.setAll(times, k -> k / SAMPLES_PER_UNIT);
    return Recording.of("c", times, samples.toArray(double[][]::new))
        .labelled(traced.stream().map(Cell::toString).toList());
  }
}
