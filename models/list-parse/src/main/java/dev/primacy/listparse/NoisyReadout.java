package dev.primacy.listparse;

import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;
import java.util.Random;

/** Recall from one stored pattern: Gaussian noise on each activity, then a threshold. */
final class NoisyReadout {
  final double[] activity;
  final double noise;
  final double threshold;

  NoisyReadout(Parameters parameters, double[] activity) {
    this.activity = activity;
    noise = parameters.get(Settings.NOISE);
    double total = Arrays.stream(activity).sum();
    threshold =
        parameters.get(Settings.THRESHOLD)
            + parameters.get(Settings.THRESHOLD_PER_TOTAL) * total
            + parameters.get(Settings.THRESHOLD_PER_MEAN) * total / Math.max(1, activity.length);
  }

  /** The probability that a position's noisy activity exceeds a level. */
  double above(int position, double level) {
    double margin = activity[position] - level;
    if (noise == 0) {
      return margin > 0 ? 1 : 0;
    }
    return StandardNormal.cumulative(margin / noise);
  }

  /** The probability that each position passes the threshold. */
  double[] probabilities() {
    double[] probabilities = new double[activity.length];
    Arrays.setAll(probabilities, p -> above(p, threshold));
    return probabilities;
  }

  /** The positions that pass on one trial, strongest first. Always one draw per position. */
  int[] draw(Random random) {
    int[] ranked = new int[activity.length];
    double[] strength = new double[activity.length];
    int count = 0;
    for (int p = 0; p < activity.length; p++) {
      double noisy = activity[p] + noise * random.nextGaussian();
      if (noisy > threshold) {
        int slot = count++;
        for (; slot > 0 && strength[slot - 1] < noisy; slot--) {
          strength[slot] = strength[slot - 1];
          ranked[slot] = ranked[slot - 1];
        }
        strength[slot] = noisy;
        ranked[slot] = p;
      }
    }
    return count == ranked.length ? ranked : Arrays.copyOf(ranked, count);
  }
}
