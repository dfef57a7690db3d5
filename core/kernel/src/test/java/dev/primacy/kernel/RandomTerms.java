package dev.primacy.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/** Draws terms from the whole API. Each has one value, or one for each cell of a shape. */
final class RandomTerms {
  static final double STEP = 1.0 / 64;

  final Random random;
  final Shape shape;
  final List<Known> known = new ArrayList<>();
  final List<Weights> weights = new ArrayList<>();
  final List<NetworkParameter> parameters = new ArrayList<>();
  private final NetworkBuilder net;
  final boolean delays;
  private final int size;

  RandomTerms(NetworkBuilder net, Random random, Shape shape, boolean delays) {
    this.net = net;
    this.random = random;
    this.shape = shape;
    this.delays = delays;
    size = shape.size();
    known.add(new Known(Term.time(), world -> new double[] {world.time()}));
    known.add(Known.constant(values()));
  }

  double[] values() {
    return random.doubles(size, -1, 1).toArray();
  }

  /** A number from 0.5 to 1.5: a constant, or a parameter. */
  Known setting() {
    double value = 0.5 + random.nextDouble();
    if (random.nextBoolean()) {
      return Known.constant(value);
    }
    parameters.add(net.parameter("p" + parameters.size(), value));
    return Known.leaf(parameters.get(parameters.size() - 1));
  }

  Known any() {
    return known.get(
        random.nextBoolean() ? random.nextInt(known.size()) : known.size() - 1 - random.nextInt(2));
  }

  /** A term between -1 and 1, so that no step is too long. */
  Known gentle() {
    Known a = any();
    return a.map(a.term().through(Signal.tanh()), Math::tanh);
  }

  Known full(Known a) {
    Known zeros = Known.constant(new double[size]);
    return a.with(zeros, a.term().plus(zeros.term()).reshaped(shape), Double::sum);
  }

  void grow() {
    Known a = random.nextInt(3) == 0 ? gentle() : any();
    known.add(
        switch (random.nextInt(5)) {
          case 0 -> arithmetic(a, gentle());
          case 1 -> signal(gentle(), setting());
          case 2 -> overall(full(a));
          case 3 -> pathway(full(gentle()));
          default -> other(full(a));
        });
  }

  private Known arithmetic(Known a, Known b) {
    Term x = a.term();
    Term y = b.term();
    return switch (random.nextInt(7)) {
      case 0 -> a.with(b, x.plus(y).plus(0.25), (u, v) -> u + v + 0.25);
      case 1 -> a.with(b, x.minus(y).minus(0.25), (u, v) -> u - v - 0.25);
      case 2 -> a.with(b, x.times(y).times(0.75), (u, v) -> u * v * 0.75);
      case 3 -> a.with(b, x.dividedBy(y.plus(2)).dividedBy(0.9), (u, v) -> u / (v + 2) / 0.9);
      case 4 -> a.map(x.named("alias").complement(), u -> 1 - u);
      case 5 -> a.with(b, x.through(Signal.threshold(y)), (u, v) -> Math.max(u - v, 0));
      default -> a.map(x.rectified(), u -> Math.max(u, 0));
    };
  }

  private Known signal(Known a, Known setting) {
    Term s = setting.term();
    double n = 2 + 0.5 * random.nextInt(4);
    record Way(Signal signal, DoubleBinaryOperator naive) {}
    List<Supplier<Way>> ways =
        List.of(
            () -> new Way(Signal.linear(s), (w, p) -> p * w),
            () -> new Way(Signal.threshold(0.5 - n / 5), (w, p) -> Math.max(w - (0.5 - n / 5), 0)),
            () -> new Way(Signal.power(n), (w, p) -> Math.pow(Math.max(w, 0), n)),
            () -> new Way(Signal.power(s.plus(1)), (w, p) -> Math.pow(Math.max(w, 0), p + 1)),
            () -> new Way(Signal.slowerThanLinear(s), (w, p) -> w < 0 ? 0 : w / (p + w)),
            () ->
                new Way(
                    Signal.sigmoid(s, Term.constant(n)),
                    (w, p) -> w <= 0 ? 0 : 1 / (1 + Math.pow(p / w, n))),
            () -> new Way(Signal.step(0.123), (w, p) -> w > 0.123 ? 1 : 0),
            () -> new Way(Signal.logistic(s), (w, p) -> 0.5 + 0.5 * Math.tanh(p * w / 2)),
            () -> new Way(Signal.of("e", Signal.exp()), (w, p) -> Math.exp(w)),
            () -> new Way(Math::sin, (w, p) -> Math.sin(w)));
    Way way = ways.get(random.nextInt(ways.size())).get();
    return a.with(setting, a.term().through(way.signal()), way.naive());
  }

  private Known overall(Known a) {
    Term x = a.term();
    int group = shape.columns();
    Known raised = a.map(x.rectified().plus(0.5), u -> Math.max(u, 0) + 0.5);
    return switch (random.nextInt(6)) {
      case 0 -> a.times(x.sum().dividedBy(size), j -> i -> 1.0 / size);
      case 1 -> a.to(x.max(), (v, i) -> Arrays.stream(v).max().orElseThrow());
      case 2 ->
          a.to(x.minus(0.321).anyOn(), (v, i) -> Arrays.stream(v).anyMatch(u -> u > 0.321) ? 1 : 0);
      case 3 -> a.times(x.offSurround().dividedBy(size), j -> i -> i == j ? 0 : 1.0 / size);
      case 4 ->
          a.times(
              x.offSurround(group).dividedBy(group),
              j -> i -> i != j && i / group == j / group ? 1.0 / group : 0);
      default -> raised.to(raised.term().relative(), (v, i) -> v[i] / Arrays.stream(v).sum());
    };
  }

