package dev.primacy.kernel;

import static dev.primacy.kernel.Equilibrium.Stability.MARGINAL;
import static dev.primacy.kernel.Equilibrium.Stability.STABLE;
import static dev.primacy.kernel.Equilibrium.Stability.UNSTABLE;
import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdicts that a plain Jacobian gets wrong. */
class StabilityTest {
  private final NetworkBuilder net = Network.builder();

  private Equilibrium found() {
    return net.build().simulate().equilibrium();
  }

  private static Equilibrium ofOneCell(double start, UnaryOperator<Term> rate) {
    var builder = Network.builder();
    var x = builder.additive("x", 1).startingAt(start);
    x.drivenBy(rate.apply(x));
    return builder.build().simulate().equilibrium();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.1, -1e-30})
  void aKinkThatGrowsOnOneSideIsUnstable(double start) {
    var x = net.shunting("x", 3).decay(1).startingAt(start);
    x.excitedBy(x.rectified().times(1.5)).inhibitedBy(x.rectified().offSurround());
    assertThat(found().stability()).isEqualTo(UNSTABLE);
  }

  @Test
  void aKinkThatDampsOnBothSidesOrOnlyFeedsForwardIsStable() {
    var x = net.additive("x", 3).decay(1);
    x.excitedBy(x.rectified().times(0.3)).inhibitedBy(x.rectified().offSurround().times(0.3));
    net.additive("y", 3).decay(0.1).excitedBy(x.rectified().times(50));
    Equilibrium rest = found();
    assertThat(rest.stability()).isEqualTo(STABLE);
    assertThat(rest.reason()).contains("dies out");
    close(rest.jacobian()[0][0], -0.85, 1e-7);
  }

  @Test
  void aKinkInALoopIsNotCalledStable() {
    var x = net.additive("x", 2).decay(1);
    x.excitedBy(x.select(1, 0).rectified().times(1.5));
    Equilibrium rest = found();
    assertThat(rest.stability()).isEqualTo(MARGINAL);
    assertThat(rest.reason()).contains("cannot tell", "two sides");
  }

  @Test
  void aKinkThatGrowsIsNotCalledUnstableWhileAnotherCellCouldPushBack() {
    var x = net.additive("x", 1).decay(1);
    var y = net.additive("y", 1).decay(4).excitedBy(x.times(4));
    x.excitedBy(x.rectified().times(1.5)).inhibitedBy(y.times(3));
    assertThat(found().stability()).isEqualTo(MARGINAL);
  }

  @Test
  void eigenvaluesComeWithTheLeadingOneFirst() {
    net.additive("x", 3).decay(Term.constant(2, 1, 3));
    assertThat(found().eigenvalues().stream().map(e -> Math.rint(e.real())))
        .containsExactly(-1.0, -2.0, -3.0);
  }

  @Test
  void aKinkNearbyDoesNotCount() {
    Equilibrium rest = ofOneCell(0, x -> x.through(Signal.threshold(5e-9)).times(9).minus(x));
    assertThat(rest.stability()).isEqualTo(STABLE);
    close(rest.eigenvalues().get(0).real(), -1, 1e-6);
  }

  @Test
  void firstOrderCannotTellAtAJumpOrWithoutASlope() {
    assertThat(ofOneCell(0, x -> x.through(Signal.step(0)).minus(x)).reason()).contains("jumps");
    assertThat(ofOneCell(0, x -> x.times(x)).stability()).isEqualTo(MARGINAL);
    assertThat(ofOneCell(0, x -> x.times(x).times(x)).reason()).contains("told from 0");
    assertThat(ofOneCell(0, x -> x.through(Signal.power(2)).minus(x)).stability())
        .isEqualTo(STABLE);
    refused(() -> ofOneCell(0, x -> x.through(Math::sqrt)), "not finite");
  }

  @Test
  void roundingIsNotTakenForASlope() {
    var x = net.additive("x", 1).decay(0.3).startingAt(0.77);
    x.excitedBy(x.times(0.1), x.times(0.2));
    assertThat(found().stability()).isEqualTo(MARGINAL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-20})
  void aFeedforwardChainHasTheEigenvaluesOfItsCells(double input) {
    double[][] chain = new double[20][20];
    for (int k = 1; k < 20; k++) {
      chain[k][k - 1] = 1;
      chain[k][Math.max(0, k - 2)] += k > 1 ? 0.5 : 0;
    }
    var x =
        net.additive("x", 20)
            .decay(0.1)
            .drivenBy(Term.constant(Shape.of(20).pattern((row, k) -> k == 0 ? input : 0)));
    x.excitedBy(x.via(Pathway.dense(chain)));
    Equilibrium rest = found();
    assertThat(rest.stability()).isEqualTo(STABLE);
    assertThat(rest.eigenvalues())
        .hasSize(20)
        .allSatisfy(e -> close(Math.hypot(e.real() + 0.1, e.imaginary()), 0, 1e-6));
  }

  @Test
  void aLoopOfVeryUnequalLinksIsBalancedFirst() {
    double[][] ring = new double[12][12];
    for (int k = 0; k < 12; k++) {
      ring[k][(k + 11) % 12] = k < 6 ? 900 : 0.0009;
    }
    var x = net.additive("x", 12).decay(1);
    x.excitedBy(x.via(Pathway.dense(ring)));
    Equilibrium rest = found();
    assertThat(rest.stability()).isEqualTo(STABLE);
    close(rest.eigenvalues().get(0).real(), -0.1, 1e-6);
  }

  @Test
  void noiseCountsWithItsMean() {
    var normal = net.input("normal", 1).withNoise(Noise.gaussian(1), 1);
    var even = net.input("even", 1).startingAt(1).withNoise(Noise.uniform(1, 2), 1);
    var own =
        net.input("own", 2)
            .withNoise(
                (random, values) -> Arrays.setAll(values, i -> i + random.nextGaussian()), 1);
    var x = net.additive("x", 4).decay(1).excitedBy(Term.concat(normal, even, own)).withNoise(3);
    var sim = net.build().simulate();
    sim.run(0.05);
    double[] rest = sim.equilibrium().values(x);
    close(Arrays.copyOf(rest, 3), 1e-9, 0, 2.5, 0);
    close(rest[3], 1, 0.05);
  }

  @Test
  void noScaleDecidesWhatCountsAsZero() {
    refused(() -> ofOneCell(0, x -> Term.constant(1e-10)), "no equilibrium", "1e-10");
    refused(() -> ofOneCell(1, x -> x.times(x).plus(1).times(1e-12)), "no equilibrium");
    assertThat(
            ofOneCell(0, x -> x.times(1e9).through(Signal.tanh()).times(1e-8).minus(x)).stability())
        .isEqualTo(UNSTABLE);
    var input = Term.constant(1.1e8, 2.3e8, 0.7e8);
    var fast = net.shunting("fast", 3).decay(1).excitedBy(input).inhibitedBy(input.offSurround());
    var slow = net.additive("slow", 3).decay(1).rate(1e-3).excitedBy(fast);
    var slowest = net.additive("slowest", 3).decay(1).rate(1e-12).excitedBy(slow);
    fast.inhibitedBy(slow);
    Equilibrium rest = found();
    close(rest.values(slowest), 1e-8, 11.0 / 41, 23.0 / 41, 7.0 / 41);
    assertThat(rest.stability()).isEqualTo(STABLE);
  }

  @Test
  void aCellThatIsHeldAtItsFloorHasNoEigenvalue() {
    var x =
        net.additive("x", 2)
            .decay(0.2)
            .floor(0)
            .startingAt(3, 0.1)
            .excitedBy(Term.constant(0.8, 0.6));
    x.inhibitedBy(x.offSurround().times(0.75));
    var sim = net.build().simulate();
    sim.run(1);
    Equilibrium rest = sim.equilibrium();
    close(rest.values(x), 1e-9, 4, 0);
    assertThat(rest.stability()).isEqualTo(STABLE);
    assertThat(rest.eigenvalues()).hasSize(1);
  }

  @Test
  void aDelayLeavesOpenWhatItsLagCouldChange() {
    assertThat(ofOneCell(1, x -> x.delayed(9).times(-0.5).minus(x)).stability()).isEqualTo(STABLE);
    assertThat(ofOneCell(1, x -> x.delayed(9).times(2).minus(x)).stability()).isEqualTo(UNSTABLE);
    Equilibrium open = ofOneCell(1, x -> x.delayed(9).times(-2).minus(x));
    assertThat(open.stability()).isEqualTo(MARGINAL);
    assertThat(open.reason()).contains("lag");
    close(open.eigenvalues().get(0).real(), -3, 1e-6);
  }
}
