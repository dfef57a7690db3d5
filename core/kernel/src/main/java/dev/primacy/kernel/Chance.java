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
    return (seed, number, values) -> {
      random.setSeed(Seeds.derive(Seeds.derive(seed, input), number));
      Arrays.fill(values, 0);
      noise.draw(random, values);
    };
  }

  static Graph.Draws white(int stream) {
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

  private static final class White implements Graph.Draws, UniformRandomProvider {
    // Inputs have the streams from 0 up, and a reset takes -1.
    private final int stream;
    private final ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(this);
    private long seed;
    private long ofSeed;
    private long ofDraw;
    private long position;

    White(int number) {
      stream = -2 - number;
      ofSeed = Seeds.derive(seed, stream);
    }

    @Override
    public void draw(long newSeed, long number, double[] values) {
      if (newSeed != seed) {
        seed = newSeed;
        ofSeed = Seeds.derive(seed, stream);
      }
      ofDraw = Seeds.derive(ofSeed, number);
      position = 0;
      for (int i = 0; i < values.length; i++) {
        values[i] = normal.sample();
      }
    }

    @Override
    public long nextLong() {
      return Seeds.derive(ofDraw, position++);
    }
  }
}
