package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Equilibrium.Stability;
import org.junit.jupiter.api.Test;

class EquilibriumTest {
  private final NetworkBuilder net = Network.builder();

  @Test
  void aSpiralHasComplexEigenvalues() {
    var x = net.additive("x", 1).decay(0.5);
    var y = net.additive("y", 1).decay(0.5).excitedBy(x);
    x.inhibitedBy(y.times(4)).drivenBy(Term.constant(17));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    Equilibrium found = sim.equilibrium();
    assertThat(found.values(x)[0]).isCloseTo(2, within(1e-9));
    assertThat(found.values(y)[0]).isCloseTo(4, within(1e-9));
    assertThat(found.jacobian()[0]).containsExactly(new double[] {-0.5, -4}, within(1e-7));
    assertThat(found.eigenvalues().get(0).real()).isCloseTo(-0.5, within(1e-7));
    assertThat(Math.abs(found.eigenvalues().get(0).imaginary())).isCloseTo(2, within(1e-7));
    assertThat(found.stability()).isEqualTo(Stability.STABLE);
    assertThat(sim.value(x, 0)).isZero();
  }

  @Test
  void aBistableCellHasAnUnstableThreshold() {
    var x = net.shunting("x", 1).decay(0.16).startingAt(0.25);
    x.excitedBy(x.through(Signal.power(2)));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    assertThat(sim.equilibrium().values(x)[0]).isCloseTo(0.2, within(1e-9));
    assertThat(sim.equilibrium().stability()).isEqualTo(Stability.UNSTABLE);
    sim.run(50);
    assertThat(sim.equilibrium().values(x)[0]).isCloseTo(0.8, within(1e-9));
    assertThat(sim.equilibrium().stability()).isEqualTo(Stability.STABLE);
  }

  @Test
  void aLinearFieldIsMarginalBecauseItKeepsAnyPattern() {
    var x = net.shunting("x", 3).decay(0.1).startingAt(0.2, 0.3, 0.35);
    x.excitedBy(x).inhibitedBy(x.offSurround());
    Equilibrium found = net.build().simulate(Integrator.rk4(0.1)).equilibrium();
    assertThat(found.stability()).isEqualTo(Stability.MARGINAL);
    assertThat(found.eigenvalues().get(2).real()).isCloseTo(-0.9, within(1e-6));
  }

  @Test
  void theLackOfAnEquilibriumIsReported() {
    net.additive("x", 1).drivenBy(Term.constant(1));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    assertThatThrownBy(sim::equilibrium).hasMessageContaining("no equilibrium");
  }
}
