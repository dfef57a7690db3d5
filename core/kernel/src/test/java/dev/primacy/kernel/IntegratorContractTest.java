package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.GraggBulirschStoerIntegrator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every integrator must do. */
class IntegratorContractTest {
  enum Method {
    EULER(Integrator::euler, 1, 2e-3),
    EXPONENTIAL_MIDPOINT(Integrator::exponentialMidpoint, 2, 2e-6),
    RK4(Integrator::rk4, 4, 1e-9),
    // So loose a tolerance never shortens a step, which lays the order bare.
    ADAPTIVE(step -> Integrator.adaptive(1).withMaxStep(step), 5, 1e-9);

    @SuppressWarnings("ImmutableEnumChecker") // The functions keep no state.
    final DoubleFunction<Integrator> at;

    final int order;
    final double errorAtFineStep;

    Method(DoubleFunction<Integrator> at, int order, double errorAtFineStep) {
      this.at = at;
      this.order = order;
      this.errorAtFineStep = errorAtFineStep;
    }

    Integrator fine() {
      return at.apply(0.001);
    }
  }

  @ParameterizedTest
  @EnumSource
  void convergesAtItsOrderOnLogisticGrowth(Method method) {
    assertOrder(
        method,
        step -> {
          var net = Network.builder();
          var x = net.shunting("x", 1).startingAt(0.1);
          x.excitedBy(x);
          var sim = net.build().simulate(method.at.apply(step));
          sim.run(3);
          return sim.value(x, 0) - 1 / (1 + 9 * Math.exp(-3));
        });
  }

  @ParameterizedTest
  @EnumSource
  void convergesAtItsOrderOnAForcedLeak(Method method) {
    assertOrder(
        method,
        step -> {
          var net = Network.builder();
          var x = net.additive("x", 1).decay(1).drivenBy(Term.time().through(Math::sin));
          var sim = net.build().simulate(method.at.apply(step));
          sim.run(3);
          return sim.value(x, 0) - (Math.sin(3) - Math.cos(3) + Math.exp(-3)) / 2;
        });
  }

