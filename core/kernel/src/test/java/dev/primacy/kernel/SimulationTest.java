package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.support.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private final Leak leak = Leak.of(2, 1, Integrator.rk4(0.01));
  private final Simulation sim = leak.sim();

  @Test
  void pulsesAreHalfOpenAndAddUp() {
    sim.set(leak.input(), 0.5, 0);
    sim.present(
        leak.input(),
        Stimulus.cells(0).lasting(0.3).and(Stimulus.pattern(1, 2).lasting(0.1).after(0.2)));
    assertThat(sim.values(leak.input())).containsExactly(1.5, 0);
    sim.run(0.2);
    assertThat(sim.values(leak.input())).containsExactly(2.5, 2);
    sim.run(0.1);
    assertThat(sim.values(leak.input())).containsExactly(0.5, 0);
  }

  @Test
  void stimuliTogetherLastAsLongAsTheLonger() {
    Stimulus brief = Stimulus.cells(0).lasting(1);
    Stimulus lasting = Stimulus.cells(1).lasting(3);
    assertThat(List.of(brief.and(lasting), lasting.and(brief)))
        .allMatch(both -> both.duration() == 3);
    assertThat(brief.and(lasting.after(2)).lasting(0.5).duration()).isEqualTo(2.5);
  }

  @Test
  void inputFedAsItArrivesGivesTheSameBitsAsInputScheduledAhead() {
    sim.present(leak.input(), Stimulus.sequence(0.3, 0.2, 1, 0, 1));
    sim.run(1.5);
    var live = Leak.of(2, 1, Integrator.rk4(0.01));
    for (int cell : new int[] {1, 0, 1}) {
      live.sim().present(live.input(), Stimulus.cells(cell).lasting(0.3));
      for (int k = 0; k < 5; k++) {
        live.sim().run(0.1);
      }
    }
    assertThat(live.sim().values(live.x())).containsExactly(sim.values(leak.x()));
    assertThat(live.sim().steps()).isEqualTo(150);
  }

  @Test
  void aRunSaysWhyItStopped() {
    sim.set(leak.input(), 1, 0.5);
    assertThat(sim.runUntil(leak.x().allBelow(0.1), 5))
        .isEqualTo(new Outcome(Outcome.Reason.CONDITION_MET, 0));
    assertThat(sim.runUntil(leak.x().anyAbove(0.5), 5).time()).isCloseTo(Math.log(2), within(1e-9));
    assertThat(sim.runUntil(leak.x().allAbove(0.25).and(leak.x().sum().anyAbove(1.2)), 5).time())
        .isCloseTo(Math.log(5), within(1e-9));
    assertThat(sim.runUntil(leak.x().anyAbove(2).or(leak.x().anyBelow(0)), 1).reached()).isFalse();
    assertThat(sim.holds(Condition.of(leak.x(), x -> x[0] > x[1]))).isTrue();
  }

  @Test
  void aConditionOnAnInputStopsAtItsEdge() {
    sim.present(leak.input(), Stimulus.cells(1).after(0.123));
    assertThat(sim.runUntil(leak.input().anyAbove(0), 5).time()).isEqualTo(0.123);
  }

  @Test
  void settlingWaitsForStimuliThatAreStillToCome() {
    sim.present(leak.input(), Stimulus.cells(0).after(3));
    assertThat(sim.runUntilSettled(1e-6, 4).reason()).isEqualTo(Outcome.Reason.TIME_LIMIT);
    Outcome outcome = sim.runUntilSettled(1e-6, 100);
    assertThat(outcome.reason()).isEqualTo(Outcome.Reason.SETTLED);
    assertThat(outcome.time()).isCloseTo(3 + Math.log(1e6), within(0.011));
  }

  @Test
  void theAdaptiveMethodTradesStepsForAccuracy() {
    long fewerSteps = 0;
    for (double tolerance : new double[] {1e-4, 1e-7, 1e-10}) {
      var adaptive = Leak.of(1, 1, Integrator.adaptive(tolerance));
      adaptive.sim().set(adaptive.input(), 1);
      adaptive.sim().run(5);
      assertThat(adaptive.first()).isCloseTo(1 - Math.exp(-5), within(tolerance));
      assertThat(adaptive.sim().steps()).isGreaterThan(fewerSteps).isLessThan(200);
      fewerSteps = adaptive.sim().steps();
    }
  }

  @Test
  void theAdaptiveMethodCrossesAJumpInASignalAtAnyTolerance() {
    var net = Network.builder();
    var timer = net.additive("timer", 1).excitedBy(Term.time().through(Signal.step(33.3)));
    var jumping = net.build().simulate(Integrator.adaptive(1e-13));
    jumping.run(50);
    assertThat(jumping.value(timer, 0)).isCloseTo(16.7, within(1e-8));
  }

  @Test
  void noiseDependsOnTheSeedAloneAndMovesOnAfterAReset() {
    var field = Field.of(3, 0.2);
    IntFunction<String> run =
        seed -> {
          var noisy = field.network().simulate(Integrator.rk4(0.01), seed);
          noisy.run(1);
          return Arrays.toString(noisy.values(field.cells()));
        };
    assertThat(Parallel.threads(4).map(8, run))
        .isEqualTo(Parallel.threads(1).map(8, run))
        .doesNotHaveDuplicates();

    var noisy = field.network().simulate(Integrator.euler(0.5), 3);
    double[] first = noisy.values(field.input());
    noisy.reset();
    assertThat(noisy.values(field.input())).isNotEqualTo(first);
    noisy.reset(3);
    assertThat(noisy.values(field.input())).isEqualTo(first);
  }

  @Test
  void gaussianNoiseHasItsStandardDeviation() {
    var net = Network.builder();
    var input = net.input("noise", 100).startingAt(2).withNoise(Noise.gaussian(0.5), 1);
    var meanSquare =
        net.additive("meanSquare", 1)
            .excitedBy(input.minus(2).through(v -> v * v).sum().times(1e-4));
    var noisy = net.build().simulate(Integrator.euler(7));
    noisy.run(100);
    assertThat(Math.sqrt(noisy.value(meanSquare, 0))).isCloseTo(0.5, within(0.015));
  }

  @Test
  void aLongDecayEndsAtZeroUnlessAStepTestsIt() {
    var net = Network.builder();
    var plain = net.additive("plain", 1).decay(1).startingAt(1);
    var tested = net.additive("tested", 1).decay(1).startingAt(1);
    var clock = net.additive("clock", 1).excitedBy(tested.through(Signal.step(0)));
    var decaying = net.build().simulate(Integrator.euler(0.125));
    decaying.run(1000);
    assertThat(decaying.value(plain, 0)).isZero();
    assertThat(decaying.value(clock, 0)).isEqualTo(1000);
  }
}
