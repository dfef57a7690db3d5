package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnsembleTest {
  private static final int TRIALS = 600;

  private final NetworkBuilder net = Network.builder();
  private final Input input = net.input("input", 3);
  private final Layer x = net.additive("x", 3).decay(0.2).excitedBy(input);

  static List<Integrator> fixed() {
    return List.of(
        Integrator.euler(0.05),
        Integrator.euler(0.05).onWholeSteps(),
        Integrator.rk4(0.1),
        Integrator.exponentialMidpoint(0.1),
        Integrator.euler(1));
  }

  /** What is done to a trial, or to a simulation in the same way. */
  private interface Stimuli {
    Stimulus of(int trial);
  }

  private void expectLoneRuns(
      Integrator integrator, int trials, Stimuli stimuli, Condition stop, Term read) {
    Network network = net.build();
    Ensemble ensemble =
        network
            .ensemble(integrator, trials)
            .seed(3)
            .reading(read)
            .preparing(trial -> trial.present(input, stimuli.of(trial.number())));
    var results = ensemble.on(Parallel.threads(1)).runUntil(stop, 3.33);
    var threaded = ensemble.on(Parallel.threads(3)).runUntil(stop, 3.33);
    var sim = network.simulate(integrator);
    for (int k = 0; k < trials; k++) {
      sim.reset(Seeds.derive(3, k));
      sim.present(input, stimuli.of(k));
      assertThat(results.outcome(k).reason())
          .as("trial %d", k)
          .isEqualTo(sim.runUntil(stop, 3.33).reason());
      close(results.outcome(k).time(), sim.time(), 1e-8);
      close(results.values(read, k), 1e-8, sim.values(read));
      assertThat(threaded.values(read, k)).containsExactly(results.values(read, k));
    }
    assertThat(results.reached().length).isBetween(1, trials - 1);
  }

  @ParameterizedTest
  @MethodSource("fixed")
  void noisyTrialsStopOneByOneAsTheyWouldAlone(Integrator integrator) {
    x.inhibitedBy(x.offSurround().times(0.3)).withNoise(0.5).floor(0);
    expectLoneRuns(
        integrator,
        TRIALS,
        k -> Stimulus.pattern(0.8, 0.6, 0.2).after(0.013 * (k % 9)),
        x.anyAbove(1.5),
        x);
  }

  @ParameterizedTest
  @MethodSource("fixed")
  void soDoTrialsOfWhichSomeAreStiff(Integrator integrator) {
    var y = net.shunting("y", 3).decay(0.5).excitedBy(input.times(0.1));
    x.inhibitedBy(x.times(input.select(1).times(0.1)));
    expectLoneRuns(
        integrator,
        60,
        k -> Stimulus.pattern(k * 0.02, k % 3 == 0 ? 600 : 0, 1).lasting(1).after(0.5),
        x.select(0).anyAbove(0.5),
        Term.concat(x, y).through(Signal.tanh()));
  }

  @ParameterizedTest
  @MethodSource("fixed")
  void andThoseWithRampsHeldNoiseTheClockAndAStopOnAnInput(Integrator integrator) {
    var noisy = net.input("noisy", 1).withNoise(Noise.gaussian(1), 0.37);
    x.drivenBy(noisy, Term.time().through(Math::sin), x.max().times(0.1))
        .gatedBy(input.plus(Term.constant(0, 1, 1)));
    Stimuli ramps =
        k ->
            TimeSeries.of(new double[] {0.3, 0.4 + k / 50.0}, new double[][] {{0, 0, 0}, {1, 2, 1}})
                .interpolated();
    expectLoneRuns(integrator, 60, ramps, noisy.anyAbove(1.8), x);
  }

  @Test
  void whatDoesNotSuitLanesRunsTrialByTrial() {
    var spike = net.when("spike", x.eachAbove(1)).set(x, 0);
    x.inhibitedBy(x.delayed(0.3));
    expectLoneRuns(
        Integrator.adaptive(1e-3).withMaxStep(0.1),
        50,
        k -> Stimulus.pattern(k / 10.0, 1, 0),
        spike.count().anyAbove(3),
        x);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void aTrialCanBeActedOnAndLeavesNothingToTheNext(int trials) {
    var gain = net.parameter("gain", 1);
    var w = net.weights("w", Wiring.dense(1, 1)).learning(LearningLaw.passiveDecay(1), gain, gain);
    var clock = net.additive("clock", 1).drivenBy(gain);
    Consumer<EnsembleTrial> protocol =
        trial -> {
          close(trial.values(Term.concat(gain, w, clock, input)), 0, 1, 0, 0, 0, 0, 0);
          trial.at(9, () -> trial.set(clock, -99));
          trial.at(1.55, () -> trial.set(clock, trial.values(clock)[0] + trial.time()));
          trial.at(1.55, () -> trial.at(2, () -> trial.set(clock, 2 * trial.values(clock)[0])));
          trial.at(0.25, () -> trial.set(gain, trial.number()));
          trial.set(input, 1);
        };
    Ensemble ensemble =
        net.build()
            .ensemble(Integrator.rk4(0.1), 3 * trials)
            .preparing(protocol)
            .reading(clock)
            .reading(w);
    var results = ensemble.run(2);
    assertThat(results.count()).isEqualTo(3 * trials);
    for (int k = 0; k < results.count(); k++) {
      close(results.values(clock, k), 1e-9, 2 * (0.25 + 1.75 * k + 1.55));
    }
    assertThat(results.values(w, 1)[0]).isGreaterThan(0.8);
    assertThat(ensemble.withLearningFrozen().run(2).values(w, 1)).containsExactly(0);
  }

  @Test
  void resultsGiveChoicesAndTheTimesOfThoseThatChose() {
    var results =
        net.build()
            .ensemble(4)
            .reading(x)
            .preparing(
                trial ->
                    trial.present(input, Stimulus.cells(trial.number() / 2).times(trial.number())))
            .runUntil(x.anyAbove(1), 9);
    assertThat(results.reached()).containsExactly(1, 2, 3);
    close(
        results.times(), 1e-6, -5 * Math.log(0.8), -5 * Math.log(0.9), -5 * Math.log(1 - 0.2 / 3));
    close(results.choices(x), 0, 0.25, 0.5, 0);
    assertThat(results.outcome(0)).isEqualTo(new Outcome(Outcome.Reason.TIME_LIMIT, 9));
    refused(() -> results.values(input, 0), "'input' was not read");
    refused(() -> results.outcome(4), "trial", "from 0 to 3");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theLowestTrialThatFailsIsNamed(int threads) {
    Formula fussy = (in, out) -> Require.within("the level", in[0][0], 0, 5);
    x.drivenBy(
        input.select(0).complement().through(Math::sqrt),
        Term.of("fussy", 1, fussy, input.select(1)));
    Ensemble ensemble =
        net.build().ensemble(Integrator.euler(0.1), TRIALS).on(Parallel.threads(threads));
    IntFunction<Ensemble> failingIn =
        cell ->
            ensemble.preparing(
                trial ->
                    trial.present(
                        input,
                        Stimulus.cells(cell)
                            .times(trial.number() % 100 == 70 ? 9 : 0)
                            .after(2 - trial.number() / 400.0)));
    refused(() -> failingIn.apply(0).run(3), "in trial 70, layer 'x' diverged", "undefined");
    refused(() -> failingIn.apply(1).run(3), "in trial 70, the level");
    refused(() -> failingIn.apply(3).run(3), "in trial 0, the stimulus is for cell 3");
  }

  @Test
  void badEnsemblesAreRefused() {
    Network network = net.build();
    refused(() -> network.ensemble(0), "trials");
    refused(() -> network.ensemble(20_000_000).reading(x), "values read");
    refused(() -> network.ensemble(1).reading(Field.of(1).cells()), "another network");
    refused(() -> network.ensemble(1).run(-1), "duration");
    refused(
        () ->
            network
                .ensemble(1)
                .preparing(trial -> trial.at(1, () -> trial.at(0.5, () -> {})))
                .run(2),
        "too late");
    List<EnsembleTrial> kept = new ArrayList<>();
    network.ensemble(1).preparing(kept::add).run(1);
    refused(() -> kept.get(0).values(x), "only in its own");
  }

  @Test
  void anInterruptEndsTheLanes() {
    Ensemble ensemble = net.build().ensemble(Integrator.euler(0.1), 100).on(Parallel.threads(1));
    try {
      refused(
          () ->
              ensemble
                  .preparing(
                      trial ->
                          trial.at(
                              trial.number() == 0 ? 1 : 1e9, Thread.currentThread()::interrupt))
                  .run(1e7),
          "interrupted");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("fixed")
  void plainTrialsGoSideBySideAndSeldomTakeAStepTwice(Integrator integrator) {
    List<Double> seen = new ArrayList<>();
    Signal spy = value -> seen.add(value) ? Math.tanh(value) : 0;
    var w = net.weights("w", Wiring.dense(3, 3)).startingAt(0.1);
    w.learning(LearningLaw.instar(0.01), input, input);
    var mark = net.additive("mark", 1).decay(0.01).drivenBy(x.sum().times(1e-6));
    x.drivenBy(mark.through(spy), input.via(w), x.offSurround().times(-0.05), x.max().times(0.01));
    Network network = net.build();
    double duration = 300 * integrator.method.step();
    var sim = network.simulate(integrator);
    sim.set(input, 1);
    sim.run(duration);
    int ofOne = seen.size();
    seen.clear();
    network
        .ensemble(integrator, 54)
        .on(Parallel.threads(1))
        .preparing(
            trial -> {
              trial.set(input, 1);
              trial.set(mark, 1000 * trial.number());
            })
        .runUntil(x.anyBelow(-99), duration);
    assertThat(seen.size()).isBetween(51 * ofOne, 59 * ofOne);
    assertThat(seen.indexOf(47_000.0)).isBetween(0, ofOne - 1);
  }

  @ParameterizedTest
  @MethodSource("fixed")
  void feedbackThatOutrunsTheStepIsCaughtInItsOwnLane(Integrator integrator) {
    x.inhibitedBy(x.offSurround().sum().times(input.select(1)));
    expectLoneRuns(
        integrator,
        60,
        k -> Stimulus.pattern(k * 0.05, k % 4 == 0 ? 9 + k : 0, 0).after(1).and(Stimulus.cells(2)),
        x.select(0).anyAbove(2),
        x);
  }
}
