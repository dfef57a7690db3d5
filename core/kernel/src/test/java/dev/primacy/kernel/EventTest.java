package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EventTest {
  private final NetworkBuilder net = Network.builder();
  private final Layer clock = net.additive("clock", 1).drivenBy(Term.constant(1));

  static List<Integrator> integrators() {
    return List.of(
        Integrator.rk4(0.01),
        Integrator.exponentialMidpoint(0.0002),
        Integrator.adaptive(1e-10).withMaxStep(0.3));
  }

  @ParameterizedTest
  @MethodSource("integrators")
  void eachCellFiresAndResetsAtItsOwnMoment(Integrator integrator) {
    var v = net.additive("v", 3).decay(1).excitedBy(Term.constant(2, 3, 0.5));
    var spike = net.when("spike", v.eachAbove(1)).set(v, 0);
    var sim = net.build().simulate(integrator);
    sim.run(1.5);
    double slow = Math.log(2);
    double fast = Math.log(1.5);
    close(sim.times(spike), 1e-7, fast, slow, 2 * fast, 3 * fast, 2 * slow);
    close(sim.times(spike, 0), 1e-7, slow, 2 * slow);
    close(sim.values(spike.count()), 0, 2, 3, 0);
    close(sim.value(v, 2), 0.5 * (1 - Math.exp(-1.5)), 1e-7);
    close(sim.runUntil(spike.count().anyAbove(4), 9).time(), 5 * fast, 1e-7);
    sim.reset();
    assertThat(sim.times(spike)).isEmpty();
    assertThat(sim.values(spike.count())).containsOnly(0);
  }

  @Test
  void firingCellsCanReachOthers() {
    var v = net.additive("v", 2).drivenBy(Term.constant(1, 0.4));
    var charge = net.additive("charge", 2);
    var spike = net.when("spike", v.eachAbove(1).and(clock.anyBelow(2.9))).set(v, v.minus(1));
    spike.setAll(charge, charge.plus(spike.firing().select(1, 0)));
    var sim = net.build().simulate(Integrator.euler(0.3));
    sim.run(9);
    close(sim.values(charge), 0, 1, 2);
    assertThat(sim.values(spike.firing())).containsOnly(0);
  }

  @Test
  void anEventStartsAStimulusAndFiresOnlyWhenItsConditionComesTrue() {
    var input = net.input("input", 1);
    var x = net.additive("x", 1).excitedBy(input);
    var go =
        net.when("go", clock.anyAbove(0.25))
            .present(input, Stimulus.pattern(2).lasting(0.33).after(0.1));
    var sim = net.build().simulate(Integrator.euler(1.5));
    sim.run(5);
    close(sim.value(x, 0), 0.66, 1e-12);
    sim.set(clock, 0);
    sim.run(5);
    close(sim.times(go), 1e-9, 0.25, 5.25);
  }

  @Test
  void eventsOfOneMomentGoInOrderAndEachSetsItsValuesAtOnce() {
    var a = net.additive("a", 1).startingAt(1);
    var b = net.additive("b", 1).startingAt(2).ceiling(25);
    var follower = net.when("follower", a.anyAbove(15)).set(b, 99);
    net.when("swap", clock.anyAbove(-1)).set(a, b).set(b, a);
    net.when("scale", clock.anyAbove(-1)).set(a, a.times(10).plus(b));
    var sim = net.build().simulate();
    var probe = sim.record(a, 1);
    assertThat(sim.runUntil(a.anyAbove(20), 1).time()).isZero();
    close(sim.values(Term.concat(a, b)), 0, 21, 25);
    close(sim.times(follower), 0, 0);
    close(probe.recording().trace(0), 0, 21);
  }

  @Test
  void anInputsEdgeFiresAnEventAndAStopSeesTheMomentBeforeAReset() {
    var input = net.input("input", 2);
    var onset = net.when("onset", input.eachAbove(0));
    net.when("wrap", clock.anyAbove(1)).set(clock, 0);
    var sim = net.build().simulate(Integrator.rk4(0.3));
    sim.present(input, Stimulus.sequence(0.1, 0.1, 1, 0, 1));
    close(sim.runUntil(clock.anyAbove(1), 5).time(), 1, 1e-9);
    assertThat(sim.value(clock, 0)).isZero();
    close(sim.times(onset, 1), 1e-15, 0, 0.4);
  }

  @Test
  void onWholeStepsAnEventWaits() {
    var wrap = net.when("wrap", clock.anyAbove(0.6)).set(clock, 0).keepingLast(3);
    var sim = net.build().simulate(Integrator.euler(0.25).onWholeSteps());
    sim.run(0.7);
    sim.run(3.3);
    close(sim.times(wrap), 0, 2.25, 3, 3.75);
    assertThat(sim.value(wrap.count(), 0)).isEqualTo(5);
  }

  @Test
  void thousandsOfFiringsAreKept() {
    var wrap = net.when("wrap", clock.anyAbove(0.5)).set(clock, 0);
    var sim = net.build().simulate(Integrator.discrete());
    sim.run(3000);
    assertThat(sim.times(wrap))
        .containsExactly(IntStream.rangeClosed(1, 3000).asDoubleStream().toArray());
  }

  @Test
  void anEndlessCascadeIsRefusedAndUndone() {
    var input = net.input("input", 1);
    var flag = net.additive("flag", 1).startingAt(0.25);
    var up =
        net.when("up", clock.anyAbove(1).and(flag.anyBelow(0.5)))
            .set(flag, 1)
            .present(input, Stimulus.pattern(1));
    net.when("down", flag.anyAbove(0.5)).set(flag, 0).present(input, Stimulus.pattern(1).after(1));
    var sim = net.build().simulate(Integrator.rk4(0.3));
    for (int attempt = 0; attempt < 2; attempt++) {
      refused(() -> sim.run(5), "'up' fires without end at time 1");
      close(sim.values(Term.concat(flag, input, up.count())), 0, 0.25, 0, 0);
      assertThat(sim.times(up)).isEmpty();
    }
    sim.set(clock, -9);
    sim.run(5);
    assertThat(sim.value(input, 0)).isZero();
  }

  @Test
  void soAreEventsThatCrowdEverCloser() {
    var speed = net.additive("speed", 1).drivenBy(Term.constant(-2));
    var height = net.additive("height", 1).startingAt(1).drivenBy(speed);
    var bounce =
        net.when("bounce", height.anyBelow(0)).set(height, 0).set(speed, speed.times(-0.5));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    refused(() -> sim.run(5), "'bounce' fires without end");
    close(Arrays.copyOf(sim.times(bounce), 3), 1e-8, 1, 2, 2.5);
    close(sim.time(), 3, 1e-4);
  }

  @Test
  void badEventsAreRefused() {
    var v = net.additive("v", 3);
    var each = net.when("each", v.eachBelow(-1));
    refused(() -> each.set(clock, 0), "'each' has 3 cells", "setAll");
    refused(() -> each.set(v, Term.constant(1, 2)), "size 2", "size 3");
    refused(() -> each.present(net.input("input", 1), Stimulus.cells(1)), "cell 1");
    refused(() -> each.set(Field.of(3).cells(), 0), "another network");
    refused(() -> each.present(Field.of(3).input(), Stimulus.cells(1)), "another network");
    refused(() -> net.when("foreign", Field.of(3).cells().anyAbove(0)), "another network");
    refused(() -> net.when("v", v.anyAbove(0)), "already used");
    refused(() -> each.keepingLast(0), "firings");
    net.when("bad", clock.anyAbove(1)).set(clock, 0).set(v, v.dividedBy(v));
    var sim = net.build().simulate();
    refused(() -> each.set(v, 0), "already built");
    refused(() -> each.keepingLast(1), "already built");
    refused(() -> sim.times(each, 3), "from 0 to 2");
    refused(() -> Field.of(3).network().simulate().times(each), "another network");
    refused(() -> sim.run(2), "'bad' would set 'v' to an undefined value at time 1");
    close(sim.values(Term.concat(clock, v)), 1e-9, 1, 0, 0, 0);
  }

  @Test
  void theAdaptiveMethodStepsOverNoWindowAndNoPeakOfTheClock() {
    var window = net.when("window", clock.anyAbove(50).and(clock.anyBelow(50.01)));
    var gap = net.when("gap", clock.eachBelow(70).or(clock.eachAbove(70.01)).negate());
    var peak = net.when("peak", Term.time().through(Signal.of("sin", Math::sin)).anyAbove(0.9));
    var always = net.when("always", clock.anyAbove(80).or(clock.anyAbove(80).negate()));
    var sim = net.build().simulate();
    close(sim.runUntil(clock.anyBelow(20.01).and(clock.anyAbove(20)), 100).time(), 20, 1e-6);
    sim.run(80);
    close(sim.times(window), 1e-6, 50);
    close(sim.times(gap), 1e-6, 70);
    close(sim.times(always), 0, 0);
    assertThat(sim.times(peak)).hasSize(16);
  }

  @Test
  void aFiringCannotDriveALayer() {
    net.additive("y", 1).drivenBy(net.when("tick", clock.anyAbove(1)).firing().times(2));
    refused(net::build, "firing(tick)", "always 0");
  }

  @Test
  void norGiveAnotherEventItsValue() {
    var tick = net.when("tick", clock.anyAbove(1));
    net.when("tock", clock.anyAbove(1)).set(clock, tick.firing());
    refused(net::build, "firing(tick)", "always 0");
  }

  @Test
  void nothingFallsBetweenTheStepsOfDiscreteTime() {
    var input = net.input("input", 1);
    net.additive("late", 1).drivenBy(clock.delayed(2));
    var sim = net.build().simulate(Integrator.discrete());
    refused(() -> sim.run(2.5), "whole steps", "2.5");
    close(sim.value(clock, 0), 2, 0);
    sim.present(input, Stimulus.pattern(1).lasting(1.25));
    refused(() -> sim.run(3), "whole steps", "3.25");
    var other = Network.builder();
    other.additive("x", 1).drivenBy(Term.time().delayed(1.5));
    refused(() -> other.build().simulate(Integrator.discrete()), "lag", "1.5");
  }

  @Test
  void aCascadeThatWasUndoneLeavesItsEventsReady() {
    var divisor = net.input("divisor", 1);
    var y = net.additive("y", 1);
    var go = net.when("go", clock.anyAbove(1)).set(y, Term.constant(6).dividedBy(divisor));
    var sim = net.build().simulate(Integrator.euler(0.5));
    refused(() -> sim.run(2), "'go'", "undefined");
    sim.set(divisor, 2);
    sim.run(1);
    close(sim.value(y, 0), 3, 0);
    close(sim.times(go), 1e-9, 1);
  }
}
