package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.after;
import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A step that is too long gives the right value or an error, and never a wrong number. */
class LongStepTest {
  private final NetworkBuilder net = Network.builder();

  static List<Integrator> explicit() {
    return List.of(Integrator.euler(0.1), Integrator.rk4(0.1));
  }

  static List<Integrator> fixed() {
    return List.of(Integrator.euler(0.1), Integrator.rk4(0.1), Integrator.exponentialMidpoint(0.1));
  }

  @ParameterizedTest
  @MethodSource("explicit")
  void aStrongInputKeepsAShuntingCellInBoundsAllTheWay(Integrator integrator) {
    var input = net.input("input", 60);
    var x = net.shunting("x", 60).decay(1).excitedBy(input);
    var sim = net.build().simulate(integrator);
    for (double strength : new double[] {12, 17, 26, 30, 500}) {
      sim.reset();
      var probe = sim.record(x, 0.05);
      sim.setCell(input, 41, strength);
      sim.run(10);
      double settled = strength / (1 + strength);
      close(sim.value(x, 41), settled, 1e-12);
      assertThat(Arrays.stream(probe.recording().trace(41)).max().orElseThrow())
          .isLessThan(settled + 1e-12);
      assertThat(sim.steps()).isEqualTo(100);
      probe.stop();
    }
  }

  @Test
  void theDividedStepsFollowTheTransient() {
    var x = net.shunting("x", 1).decay(1).excitedBy(Term.constant(26));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    close(sim.runUntil(x.anyAbove(0.9), 1).time(), -Math.log(1 - 0.9 * 27 / 26) / 27, 5e-4);
  }

  @ParameterizedTest
  @MethodSource("explicit")
  void ratesGatesAndLearningCountToo(Integrator integrator) {
    var fast = net.additive("fast", 1).decay(1).rate(80).excitedBy(Term.constant(2));
    var gated =
        net.additive("gated", 2).decay(1).gatedBy(Term.constant(0, 90)).excitedBy(Term.constant(3));
    var gate = net.habituativeGate("gate", fast).recovery(1).depletion(49.5, 0);
    var w = net.weights("w", Wiring.dense(2, 2)).learning(LearningLaw.instar(40), gated, gated);
    var sim = net.build().simulate(integrator);
    sim.run(3);
    close(sim.values(Term.concat(fast, gated, gate, w)), 1e-9, 2, 0, 3, 0.01, 0, 0, 0, 3);
  }

  @ParameterizedTest
  @MethodSource("fixed")
  void feedbackThatShowsInNoDecayIsFound(Integrator integrator) {
    var x = net.additive("x", 300).decay(2).excitedBy(Term.constant(301));
    x.inhibitedBy(x.offSurround());
    var sim = net.build().simulate(integrator);
    for (int k = 0; k < 30; k++) {
      sim.run(1);
      close(sim.value(x, 7), 1, 1e-6);
    }
  }

  @ParameterizedTest
  @MethodSource("fixed")
  void soIsFeedbackThatLeavesTheTotalAlone(Integrator integrator) {
    var x = net.additive("x", 2).startingAt(1, -1).decay(20);
    x.drivenBy(x.select(1, 0).minus(x).times(20));
    close(after(5, net.build(), integrator, x), 0, 1e-12);
  }

  @ParameterizedTest
  @MethodSource("fixed")
  void andFeedbackThatSetsInLaterOrOnlyAboveAThreshold(Integrator integrator) {
    var gain = net.additive("gain", 1).drivenBy(Term.constant(1));
    var creeping = net.additive("creeping", 1).startingAt(2);
    creeping.drivenBy(gain.times(creeping.complement()));
    var capped = net.additive("capped", 1).decay(1).excitedBy(Term.constant(1));
    capped.inhibitedBy(capped.through(Signal.threshold(0.5)).times(999));
    var sim = net.build().simulate(integrator);
    sim.run(10);
    for (int k = 0; k < 50; k++) {
      sim.run(1);
      close(sim.value(creeping, 0), 1, 1e-3);
      close(sim.value(capped, 0), 0.5005, 1e-3);
    }
  }

  @ParameterizedTest
  @MethodSource("fixed")
  void creepingFeedbackAloneIsFound(Integrator integrator) {
    var x = net.additive("x", 1).startingAt(2);
    x.drivenBy(Term.time().times(Term.time().through(Math::cos).times(0.01).plus(1).minus(x)));
    var sim = net.build().simulate(integrator);
    sim.run(10);
    for (int k = 0; k < 500; k++) {
      sim.run(0.1);
      close(sim.value(x, 0), 1 + 0.01 * Math.cos(sim.time()), 0.02);
    }
  }

