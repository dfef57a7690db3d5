package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.FittedCurve;
import dev.primacy.kernel.support.Numbers;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a model's values must satisfy, given people's. A value that is NaN satisfies nothing. */
record Rule(String text, BiFunction<double[], double[], Finding> check) {
  record Finding(boolean holds, String text) {}

  static Rule rmseAtMost(double limit) {
    return atMost("RMSE", limit, FittedCurve::rmse);
  }

  static Rule eachWithin(double limit) {
    return atMost(
        "largest error",
        limit,
        (human, model) ->
            IntStream.range(0, human.length)
                .mapToDouble(i -> Math.abs(human[i] - model[i]))
                .max()
                .orElseThrow());
  }

  static Rule atMost(String what, double limit, ToDoubleBiFunction<double[], double[]> figure) {
    return new Rule(
        what + " at most " + Numbers.text(limit),
        (human, model) -> {
          double value = figure.applyAsDouble(human, model);
          return finding(value <= limit, what, value);
        });
  }

  static Rule atLeast(String what, double limit, ToDoubleFunction<double[]> figure) {
    return between(what, limit, Double.POSITIVE_INFINITY, figure);
  }

  static Rule between(String what, double least, double most, ToDoubleFunction<double[]> figure) {
    String range =
        Double.isFinite(most)
            ? " from " + Numbers.text(least) + " to " + Numbers.text(most)
            : " at least " + Numbers.text(least);
    return new Rule(
        what + range,
        (human, model) -> {
          double value = figure.applyAsDouble(model);
          return finding(value >= least && value <= most, what, value);
        });
  }

  static Rule shape(String what, Predicate<double[]> test) {
    return new Rule(
        what,
        (human, model) -> {
          boolean holds = test.test(model);
          return new Finding(holds, what + (holds ? ": yes" : ": no"));
        });
  }

  static Rule falls() {
    return shape(
        "falls throughout", v -> IntStream.range(1, v.length).allMatch(i -> v[i] < v[i - 1]));
  }

  Rule and(Rule other) {
    return new Rule(
        text + "; " + other.text,
        (human, model) -> {
          Finding one = check.apply(human, model);
          Finding two = other.check.apply(human, model);
          return new Finding(one.holds && two.holds, one.text + "; " + two.text);
        });
  }

  private static Finding finding(boolean holds, String what, double value) {
    return new Finding(holds, what + " " + Numbers.fixed(value, 3));
  }
}