  private Known pathway(Known a) {
    Term x = a.term();
    double[] each = values();
    int radius = random.nextInt(Math.min(2, (size - 1) / 2) + 1);
    IntToDoubleFunction profile = offset -> Math.abs(offset) > radius ? 0 : 0.3 + 0.1 * offset;
    Wiring wiring = wiring();
    double[] strengths = random.doubles(wiring.size(), -1.0 / size, 1.0 / size).toArray();
    double[][] matrix = wiring.toMatrix(strengths);
    var sparse = new DMatrixSparseCSC(size, size);
    IntStream.range(0, size * size)
        .forEach(k -> sparse.set(k / size, k % size, matrix[k / size][k % size]));
    return switch (random.nextInt(7)) {
      case 0 -> a.to(x.via(Pathway.oneToOne(each)), (v, i) -> each[i] * v[i]);
      case 1 ->
          a.times(
              x.via(Pathway.line(size, radius, profile)), j -> i -> profile.applyAsDouble(j - i));
      case 2 ->
          a.times(
              x.via(Pathway.ring(size, radius, profile)),
              j -> i -> profile.applyAsDouble(Math.floorMod(j - i + radius, size) - radius));
      case 3 -> a.times(x.via(Pathway.dense(matrix)), j -> i -> matrix[j][i]);
      case 4 ->
          a.times(
              x.via(
                  random.nextBoolean()
                      ? Pathway.sparse(sparse)
                      : Pathway.sparse(wiring, strengths)),
              j -> i -> matrix[j][i]);
      default -> convolved(a);
    };
  }

  private Known convolved(Known a) {
    int rows = shape.rows();
    int columns = shape.columns();
    int down = random.nextInt(Math.min(2, (rows - 1) / 2) + 1);
    int across = random.nextInt(Math.min(5, (columns - 1) / 2) + 1);
    double[][] kernel = new double[2 * down + 1][];
    Arrays.setAll(kernel, k -> random.doubles(2L * across + 1, -0.1, 0.1).toArray());
    Kernel.Edge edge = List.of(Kernel.Edge.values()).get(random.nextInt(3));
    IntBinaryOperator place =
        (k, n) ->
            k >= 0 && k < n
                ? k
                : edge == Kernel.Edge.ZERO
                    ? -1
                    : edge == Kernel.Edge.WRAP
                        ? Math.floorMod(k, n)
                        : k < 0 ? -1 - k : 2 * n - 1 - k;
    return a.to(
        a.term().convolved(Kernel.of(kernel), edge),
        (v, cell) -> {
          double total = 0;
          for (int r = -down; r <= down; r++) {
            for (int c = -across; c <= across; c++) {
              int row = place.applyAsInt(cell / columns - r, rows);
              int column = place.applyAsInt(cell % columns - c, columns);
              total +=
                  row < 0 || column < 0
                      ? 0
                      : kernel[r + down][c + across] * v[row * columns + column];
            }
          }
          return total;
        });
  }

  private Known other(Known a) {
    Term x = a.term();
    int[] cells = random.ints(size, 0, size).toArray();
    int cut = random.nextInt(size);
    Weights w = weights.get(random.nextInt(weights.size()));
    return switch (random.nextInt(delays && x.owner() != null ? 8 : 6)) {
      case 0 -> a.to(x.select(cells), (v, i) -> v[cells[i]]);
      case 1 ->
          a.to(
              cut == 0 ? x.select(0) : Term.concat(x.slice(cut, size), x.slice(0, cut)),
              (v, i) -> v[(i + cut) % size]);
      case 2 ->
          a.to(
              Term.of("last", 1, (in, out) -> out[0] = in[1][size - 1], x.sum(), x),
              (v, i) -> v[size - 1]);
      case 3, 4 -> new Known(x.via(w), world -> a.times(x, matrix(w, world, false)).in(world));
      case 5 -> new Known(x.backVia(w), world -> a.times(x, matrix(w, world, true)).in(world));
      default -> {
        int steps = 1 + random.nextInt(4);
        yield new Known(
            x.delayed(steps * STEP, Term.time().plus(0.5)),
            world -> {
              int then = (int) Math.round(world.time() / STEP) - steps;
              return then < 0
                  ? DoubleStream.generate(() -> then * STEP + 0.5).limit(size).toArray()
                  : a.in(world.past().get(then));
            });
      }
    };
  }

  private static IntFunction<IntToDoubleFunction> matrix(
      Weights w, Known.World world, boolean backward) {
    double[][] matrix = w.wiring().toMatrix(world.values().get(w));
    return j -> i -> backward ? matrix[i][j] : matrix[j][i];
  }

  Wiring wiring() {
    if (size < 20 && random.nextBoolean()) {
      return Wiring.dense(size, size);
    }
    int[][] sources = new int[size][];
    Arrays.setAll(
        sources, j -> random.ints(j == 0 ? 1 : random.nextInt(3), 0, size).distinct().toArray());
    return Wiring.sparse(size, sources);
  }
}