  @Test
  void aFastOscillationDoesNotBlowUp() {
    var x = net.additive("x", 1).decay(1).startingAt(1);
    var y = net.additive("y", 1).decay(1).excitedBy(x.times(40));
    x.inhibitedBy(y.times(40));
    assertThat(Math.abs(after(5, net.build(), Integrator.rk4(0.1), x))).isLessThan(Math.exp(-5));
  }

  @Test
  void aNegativeDecayIsNotDampedByTheExponentialMethod() {
    var x = net.additive("x", 1).startingAt(1).shuntedBy(Term.constant(-30));
    close(Math.log(after(1, net.build(), Integrator.exponentialMidpoint(0.1), x)), 30, 1);
  }

  @Test
  void whatIsFarTooFastNamesTheLayerTheTimeAndAStepThatDoes() {
    net.additive("calm", 1).decay(1).startingAt(1);
    var input = net.input("input", 3);
    var x = net.shunting("x", 3).decay(1).excitedBy(input);
    var sim = net.build().simulate(Integrator.rk4(0.1));
    sim.present(input, Stimulus.cells(2).times(1e5).after(0.5));
    refused(
        () -> sim.run(1),
        "layer 'x'",
        "cell 2",
        "time 0.6",
        "at most 0.00001 or the exponential midpoint");
    assertThat(sim.time()).isEqualTo(0.5);
    sim.integrateWith(Integrator.rk4(0.00001));
    sim.run(0.01);
    close(sim.value(x, 2), 1e5 / (1 + 1e5), 1e-12);
  }

