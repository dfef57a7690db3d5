package dev.primacy.testkit;

import static dev.primacy.testkit.Failures.text;

import dev.primacy.kernel.Condition;
import dev.primacy.kernel.DivergenceException;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The laws of a network's response to a pattern (Grossberg, 1973; Cohen and Grossberg, 1983). Each
 * check starts the network from rest, holds the pattern on its input for the given duration, and
 * raises an {@link AssertionError} that shows the case. A value that is not finite fails every
 * check. Immutable.
 */
public final class NetworkCheck {
  // Intensities go up by factors of 10. The last two make a layer stiff, so they are a last resort.
  private static final int FEWEST_DECADES = 4;
  private static final int MOST_DECADES = 6;
  private static final int SAMPLES = 200;

  private final Network network;
  private final Input input;
  private final Term layer;
  private final double[] pattern;
  private final double duration;
  private final Integrator integrator;

  private NetworkCheck(
      Network network,
      Input input,
      Term layer,
      double[] pattern,
      double duration,
      Integrator integrator) {
    Require.sameSize("the pattern", pattern.length, "the input", input.size());
    this.network = network;
    this.input = input;
    this.layer = layer;
    this.pattern = Require.allFinite("pattern", pattern);
    this.duration = Require.positive("duration", duration);
    this.integrator = integrator;
  }

  /**
   * Starts a chain of checks on a layer, which run for 10 units by the network's own integrator.
   */
  public static NetworkCheck of(Network network, Input input, Term layer, double... pattern) {
    return new NetworkCheck(network, input, layer, pattern, 10, network.integrator());
  }

  /** These checks with another duration, which should let the layer or the weights settle. */
  public NetworkCheck lasting(double time) {
    return new NetworkCheck(network, input, layer, pattern, time, integrator);
  }

  /** These checks by another method. */
  public NetworkCheck using(Integrator method) {
    return new NetworkCheck(network, input, layer, pattern, duration, method);
  }

  /** The total of the whole layer is within a range, both ends included, after every step. */
  public NetworkCheck totalStaysWithin(double lower, double upper) {
    Require.nonNegative("upper minus lower", upper - lower);
    Simulation simulation = presenting(pattern, integrator);
    Condition outside = Condition.of(layer.sum(), sum -> !(sum[0] >= lower && sum[0] <= upper));
    if (finitely(() -> simulation.runUntil(outside, duration)).reached()) {
      throw failure(
          "the total left [%s, %s] at time %s"
              .formatted(
                  Numbers.text(lower), Numbers.text(upper), Numbers.fixed(simulation.time(), 4)),
          "cells: " + text(simulation.values(layer)));
    }
    return this;
  }

  /**
   * Normalization: as the pattern grows tenfold, four to six times, the total of the whole layer
   * stays above 0 and within the capacity, and levels off: a rise is at most half of the largest.
   */
  public NetworkCheck isNormalized(double capacity) {
    Require.positive("capacity", capacity);
    double[] totals = new double[MOST_DECADES + 1];
    double largestRise = 0;
    for (int decade = 0; decade <= MOST_DECADES; decade++) {
      double intensity = Math.pow(10, decade);
      double total = sum(response(layer, times(intensity), integrator));
      if (total <= 0 || Failures.overflows(total, capacity)) {
        throw failure(
            "not normalized: at intensity %s the total is %s, outside (0, %s]"
                .formatted(Numbers.text(intensity), Numbers.text(total), Numbers.text(capacity)));
      }
      totals[decade] = total;
      double rise = total - (decade == 0 ? 0 : totals[decade - 1]);
      largestRise = Math.max(largestRise, rise);
      if (decade >= FEWEST_DECADES && rise <= largestRise / 2) {
        return this;
      }
    }
    throw failure(
        "not normalized: the total does not level off",
        "totals at intensities 1, 10, 100 and so on: " + text(totals));
  }

  /** Each cell's share of the total is the same, within the tolerance, at another intensity. */
  public NetworkCheck keepsRatiosAt(double intensity, double tolerance) {
    Require.positive("intensity", intensity);
    double[] before = shares(response(layer, pattern, integrator));
    double[] after = shares(response(layer, times(intensity), integrator));
    return requireClose(
        "ratios depend on intensity",
        "shares at 1",
        before,
        "shares at " + Numbers.text(intensity),
        after,
        tolerance);
  }

  /**
   * Every target whose weights have learned ends with the given total weight, within the tolerance.
   * It fails if none has learned.
   */
  public NetworkCheck normalizesWeights(Weights weights, double total, double tolerance) {
    Require.finite("total", total);
    Require.nonNegative("tolerance", tolerance);
    double[] before = network.simulate(integrator).values(weights);
    double[] after = response(weights, pattern, integrator);
    if (Arrays.equals(before, after)) {
      throw failure("the weights do not normalize: none of them has learned");
    }
    Wiring wiring = weights.wiring();
    for (int target = 0; target < wiring.targetSize(); target++) {
      int from = wiring.firstSynapse(target);
      int to = wiring.firstSynapse(target + 1);
      double[] own = Arrays.copyOfRange(after, from, to);
      if (!Arrays.equals(before, from, to, after, from, to)
          && Math.abs(sum(own) - total) > tolerance) {
        throw failure(
            "the weights do not normalize: those of target %s sum to %s, not %s"
                .formatted(target, Numbers.text(sum(own)), Numbers.text(total)),
            "weights: " + text(own));
      }
    }
    return this;
  }

