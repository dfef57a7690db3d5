package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.kernel.support.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lanes are watched as a lone run is: no less, and no more. */
class EnsembleWatchTest {
  // So many fill their lanes, and no idle one is counted.
  private static final int TRIALS = 54;

  private final NetworkBuilder net = Network.builder();
  private final Input input = net.input("input", 1);

  private Ensemble ensemble(Network network, Integrator integrator) {
    return network.ensemble(integrator, TRIALS).on(Parallel.threads(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLaneLeavesForJustTheStepsThatALoneRunAudits(int stages) {
    var calls = new AtomicInteger();
    var x = net.additive("x", 1).decay(0.02).startingAt(3).excitedBy(input);
    var y = net.additive("y", 1).excitedBy(x);
    x.inhibitedBy(y.through(v -> calls.incrementAndGet() > 0 ? v : 0));
    Network network = net.build();
    Integrator integrator =
        stages == 1 ? Integrator.euler(0.0625) : Integrator.exponentialMidpoint(0.0625);
    Stimulus pulses = Stimulus.sequence(4, 5, new int[4]);
    int steps = 600;
    var sim = network.simulate(integrator);
    sim.present(input, pulses);
    sim.run(steps * 0.0625);
    int audits = calls.getAndSet(0) - stages * steps;
    ensemble(network, integrator).preparing(t -> t.present(input, pulses)).run(steps * 0.0625);
    // An audit takes at least four evaluations, and its step is taken again.
    assertThat(calls.get() / TRIALS - stages * steps)
        .isBetween(audits, audits + stages * audits / 4);
  }

  @Test
  void weightsThatBecomeUndefinedAreFoundInTheirLane() {
    var w = net.weights("w", Wiring.dense(1, 1));
    w.learning(
        s -> Rate.of(Term.constant(1).dividedBy(s.source()), Term.constant(0)), input, input);
    Ensemble ensemble =
        ensemble(net.build(), Integrator.euler(0.25))
            .preparing(t -> t.present(input, Stimulus.cells(0).lasting(t.number() == 30 ? 1 : 9)));
    refused(() -> ensemble.run(3), "trial 30", "weights 'w'", "1.25");
  }

  @Test
  void aLongDecayEndsAtZeroInALaneToo() {
    var x = net.additive("x", 1).decay(1).startingAt(1e-305);
    var results = ensemble(net.build(), Integrator.euler(0.1)).reading(x).run(30);
    assertThat(results.values(x, 7)).containsExactly(0);
  }

  @Test
  void actionsOfOneTimeKeepTheirOrder() {
    net.additive("x", 1).excitedBy(input);
    List<Integer> done = new ArrayList<>();
    net.build()
        .ensemble(Integrator.euler(0.5), 1)
        .preparing(
            trial -> {
              trial.at(1, () -> done.add(2));
              trial.at(1, () -> done.add(3));
              trial.at(0, () -> done.add(1));
            })
        .run(2);
    assertThat(done).containsExactly(1, 2, 3);
  }
}
