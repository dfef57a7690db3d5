package dev.primacy.experiments;

import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The distribution over whole trials that a {@link TrialModel} gives for one list.
 *
 * <p>In free recall, a trial counts as its distinct list items in order, and then a stop unless all
 * came out: intrusions and repeats are removed first. In serial recall it is one response for each
 * position, with omissions and intrusions alike. Immutable.
 */
public final class Prediction {
  private static final double ROUNDING = 1e-6;

  private final TrialModel model;
  private final int length;
  private final Supplier<Retrieval> recalls;

  Prediction(TrialModel model, Parameters values, ListDesign list) {
    requireCovers(model, list);
    this.model = model;
    length = list.length();
    recalls = model.study(values, list);
  }

  /** The natural logarithm of the chance of a trial. */
  public double logLikelihood(Trial trial) {
    return logLikelihood(steps(trial));
  }

  /** The chance of each of a trial's responses, given those before it. */
  public double[] chances(Trial trial) {
    return chances(steps(trial));
  }

  /** Simulates trials, to be scored or saved like a person's. */
  public RecallData simulate(int lists, long seed) {
    Require.count("the number of lists", lists, 1, RecallData.MAX_LISTS);
    return RecallData.of(
        model.task(),
        IntStream.range(0, lists).mapToObj(i -> draw(Seeds.random(seed, i))).toList());
  }

  static Parameters changed(Parameters values, Map<String, Double> changes) {
    Parameters result = values;
    for (var change : changes.entrySet()) {
      result = result.with(change.getKey(), change.getValue());
    }
    return result;
  }

  static void requireCovers(TrialModel model, ListDesign list) {
    for (Feature feature : list.features()) {
      if (!model.features().contains(feature)) {
        String lacking = feature.name().toLowerCase(Locale.ROOT);
        throw new PrimacyException(
            model.name() + " has no term for " + lacking + ", so it cannot take " + list);
      }
    }
  }

  /** A trial as indices of the chances that {@link Retrieval#next} gives. */
  static int[] steps(Task task, Trial trial) {
    int length = trial.length();
    int[] given = trial.responses();
    if (task == Task.SERIAL) {
      return IntStream.range(0, length)
          .map(p -> p < given.length && given[p] >= 0 ? given[p] : length)
          .toArray();
    }
    IntStream items = Arrays.stream(given).filter(response -> response >= 0).distinct();
    return IntStream.concat(items, IntStream.of(length)).limit(length).toArray();
  }

  /** The trial that some steps stand for. */
  static Trial trial(int length, int[] steps) {
    int[] responses = new int[steps.length];
    Arrays.setAll(responses, i -> steps[i] == length ? Trial.OMISSION : steps[i]);
    return Trial.of(length, responses);
  }

  double logLikelihood(int[] steps) {
    double sum = 0;
    for (double chance : chances(steps)) {
      sum += Math.log(chance);
    }
    return sum;
  }

  private int[] steps(Trial trial) {
    Require.sameSize("the trial's list", trial.length(), "the list predicted", length);
    return steps(model.task(), trial);
  }

  private double[] chances(int[] steps) {
    Retrieval recall = recalls.get();
    double[] next = new double[length + 1];
    double[] chances = new double[steps.length];
    for (int output = 0; output < steps.length; output++) {
      if (output > 0) {
        recall.respond(steps[output - 1]);
      }
      ask(recall, next);
      chances[output] = next[steps[output]];
      if (chances[output] == 0) {
        // What follows an impossible response is undefined.
        break;
      }
    }
    return chances;
  }

  private Trial draw(Random random) {
    Retrieval recall = recalls.get();
    double[] next = new double[length + 1];
    int[] steps = new int[length];
    Arrays.fill(steps, length);
    for (int output = 0; output < length; output++) {
      if (output > 0) {
        recall.respond(steps[output - 1]);
      }
      ask(recall, next);
      // No item comes first, so that under one seed a small change seldom moves the stop.
      double left = random.nextDouble() - next[length];
      for (int item = 0; item < length && left >= 0; item++) {
        left -= next[item];
        steps[output] = next[item] > 0 ? item : steps[output];
      }
      if (steps[output] == length && model.task() != Task.SERIAL) {
        break;
      }
    }
    return trial(length, steps);
  }

  private void ask(Retrieval recall, double[] next) {
    recall.next(next);
    double sum = 0;
    for (double chance : next) {
      if (chance < 0) {
        throw new PrimacyException(model.name() + " gave a chance of " + Numbers.text(chance));
      }
      sum += chance;
    }
    if (Double.isNaN(sum) || Math.abs(sum - 1) > ROUNDING) {
      throw new PrimacyException(
          model.name() + " gave chances that sum to " + Numbers.text(sum) + ", not 1");
    }
  }
}
