package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A sum over a variable in which neighbours count differently, so that changes of opposite sign do
 * not cancel. It is finite only if every value is.
 */
public final class Fingerprint {
  static final double FALLING = 0.87;
  private static final double[] IN_TURN = {1, 0.71, 0.43, 0.19};
  private static final int FEW = 32;

  private final int variable;
  private final double[] total = new double[1];
  private final @Nullable Loop loop;
  // Empty unless the cells are few.
  private final double[] weights;
  private double second;

  public Fingerprint(Graph.Variable variable) {
    this.variable = variable.index();
    weights = weights(variable.size() <= FEW ? variable.size() : 0);
    if (Vectors.suit(variable.size())) {
      var builder = new LoopBuilder(node -> Storage.ofVariable(variable.index()), variable.size());
      builder.sum(builder.valueOf(variable.node()), total);
      loop = builder.withoutResult();
      loop.weightOfEarlierLanes = FALLING;
    } else {
      loop = null;
    }
  }

  public double of(double[][] state) {
    if (loop != null) {
      loop.run(state);
      return total[0];
    }
    return weights.length > 0 ? ofBoth(state, state) : of(state[variable]);
  }

  /** That of the first state, leaving that of the second in {@link #second}. */
  public double ofBoth(double[][] state, double[][] other) {
    if (weights.length == 0) {
      second = of(other);
      return of(state);
    }
    // Over a few cells, starting a loop costs more than running it.
    double[] values = state[variable];
    double[] others = other[variable];
    double sum = 0;
    double otherSum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * values[i];
      otherSum += weights[i] * others[i];
    }
    second = otherSum;
    return sum;
  }

  public double second() {
    return second;
  }

  /** The weight of each of a few cells. */
  public static double[] weights(int size) {
    double[] weights = new double[size];
    int inFours = size - size % 4;
    double falling = 1;
    for (int cell = size - 1; cell >= inFours; cell--) {
      weights[cell] = falling;
      falling *= FALLING;
    }
    for (int cell = 0; cell < inFours; cell++) {
      weights[cell] = cell % 4 == 0 ? falling : IN_TURN[cell % 4];
    }
    return weights;
  }

  private static double of(double[] values) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < values.length - 3; i += 4) {
      a += values[i];
      b += values[i + 1];
      c += values[i + 2];
      d += values[i + 3];
    }
    for (; i < values.length; i++) {
      a = FALLING * a + values[i];
    }
    return (a + IN_TURN[1] * b) + (IN_TURN[2] * c + IN_TURN[3] * d);
  }
}
