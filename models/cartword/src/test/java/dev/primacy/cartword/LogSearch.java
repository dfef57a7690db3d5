package dev.primacy.cartword;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;

/** A seeded CMA-ES search over the logarithms of named parameters. */
record LogSearch(List<Free> free) {
  /** A parameter, where its search starts, and the first step in its logarithm. */
  record Free(String name, double start, double spread) {}

  private static final int POPULATION = 12;

  Map<String, Double> start() {
    return values(new double[free.size()]);
  }

  Map<String, Double> minimize(
      ToDoubleFunction<Map<String, Double>> loss, int generations, long seed) {
    double[] ones = new double[free.size()];
    Arrays.fill(ones, 1);
    // The small pull towards the start settles values that the loss does not care about.
    var objective =
        new ObjectiveFunction(
            x -> loss.applyAsDouble(values(x)) + 1e-4 * Arrays.stream(x).map(v -> v * v).sum());
    return values(
        new CMAESOptimizer(generations, 0, true, 0, 0, new MersenneTwister(seed), false, null)
            .optimize(
                MaxEval.unlimited(),
                objective,
                GoalType.MINIMIZE,
                new InitialGuess(new double[free.size()]),
                SimpleBounds.unbounded(free.size()),
                new CMAESOptimizer.Sigma(ones),
                new CMAESOptimizer.PopulationSize(POPULATION))
            .getPoint());
  }

  /** Values are rounded before they are scored, so the result is exactly what ships. */
  private Map<String, Double> values(double[] point) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int k = 0; k < point.length; k++) {
      Free one = free.get(k);
      double value = one.start() * StrictMath.exp(one.spread() * point[k]);
      values.put(one.name(), new BigDecimal(value).round(new MathContext(3)).doubleValue());
    }
    return values;
  }
}