  /**
   * Symmetry: when each cell {@code i} of the pattern moves to {@code relabelling[i]}, the response
   * moves with it. A layer with several neighbouring cells for each input moves them together.
   */
  public NetworkCheck isSymmetricUnder(int[] relabelling, double tolerance) {
    int[] cells = IntStream.range(0, pattern.length).toArray();
    if (!Arrays.equals(IntStream.of(relabelling).sorted().toArray(), cells)) {
      throw new PrimacyException(
          "a relabelling must name each of the %s cells once, but is %s"
              .formatted(cells.length, Arrays.toString(relabelling)));
    }
    if (layer.size() % pattern.length != 0) {
      throw new PrimacyException(
          "the layer has size %s, which is no multiple of the input's %s"
              .formatted(layer.size(), pattern.length));
    }
    double[] expected = moved(response(layer, pattern, integrator), relabelling);
    double[] actual = response(layer, moved(pattern, relabelling), integrator);
    return requireClose(
        "not symmetric under the relabelling " + Arrays.toString(relabelling),
        "the response, relabelled",
        expected,
        "the response to the relabelled pattern",
        actual,
        tolerance);
  }

  /**
   * A Liapunov function of the layer's activities never rises more than the tolerance above its
   * lowest value so far. It is sampled 200 times, ever more closely towards the start.
   */
  public NetworkCheck neverRaises(ToDoubleFunction<double[]> liapunov, double tolerance) {
    Require.nonNegative("tolerance", tolerance);
    Simulation simulation = presenting(pattern, integrator);
    double lowest = Double.POSITIVE_INFINITY;
    for (int sample = 0; sample <= SAMPLES; sample++) {
      double time = duration * Math.pow((double) sample / SAMPLES, 2);
      double[] cells = valuesAt(time, simulation, layer);
      double value = liapunov.applyAsDouble(cells.clone());
      if (!Double.isFinite(value) || value > lowest + tolerance) {
        String course =
            Double.isFinite(value) ? "rose from " + Numbers.text(lowest) + " to " : "is ";
        throw failure(
            "the Liapunov function "
                + course
                + Numbers.text(value)
                + " at time "
                + Numbers.fixed(time, 4),
            "cells: " + text(cells));
      }
      lowest = Math.min(lowest, value);
    }
    return this;
  }

  /**
   * The response by a method, such as {@code Integrator::rk4}, is the same within the tolerance
   * when its step is halved. It is compared at the end, so end while the layer still moves to test
   * its course.
   */
  public NetworkCheck survivesHalving(
      DoubleFunction<Integrator> method, double step, double tolerance) {
    Require.within("step", step, 0, duration);
    double[] coarse = response(layer, pattern, method.apply(step));
    double[] fine = response(layer, pattern, method.apply(step / 2));
    return requireClose(
        "the result depends on the step",
        "at step " + Numbers.text(step),
        coarse,
        "at step " + Numbers.text(step / 2),
        fine,
        tolerance);
  }

  private NetworkCheck requireClose(
      String problem,
      String name,
      double[] values,
      String otherName,
      double[] others,
      double tolerance) {
    Require.nonNegative("tolerance", tolerance);
    for (int cell = 0; cell < values.length; cell++) {
      double distance = Math.abs(values[cell] - others[cell]);
      if (distance > tolerance) {
        throw failure(
            problem + ": cell " + cell + " differs by " + Numbers.text(distance),
            name + ": " + text(values),
            otherName + ": " + text(others));
      }
    }
    return this;
  }

  private double[] response(Term term, double[] stimulus, Integrator method) {
    return valuesAt(duration, presenting(stimulus, method), term);
  }

  private Simulation presenting(double[] stimulus, Integrator method) {
    Simulation simulation = network.simulate(method);
    simulation.set(input, stimulus);
    return simulation;
  }

  private double[] valuesAt(double time, Simulation simulation, Term term) {
    double[] values =
        finitely(
            () -> {
              simulation.run(Math.max(0, time - simulation.time()));
              return simulation.values(term);
            });
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw failure("a value is not finite", "cells: " + text(values));
    }
    return values;
  }

  private <T> T finitely(Supplier<T> run) {
    try {
      return run.get();
    } catch (DivergenceException diverged) {
      throw new AssertionError(
          failure("the run diverged: " + diverged.getMessage()).getMessage(), diverged);
    }
  }

  private double[] shares(double[] activities) {
    double total = Arrays.stream(activities).map(Math::abs).sum();
    if (total == 0) {
      throw failure("there are no ratios: the layer is at 0");
    }
    return Arrays.stream(activities).map(activity -> activity / total).toArray();
  }

  private double[] times(double intensity) {
    return Arrays.stream(pattern).map(value -> value * intensity).toArray();
  }

  private AssertionError failure(String problem, String... details) {
    var message = new StringBuilder(problem + "\n  pattern: " + text(pattern));
    for (String detail : details) {
      message.append("\n  ").append(detail);
    }
    return new AssertionError(message.toString());
  }

  private static double[] moved(double[] values, int[] relabelling) {
    int width = values.length / relabelling.length;
    double[] moved = new double[values.length];
    for (int cell = 0; cell < relabelling.length; cell++) {
      System.arraycopy(values, cell * width, moved, relabelling[cell] * width, width);
    }
    return moved;
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
