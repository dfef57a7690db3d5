package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.Random;

/** How the noise on an {@link Input} is drawn. A lambda without state will do. */
@FunctionalInterface
public interface Noise {
  /** Draws into {@code values}, which hold zeros, using no other source of chance. */
  void draw(Random random, double[] values);

  /** Independent normal values with mean 0. */
  static Noise gaussian(double standardDeviation) {
    Require.nonNegative("the standard deviation of noise", standardDeviation);
    Noise normal =
        (random, values) -> {
          for (int i = 0; i < values.length; i++) {
            values[i] = standardDeviation * random.nextGaussian();
          }
        };
    return new Chance.Centered(normal, 0);
  }

  /** Independent values spread evenly from {@code least} to {@code most}. */
  static Noise uniform(double least, double most) {
    double width = Require.nonNegative("the width of uniform noise", most - least);
    Noise even =
        (random, values) -> {
          for (int i = 0; i < values.length; i++) {
            values[i] = least + width * random.nextDouble();
          }
        };
    return new Chance.Centered(even, least + width / 2);
  }
}