  @Test
  void feedbackThatIsFarTooFastPointsToTheAdaptiveMethod() {
    var x = net.additive("x", 2).startingAt(0, 1);
    x.inhibitedBy(x.times(1e6));
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.1));
    refused(() -> sim.run(1), "layer 'x'", "cell 1", "at most 0.000001 or the adaptive method");
  }

  @Test
  void aStepThatIsShortEnoughIsLeftAlone() {
    var x = net.additive("x", 1).decay(9).startingAt(1);
    var y = net.additive("y", 1).startingAt(1);
    y.inhibitedBy(y.times(14));
    var sim = net.build().simulate(Integrator.euler(0.1));
    sim.run(0.3);
    close(sim.values(Term.concat(x, y)), 1e-14, 0.001, -0.064);
  }

  @ParameterizedTest
  @MethodSource("fixed")
  void aSignalThatJumpsIsNotTakenForStiffness(Integrator integrator) {
    var x = net.additive("x", 1).drivenBy(Term.constant(1));
    x.inhibitedBy(x.through(Signal.step(0)).times(3));
    close(after(20, net.build(), integrator, x), 0, 0.25);
  }

  @Test
  void discreteTimeIsNeverDivided() {
    var x = net.additive("x", 1).decay(1).startingAt(0.1);
    x.drivenBy(x.times(x.complement()).times(3.9));
    double expected = 0.1;
    for (int k = 0; k < 10; k++) {
      expected = 3.9 * expected * (1 - expected);
    }
    Network map = net.build();
    close(after(10, map, Integrator.euler(1), x), expected, 1e-12);
    close(after(10, map, Integrator.discrete(), x), expected, 1e-12);
    close(after(50, map, Integrator.euler(0.5), x), 1 - 1 / 3.9, 1e-9);
  }

  @Test
  void stepsOfOneAreDividedWhereTheyAreNotDiscreteTime() {
    var x = net.shunting("x", 1).decay(1).excitedBy(Term.constant(30));
    net.additive("slow", 1).decay(1).rate(0.05).gatedBy(x);
    Network network = net.build();
    close(after(10, network, Integrator.euler(1), x), 30.0 / 31, 1e-12);
    assertThat(after(2, network, Integrator.discrete(), x)).isEqualTo(30 + 30 - 31 * 30);
  }

  @Test
  void aRunCanStopOnWholeSteps() {
    var x = net.additive("x", 1).drivenBy(Term.constant(0.62));
    var input = net.input("input", 1);
    Network network = net.build();
    var sim = network.simulate(Integrator.discrete());
    assertThat(sim.runUntil(x.anyAbove(0.5), 9).time()).isEqualTo(1);
    sim = network.simulate(Integrator.rk4(0.25).onWholeSteps());
    sim.present(input, Stimulus.pattern(1).after(0.9));
    assertThat(sim.runUntil(x.anyAbove(0.5), 9).time()).isEqualTo(1);
    assertThat(sim.runUntil(x.anyAbove(0.63), 0.1).reached()).isTrue();
    refused(() -> Integrator.adaptive(1e-3).onWholeSteps(), "fixed step");
    refused(() -> Integrator.discrete().withMaxStep(0.5), "discrete");
  }

  @Test
  void aNetworksOwnMethodCopesWithAnyDecay() {
    var input = net.input("input", 2).startingAt(1e9);
    var x =
        net.shunting("x", 2).decay(1).excitedBy(input).inhibitedBy(input.offSurround().times(3));
    var slow = net.additive("slow", 2).decay(1).excitedBy(x);
    var sim = net.build().simulate();
    sim.run(2);
    close(sim.value(slow, 0), 0.25 * (1 - Math.exp(-2)), 1e-6);
    assertThat(sim.steps()).isLessThan(1000);
  }

  @Test
  void partsSuggestTheMethod() {
    assertThat(chosen()).isEqualTo("adaptive or exponential (tolerance 1e-7)");
    assertThat(chosen(Integrator.euler(0.1), Integrator.rk4(0.2))).isEqualTo("RK4 (step 0.1)");
    assertThat(chosen(Integrator.adaptive(1e-3), Integrator.rk4(1), Integrator.adaptive(1e-4)))
        .isEqualTo("adaptive or exponential (tolerance 0.0001)");
    assertThat(
            chosen(Integrator.exponentialMidpoint(1), Integrator.adaptive(1e-4).withMaxStep(0.5)))
        .isEqualTo("exponential midpoint (step 0.5)");
    assertThat(chosen(Integrator.discrete(), Integrator.discrete())).isEqualTo("discrete time");
    refused(
        () -> chosen(Integrator.discrete(), Integrator.euler(1)),
        "discrete time",
        "Euler (step 1)");
  }

  private static String chosen(Integrator... suggestions) {
    var builder = Network.builder();
    builder.additive("x", 1);
    List.of(suggestions).forEach(builder::suggest);
    return builder.build().integrator().toString();
  }

  @ParameterizedTest
  @CsvSource({
    "20, 0.1, 50",
    "20, 0.002, 50",
    "700, 0.3, 5000",
    "0.3, 0.001, 1",
    "3e-4, 1e-6, 1e-3"
  })
  void theAdaptiveMethodFindsABriefSmoothInput(double center, double width, double end) {
    Term bump = Term.time().minus(center).dividedBy(width).through(u -> Math.exp(-u * u));
    var x = net.additive("x", 1).drivenBy(bump.dividedBy(width));
    Network network = net.build();
    close(after(end, network, Integrator.adaptive(1e-9), x), Math.sqrt(Math.PI), 1e-6);
    close(after(end, network, network.integrator(), x), Math.sqrt(Math.PI), 1e-5);
  }

  @Test
  void alsoWhenItRidesOnAnotherOrComesRoundOrDependsOnTheState() {
    Term time = Term.time();
    var center = net.additive("center", 1).startingAt(77);
    var riding =
        net.additive("riding", 1)
            .drivenBy(time.through(t -> 0.01 * t + (t > 41 && t < 41.05 ? 20 : 0)));
    var round =
        net.additive("round", 1)
            .drivenBy(time.times(0.1).through(Math::sin).through(s -> Math.exp(1e5 * (s - 1))));
    var moved =
        net.additive("moved", 1).drivenBy(time.minus(center).through(u -> Math.exp(-400 * u * u)));
    var sim = net.build().simulate(Integrator.adaptive(1e-9));
    sim.run(100);
    close(
        sim.values(Term.concat(riding, round, moved)),
        1e-5,
        51,
        20 * Math.sqrt(2 * Math.PI / 1e5),
        Math.sqrt(Math.PI) / 20);
  }

  @Test
  void aSlowInputCostsNoExtraSteps() {
    var x = net.additive("x", 1).decay(1).drivenBy(Term.time().through(Math::sin));
    Network network = net.build();
    var scanned = network.simulate(Integrator.adaptive(1e-8));
    var plain = network.simulate(Integrator.adaptive(1e-8).withMaxStep(1e9));
    scanned.run(20);
    plain.run(20);
    assertThat(scanned.values(x)).containsExactly(plain.values(x));
  }
}