  private static void assertOrder(Method method, DoubleFunction<Double> errorAtStep) {
    double order =
        Math.log(Math.abs(errorAtStep.apply(0.05) / errorAtStep.apply(0.025))) / Math.log(2);
    assertThat(order).isCloseTo(method.order, within(0.3));
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithAnOutsideSolver(Method method) {
    double[] input = {0.2, 0.5, 0.3};
    double[] expected = new double[3];
    new GraggBulirschStoerIntegrator(1e-9, 0.1, 1e-13, 1e-13)
        .integrate(fieldByHand(input), 0, new double[3], 2, expected);

    var field = Field.of(3);
    var sim = field.network().simulate(method.fine());
    sim.set(field.input(), input);
    sim.run(2);
    assertThat(sim.values(field.cells())).containsExactly(expected, within(method.errorAtFineStep));
  }

  private static FirstOrderDifferentialEquations fieldByHand(double[] input) {
    return new FirstOrderDifferentialEquations() {
      @Override
      public int getDimension() {
        return input.length;
      }

      @Override
      public void computeDerivatives(double t, double[] x, double[] rate) {
        for (int i = 0; i < x.length; i++) {
          rate[i] = -0.1 * x[i] + (1 - x[i]) * input[i];
          for (int k = 0; k < x.length; k++) {
            rate[i] += (k == i ? 1 - x[i] : -x[i]) * x[k] * x[k] / (0.0625 + x[k] * x[k]);
          }
        }
      }
    };
  }

  @ParameterizedTest
  @EnumSource
  void noStepStraddlesAPulseEdge(Method method) {
    var leak = Leak.of(1, 0, method.at.apply(1));
    leak.sim().present(leak.input(), Stimulus.pattern(3).lasting(0.013).after(0.4567));
    leak.sim().present(leak.input(), Stimulus.pattern(1).lasting(1.25).after(0.9));
    leak.sim().run(5);
    assertThat(leak.first()).isCloseTo(3 * 0.013 + 1.25, within(1e-13));
  }

  @ParameterizedTest
  @EnumSource
  void locatesAConditionWithinTheStep(Method method) {
    var leak = Leak.of(1, 0, method.at.apply(1));
    leak.sim().set(leak.input(), 2);
    Outcome outcome = leak.sim().runUntil(leak.x().anyAbove(4.7), 10);
    assertThat(outcome.reason()).isEqualTo(Outcome.Reason.CONDITION_MET);
    assertThat(outcome.time()).isCloseTo(2.35, within(1e-9)).isEqualTo(leak.sim().time());
    assertThat(leak.first()).isGreaterThan(4.7).isCloseTo(4.7, within(1e-8));
  }

  @ParameterizedTest
  @EnumSource
  void aProbeChangesNoBitOfTheRun(Method method) {
    var field = Field.of(3, 0.1);
    var watched = field.network().simulate(method.at.apply(0.05), 7);
    var unwatched = field.network().simulate(method.at.apply(0.05), 7);
    var probe = watched.record(field.cells().offSurround(), 0.013);
    watched.run(2);
    unwatched.run(2);
    assertThat(probe.recording().sampleCount()).isEqualTo(154);
    assertThat(watched.values(field.cells())).containsExactly(unwatched.values(field.cells()));
  }

  @ParameterizedTest
  @EnumSource
  void aBlowUpNamesLayerCellTimeAndStep(Method method) {
    var net = Network.builder();
    var x = net.additive("runaway", 3).startingAt(0, 1, 0.01);
    x.excitedBy(x.times(x));
    var sim =
        net.build().simulate(method == Method.ADAPTIVE ? Integrator.adaptive(1e-6) : method.fine());
    assertThatThrownBy(() -> sim.run(5))
        .isInstanceOfSatisfying(
            DivergenceException.class,
            e -> {
              assertThat(e.variable()).isEqualTo("runaway");
              assertThat(e.cell()).isEqualTo(1);
              assertThat(e.time()).isCloseTo(1, within(0.05));
              assertThat(e.step()).isEqualTo(sim.steps() + 1);
            })
        .hasMessageMatching("layer 'runaway' diverged at cell 1, time [\\d.]+, step \\d+ .*");
    assertThat(sim.value(x, 1)).isFinite();
  }

  @ParameterizedTest
  @EnumSource
  void aWeightThatBlowsUpIsNamedToo(Method method) {
    var net = Network.builder();
    var w = net.weights("w", Wiring.dense(2, 2)).startingAt(1);
    LearningLaw runaway =
        s ->
            Rate.of(s.weight().times(s.weight()).times(s.source()), Term.constant(0))
                .gatedBy(s.target());
    w.learning(runaway, Term.constant(1, 0), Term.constant(0, 1));
    var sim =
        net.build().simulate(method == Method.ADAPTIVE ? Integrator.adaptive(1e-6) : method.fine());
    assertThatThrownBy(() -> sim.run(5))
        .hasMessageStartingWith("weights 'w' diverged at synapse 2");
    assertThat(sim.value(w, 2)).isFinite();
  }

  @ParameterizedTest
  @EnumSource
  void steppingAllocatesNothing(Method method) {
    var net = Network.builder();
    var input = net.input("input", 4).withNoise(Noise.uniform(0, 1), 0.5);
    var weights = net.weights("w", Wiring.dense(4, 2)).startingAt(0.1);
    var out = net.shunting("out", 2).decay(1);
    var gate = net.habituativeGate("gate", out.rectified());
    out.excitedBy(input.via(weights).times(gate))
        .inhibitedBy(out.via(Pathway.dense(new double[][] {{0, 1}, {1, 0}})));
    weights.learning(LearningLaw.instar(0.1), input, out);
    net.shunting("stiff", 2).decay(300).excitedBy(out);
    var sim = net.build().simulate(method.at.apply(0.01));
    sim.record(out, 0.025).keepingLast(10);
    sim.present(input, Stimulus.sequence(1, 1, new int[500]));
    sim.run(100);

    Expect.allocatesNothing(() -> sim.run(20));
  }

  @ParameterizedTest
  @EnumSource
  void norDoDelaysEventsSeriesKernelsOrNoise(Method method) {
    var net = Network.builder();
    var input = net.input("input", 3);
    var v =
        net.additive("v", 3)
            .decay(net.parameter("leak", 1))
            .floor(0)
            .withNoise(method == Method.ADAPTIVE ? 0 : 0.1);
    v.excitedBy(
        input, v.convolved(Kernel.gaussian(1, 1), Kernel.Edge.WRAP).delayed(0.77).times(0.1));
    var spike =
        net.when("spike", v.eachAbove(1))
            .set(v, 0)
            .present(input, Stimulus.cells(1).lasting(0.1))
            .keepingLast(5);
    var sim = net.build().simulate(method.at.apply(0.01));
    double[][] samples =
        Stream.generate(() -> new double[] {2, 3, 4}).limit(100).toArray(double[][]::new);
    sim.present(
        input,
        TimeSeries.of(IntStream.range(0, 100).asDoubleStream().toArray(), samples).interpolated());
    sim.run(10);
    Expect.allocatesNothing(() -> sim.run(2));
    assertThat(sim.times(spike)[0]).isGreaterThan(20);
  }
}
