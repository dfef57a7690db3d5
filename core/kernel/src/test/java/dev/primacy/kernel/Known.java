package dev.primacy.kernel;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A term beside a naive way to compute it. */
record Known(Term term, Function<World, double[]> naive) {
  /** The values of a network's variables and inputs at one moment, and those of earlier steps. */
  record World(double time, Map<Term, double[]> values, List<World> past) {}

  static Known leaf(Term term) {
    return new Known(term, world -> world.values().get(term));
  }

  static Known constant(double... values) {
    return new Known(Term.constant(values), world -> values);
  }

  static double at(double[] values, int cell) {
    return values[values.length == 1 ? 0 : cell];
  }

  /** Remembers its answers, since random terms share their parts. */
  Known {
    Function<World, double[]> plain = naive;
    var answers = new IdentityHashMap<World, double[]>();
    naive =
        world -> {
          double[] answer = answers.get(world);
          if (answer == null) {
            answer = plain.apply(world);
            answers.put(world, answer);
          }
          return answer;
        };
  }

  int size() {
    return term.size();
  }

  double[] in(World world) {
    return naive.apply(world);
  }

  double at(World world, int cell) {
    return at(in(world), cell);
  }

  interface Cell {
    double of(double[] source, int cell);
  }

  /** A term whose every cell is computed from all of this one's. */
  Known to(Term result, Cell cell) {
    return new Known(
        result,
        world ->
            IntStream.range(0, result.size()).mapToDouble(i -> cell.of(in(world), i)).toArray());
  }

  Known map(Term result, DoubleUnaryOperator function) {
    return to(result, (source, i) -> function.applyAsDouble(source[i]));
  }

  Known with(Known other, Term result, DoubleBinaryOperator function) {
    return new Known(
        result,
        world ->
            IntStream.range(0, result.size())
                .mapToDouble(i -> function.applyAsDouble(at(world, i), other.at(world, i)))
                .toArray());
  }

  /** What a matrix, indexed [target][source], makes of this term. */
  Known times(Term result, IntFunction<IntToDoubleFunction> matrix) {
    return to(
        result,
        (source, j) -> {
          IntToDoubleFunction row = matrix.apply(j);
          double total = 0;
          for (int i = 0; i < source.length; i++) {
            total += row.applyAsDouble(i) * source[i];
          }
          return total;
        });
  }
}
