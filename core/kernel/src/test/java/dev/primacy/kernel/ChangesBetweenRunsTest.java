package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user changes between two runs reaches the probes, the delays and the next step. */
class ChangesBetweenRunsTest {
  private final NetworkBuilder net = Network.builder();
  private final Input input = net.input("input", 1);
  private final NetworkParameter gain = net.parameter("gain", 1);
  private final Layer x = net.additive("x", 1).floor(0).ceiling(9);
  private final Weights w = net.weights("w", Wiring.dense(1, 1)).startingAt(0.5);
  private final Term all = Term.concat(input, gain, x, w);

  @Test
  void eachChangeBelongsToTheSampleOfItsMoment() {
    var sim = net.build().simulate(Integrator.euler(0.5));
    var probe = sim.record(all, 1);
    List<Runnable> changes =
        List.of(
            () -> sim.set(input, 2),
            () -> sim.setCell(input, 0, 3),
            () -> sim.present(input, Stimulus.cells(0)),
            () -> sim.set(Map.of("gain", 5.0)),
            () -> sim.set(x, 6),
            () -> sim.setCell(w, 0, 7),
            sim::resetWeights);
    for (int k = 0; k < changes.size(); k++) {
      sim.run(1);
      double[] before = sim.values(all);
      changes.get(k).run();
      assertThat(probe.recording().sample(k + 1)).containsExactly(sim.values(all));
      assertThat(sim.values(all)).isNotEqualTo(before);
    }
  }

  @Test
  void aResetOrALoadEmptiesTheProbes(@TempDir Path folder) {
    var sim = net.build().simulate(Integrator.euler(0.5));
    var probe = sim.record(x, 1);
    sim.run(2);
    sim.save(folder.resolve("saved"));
    sim.reset();
    assertThat(probe.recording().times()).containsExactly(0);
    sim.load(folder.resolve("saved"));
    assertThat(probe.recording().times()).containsExactly(2);
  }

  @Test
  void aJumpComesBackSharplyAfterItsLag() {
    var sum = net.additive("sum", 2).excitedBy(Term.concat(input, x).delayed(0.33));
    var sim = net.build().simulate(Integrator.rk4(0.1));
    sim.run(1);
    sim.present(input, Stimulus.cells(0));
    sim.run(1.05);
    sim.set(input, 1);
    sim.run(1.05);
    sim.setCell(x, 0, 1);
    sim.run(0.9);
    close(sim.values(sum), 1e-12, (3 - 0.33) + (1.95 - 0.33), 0.9 - 0.33);
  }

  @Test
  void anotherMethodFollowsTheEchoesThatItsOrderNeeds() {
    var y = net.additive("y", 1).startingAt(1);
    y.inhibitedBy(y.delayed(0.33, 0));
    var sim = net.build().simulate(Integrator.euler(0.1));
    sim.integrateWith(Integrator.rk4(0.1));
    sim.reset();
    sim.run(1);
    close(sim.value(y, 0), 1 - 0.67 + 0.34 * 0.34 / 2 - Math.pow(0.01, 3) / 6, 1e-12);
  }

  @Test
  void freezingKeepsTheAdaptiveMethodsStep() {
    x.decay(1).excitedBy(Term.constant(1));
    w.learning(LearningLaw.instar(1), x, x);
    var sim = net.build().simulate(Integrator.adaptive(1e-6));
    sim.run(5);
    long before = sim.steps();
    sim.freezeLearning();
    sim.run(0.1);
    assertThat(sim.steps()).isEqualTo(before + 1);
  }

  @Test
  void anEventThatHeldBeforeAResetFiresAgainAfterIt() {
    var event = net.when("low", x.anyBelow(1));
    var sim = net.build().simulate(Integrator.euler(0.5));
    sim.run(1);
    sim.reset();
    sim.run(1);
    assertThat(sim.times(event)).containsExactly(0);
  }

  @Test
  void aFailedEventKeepsEarlierStimuliAndEventsThatHadFired() {
    var steady = net.when("steady", x.anyBelow(10));
    net.when("bad", input.anyAbove(1.5))
        .present(input, Stimulus.cells(0).times(7))
        .set(x, Term.constant(1).dividedBy(gain));
    var sim = net.build().simulate(Integrator.euler(0.5));
    sim.present(input, Stimulus.cells(0));
    sim.run(1);
    sim.set(gain, 0);
    sim.set(input, 1);
    refused(() -> sim.run(1), "bad");
    assertThat(sim.values(input)).containsExactly(2);
    sim.set(input, 0);
    sim.run(1);
    assertThat(sim.times(steady)).containsExactly(0);
  }

  @Test
  void aHistoryThatDiffersFromThePresentKeepsANetworkFromSettlingUntilItHasPassed() {
    net.additive("y", 1).decay(50).excitedBy(input.delayed(2, 1)).startingAt(0.02);
    var sim = net.build().simulate(Integrator.rk4(0.01));
    assertThat(sim.runUntilSettled(1e-6, 10).time()).isBetween(2.0, 2.5);
  }

  @Test
  void aLoadedRunKeepsTheHistoryThatItBeganWith(@TempDir Path folder) {
    var sum = net.additive("sum", 1).excitedBy(x.delayed(2));
    Network network = net.build();
    var sim = network.simulate(Integrator.euler(0.5));
    sim.set(x, 3);
    sim.run(1);
    sim.save(folder.resolve("saved"));
    var resumed = network.simulate(Integrator.euler(0.5));
    resumed.load(folder.resolve("saved"));
    resumed.run(0.5);
    assertThat(resumed.values(sum)).containsExactly(4.5);
  }

  @Test
  void valuesOutOfRangeAndPartsOfOtherNetworksAreRefused() {
    var low = net.additive("low", 2).floor(0);
    var high = net.additive("high", 2).ceiling(1);
    var sim = net.build().simulate();
    refused(() -> sim.set(low, 1, -1), "floor", "is 0", "to -1");
    refused(() -> sim.set(high, 0, 2), "ceiling", "is 1", "to 2");
    var other = Network.builder();
    var foreignInput = other.input("input", 1);
    var foreignWeights = other.weights("w", Wiring.dense(1, 1));
    var foreignParameter = other.parameter("gain", 1);
    refused(() -> sim.present(foreignInput, Stimulus.cells(0)), "another network");
    refused(() -> sim.freezeLearning(foreignWeights), "another network");
    refused(() -> sim.set(foreignParameter, 2), "another network");
  }

  @Test
  void aStimulusOfManyPulsesIsPlayedInOrderAmongOthers() {
    var sum = net.additive("sum", 1).excitedBy(input.times(Term.time()));
    var sim = net.build().simulate(Integrator.rk4(1));
    sim.present(input, Stimulus.cells(0).lasting(1).after(1000));
    sim.present(input, Stimulus.sequence(0.5, 0.5, new int[300]));
    sim.run(100.75);
    close(sim.value(sum, 0), 0.5 * (100 * 101 / 2.0) + 101 * 0.125, 1e-9);
  }
}
