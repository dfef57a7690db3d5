package dev.primacy.kernel.internal.equilibria;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The derivatives of a flow's rates (rows) by its values (columns), on each side of a point. They
 * come from differences, which are shortened until they agree. A value that presses against a floor
 * or ceiling has no slopes.
 */
final class Slopes {
  private static final double DIFFERENCE = 1e-6;
  private static final double SMALL_VALUE = 0.01;
  private static final double SHORTER = 32;
  private static final int MOST_SHORTENINGS = 6;
  private static final double AGREEMENT = 1e-3;
  // Of a row's largest slope.
  private static final double ROUNDING = 1e-5;

  final double[][] above;
  final double[][] below;

  /** The values that press against a limit, and so return to it in a finite time. */
  final BitSet held;

  /** The part of each slope that acts through a delay. */
  final double[][] delayed;

  /** Whether some slope is infinite, as at a jump. */
  boolean rough;

  private final Flow flow;
  private final double[] point;
  private final double[] rates;
  private final double[] rowScales;

  Slopes(Flow flow, double[] point) {
    this.flow = flow;
    this.point = point;
    rates = flow.freeRates(point);
    held = held(flow, point);
    above = new double[flow.size][flow.size];
    below = new double[flow.size][flow.size];
    delayed = new double[flow.hasDelays() ? flow.size : 0][flow.size];
    double[][] rough = central(flow, point);
    double[] decays = flow.decays(point);
    rowScales = new double[flow.size];
    Arrays.setAll(
        rowScales,
        row -> Arrays.stream(rough[row]).map(Math::abs).reduce(Math.abs(decays[row]), Math::max));
    for (int column = held.nextClearBit(0);
        column < flow.size;
        column = held.nextClearBit(column + 1)) {
      measure(column, 1, above);
      measure(column, -1, below);
      if (flow.hasDelays()) {
        double[] past = moved(point, column, difference(point[column]));
        double[] changed = flow.freeRates(point, past);
        for (int row = 0; row < flow.size; row++) {
          delayed[row][column] = (changed[row] - rates[row]) / (past[column] - point[column]);
        }
      }
    }
  }

  /** The quick estimate by central differences. */
  static double[][] central(Flow flow, double[] point) {
    BitSet held = held(flow, point);
    double[][] slopes = new double[flow.size][flow.size];
    for (int column = held.nextClearBit(0);
        column < flow.size;
        column = held.nextClearBit(column + 1)) {
      double difference = difference(point[column]);
      double[] up = flow.freeRates(moved(point, column, difference));
      double[] down = flow.freeRates(moved(point, column, -difference));
      for (int row = 0; row < flow.size; row++) {
        slopes[row][column] = held.get(row) ? 0 : (up[row] - down[row]) / (2 * difference);
      }
    }
    return slopes;
  }

  double mean(int row, int column) {
    return (above[row][column] + below[row][column]) / 2;
  }

  /** The larger size of the two sides. */
  double size(int row, int column) {
    return Math.max(Math.abs(above[row][column]), Math.abs(below[row][column]));
  }

  private void measure(int column, int side, double[][] slopes) {
    double difference = side * difference(point[column]);
    double[] first = quotients(column, difference);
    double[] longer = first;
    for (int k = 0; k < MOST_SHORTENINGS; k++) {
      difference /= SHORTER;
      double[] shorter = quotients(column, difference);
      if (agree(longer, shorter)) {
        for (int row = 0; row < flow.size; row++) {
          slopes[row][column] = isOfSecondOrder(longer[row], shorter[row]) ? 0 : longer[row];
        }
        return;
      }
      longer = shorter;
    }
    rough = true;
    for (int row = 0; row < flow.size; row++) {
      slopes[row][column] = first[row];
    }
  }

  private boolean agree(double[] longer, double[] shorter) {
    for (int row = 0; row < flow.size; row++) {
      double allowed = AGREEMENT * Math.abs(longer[row]) + ROUNDING * rowScales[row];
      boolean vanishing = isOfSecondOrder(longer[row], shorter[row]) && shorter[row] != 0;
      if (!vanishing && !(Math.abs(longer[row] - shorter[row]) <= allowed)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a quotient shrinks with its difference, and so stands for a slope of 0. */
  private static boolean isOfSecondOrder(double longer, double shorter) {
    return Math.abs(shorter) < Math.abs(longer) / (SHORTER / 4);
  }

  private double[] quotients(int column, double difference) {
    double[] moved = moved(point, column, difference);
    double[] changed = flow.freeRates(moved);
    double actual = moved[column] - point[column];
    Arrays.setAll(changed, row -> held.get(row) ? 0 : (changed[row] - rates[row]) / actual);
    return changed;
  }

  private static BitSet held(Flow flow, double[] point) {
    double[] free = flow.freeRates(point);
    double[] limited = flow.rates(point);
    var held = new BitSet();
    IntStream.range(0, free.length).filter(i -> limited[i] == 0 && free[i] != 0).forEach(held::set);
    return held;
  }

  private static double difference(double value) {
    return DIFFERENCE * Math.max(SMALL_VALUE, Math.abs(value));
  }

  private static double[] moved(double[] point, int column, double difference) {
    double[] moved = point.clone();
    moved[column] += difference;
    return moved;
  }
}
