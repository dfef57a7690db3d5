package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;

class TermTest {
  private final NetworkBuilder net = Network.builder();
  private final Layer x = net.additive("x", 4).startingAt(-1, 0, 0.5, 2);
  private final Weights dense =
      net.weights("dense", Wiring.dense(4, 2)).startingAt((to, from) -> 10 * to + from);
  private final Weights sparse =
      net.weights("sparse", Wiring.sparse(4, new int[][] {{3, 0}, {2}})).startingAt(1, 2, 3);
  private final Simulation sim = net.build().simulate(Integrator.euler(1));

  private void expect(Term term, double... values) {
    assertThat(sim.values(term)).as("%s", term).containsExactly(values, within(1e-14));
  }

  @Test
  void signalFunctions() {
    expect(x.through(Signal.linear(2)), -2, 0, 1, 4);
    expect(x.through(Signal.threshold(0.25)), 0, 0, 0.25, 1.75);
    expect(x.through(Signal.power(2)), 0, 0, 0.25, 4);
    expect(x.through(Signal.power(3)), 0, 0, 0.125, 8);
    expect(x.through(Signal.slowerThanLinear(0.5)), 0, 0, 0.5, 0.8);
    expect(x.through(Signal.sigmoid(0.5)), 0, 0, 0.5, 16.0 / 17);
    expect(x.through(Signal.sigmoid(0.5, 3)), 0, 0, 0.5, 64.0 / 65);
    expect(x.through(Signal.sigmoid(0.5, 1.5)), 0, 0, 0.5, 8.0 / 9);
    expect(x.through(Signal.step(0)), 0, 0, 1, 1);
    expect(x.through(Signal.of("abs", Math::abs)), 1, 0, 0.5, 2);
  }

  @Test
  void aSignalByItselfIsWhatTheNetworkComputes() {
    for (Signal signal :
        List.of(
            Signal.linear(2),
            Signal.threshold(0.25),
            Signal.power(2),
            Signal.power(3),
            Signal.power(1.5),
            Signal.slowerThanLinear(0.3),
            Signal.sigmoid(0.3),
            Signal.sigmoid(0.3, 3),
            Signal.step(0.5),
            Signal.logistic(3),
            Signal.tanh(),
            Signal.of("named", Signal.exp()))) {
      expect(x.through(signal), Arrays.stream(sim.values(x)).map(signal::apply).toArray());
    }
  }

  @Test
  void conditionsNestEitherWay() {
    Condition yes = x.anyAbove(1);
    Condition no = x.select(0).anyAbove(1);
    Condition alsoNo = x.select(1).anyAbove(1);
    assertThat(
            List.of(
                yes.and(no.or(x.select(3).anyAbove(1))),
                no.or(alsoNo.or(yes)),
                x.eachBelow(0),
                x.allAbove(x.minus(1))))
        .allMatch(sim::holds);
    assertThat(
            List.of(
                yes.and(no.or(alsoNo)),
                x.eachBelow(0).and(x.eachAbove(0)),
                x.allAbove(-1),
                x.anyBelow(-1),
                x.allBelow(2),
                x.anyAbove(2)))
        .noneMatch(sim::holds);
  }

  @Test
  void poolsAndSurrounds() {
    expect(x.sum(), 1.5);
    expect(x.max(), 2);
    assertThat(sim.largestCell(x.select(2, 3, 3))).isEqualTo(1);
    expect(x.slice(2, 4).relative().dividedBy(2), 0.1, 0.4);
    expect(x.slice(0, 2).rectified().relative(), 0, 0);
    expect(x.anyOn().plus(x.minus(2).anyOn()), 1);
    expect(x.offSurround(), 2.5, 1.5, 1, -0.5);
    expect(x.offSurround(2), 0, -1, 2, 0.5);
    expect(x.via(Pathway.pooled(4, 2)).via(Pathway.fanOut(2, 3)), -1, -1, -1, 2.5, 2.5, 2.5);
    expect(Term.concat(x.select(3, 3, 0), x.sum()), 2, 2, -1, 1.5);
    expect(x.via(Pathway.oneToOne(1, 2, 3, 4)), -1, 0, 1.5, 8);
  }

  @Test
  void distanceKernelsGoFromSourceToTarget() {
    IntToDoubleFunction strength = offset -> offset > 0 ? 10 : offset < 0 ? 1 : 0;
    expect(x.via(Pathway.line(4, 1, strength)), 0, -9.5, 2, 5);
    expect(x.via(Pathway.ring(4, 1, strength)), 20, -9.5, 2, 4);
  }

  @Test
  void matricesAndWeightsAreIndexedTargetFirst() {
    expect(x.via(Pathway.dense(sim.matrix(dense))), 7, 22);
    expect(x.via(dense), 7, 22);
    expect(Term.constant(1, 2).backVia(dense), 20, 23, 26, 29);
    var matrix = new DMatrixSparseCSC(2, 4);
    matrix.set(0, 3, 1);
    matrix.set(0, 0, 2);
    matrix.set(1, 2, 3);
    expect(x.via(Pathway.sparse(matrix)), 0, 1.5);
    expect(x.via(Pathway.sparse(sparse.wiring(), 1, 2, 3)), 0, 1.5);
    expect(x.via(sparse), 0, 1.5);
    expect(Term.constant(1, 2).backVia(sparse), 2, 0, 6, 1);
  }

  @Test
  void aLargeFilterAgreesWithEjml() {
    var random = new Random(1);
    var builder = Network.builder();
    var source = builder.additive("source", 9).startingAt(random.doubles(9).toArray());
    var weights =
        builder.weights("w", Wiring.dense(9, 11)).startingAt(random.doubles(99).toArray());
    var large = builder.build().simulate(Integrator.euler(1));
    double[] expected = large.values(source.via(Pathway.dense(large.matrix(weights))));
    assertThat(large.values(source.via(weights))).containsExactly(expected, within(1e-14));
  }

  @Test
  void termsAndPathwaysOfOnesOwn() {
    expect(Term.of("gap", 1, (in, out) -> out[0] = in[0][3] - in[1][0], x, x.sum()), 0.5);
    expect(
        x.via(Pathway.of("mirror", 4, 4, (in, out) -> Arrays.setAll(out, i -> in[3 - i]))),
        2,
        0.5,
        0,
        -1);
  }
}
