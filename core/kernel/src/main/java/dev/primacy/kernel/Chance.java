package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.support.Seeds;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The draws of noise. Each has a stream of its own, named by the seed, the noise and the draw's
 * number, so there is no random state to save. The algorithms are the same on every JDK.
 */
final class Chance {
  private static final int DRAWS_FOR_A_MEAN = 10_000;
  private static final double STANDARD_ERRORS = 5;

  private Chance() {}

  /** A noise whose mean is known. */
  record Centered(Noise noise, double mean) implements Noise {
    @Override
    public void draw(Random random, double[] values) {
      noise.draw(random, values);
    }
  }

  static Graph.Draws held(Noise noise, int input) {
    var random = new Random(0);
    return new Graph.Draws() {
      @Override
      public long key(long seed) {
        return Seeds.derive(seed, input);
      }

      @Override
      public void draw(long key, long number, double[] values) {
        random.setSeed(Seeds.derive(key, number));
        Arrays.fill(values, 0);
        noise.draw(random, values);
      }
    };
  }

  static Graph.WhiteDraws white(int stream) {
    return new White(stream);
  }

  /** The mean of a user's own noise comes from a sample, and is 0 unless that shows otherwise. */
  static double[] mean(Noise noise, Input input) {
    double[] mean = new double[input.size()];
    if (noise instanceof Centered centered) {
      Arrays.fill(mean, centered.mean());
      return mean;
    }
    Graph.Draws draws = held(noise, input.index);
    double[] values = new double[mean.length];
    double[] meanSquare = new double[mean.length];
    for (int number = 0; number < DRAWS_FOR_A_MEAN; number++) {
      draws.draw(0, number, values);
      for (int i = 0; i < mean.length; i++) {
        mean[i] += values[i] / DRAWS_FOR_A_MEAN;
        meanSquare[i] += values[i] * values[i] / DRAWS_FOR_A_MEAN;
      }
    }
    Arrays.setAll(
        mean,
        i ->
            Math.abs(mean[i]) < STANDARD_ERRORS * Math.sqrt(meanSquare[i] / DRAWS_FOR_A_MEAN)
                ? 0
                : mean[i]);
    return mean;
  }

  /** One stream of SplitMix64 (Steele, Lea and Flood, 2014), with a stretch for each draw. */
  private static final class White implements Graph.WhiteDraws, UniformRandomProvider {
    private static final long STRIDE = 0x9e3779b97f4a7c15L;
    // Long enough for the largest layer, and short enough for the longest run.
    private static final long STRETCH = STRIDE << 28;

    private final int stream;
    private final ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(this);
    private long position;

    White(int number) {
      // Inputs have the streams from 0 up, and a reset takes -1.
      stream = -2 - number;
    }

    @Override
    public long key(long seed) {
      return Seeds.derive(seed, stream);
    }

    @Override
    public void draw(long key, long number, double[] values) {
      position = place(key, number);
      for (int i = 0; i < values.length; i++) {
        values[i] = normal.sample();
      }
    }

    @Override
    public long place(long key, long number) {
      return key + number * STRETCH;
    }

    @Override
    public void drawAt(long[] places, double[] values) {
      for (int i = 0; i < values.length; i++) {
        position = places[i];
        values[i] = normal.sample();
        places[i] = position;
      }
    }

    @Override
    public long nextLong() {
      position += STRIDE;
      long bits = (position ^ (position >>> 30)) * 0xbf58476d1ce4e5b9L;
      bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
      return bits ^ (bits >>> 31);
    }
  }
}
