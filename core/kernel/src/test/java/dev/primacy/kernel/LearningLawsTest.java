package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LearningLawsTest {
  private static final double START = 0.123;
  private static final double[] SOURCE = {0.2, 0.6, 0};
  private static final double[] TARGET = {0.5, 0};

  private record Learner(Simulation sim, Input source, Input target, Weights weights) {
    static Learner of(LearningLaw law, Wiring wiring) {
      var net = Network.builder();
      var source = net.input("source", 3);
      var target = net.input("target", 2);
      var weights = net.weights("w", wiring).startingAt(START).learning(law, source, target);
      var sim = net.build().simulate(Integrator.rk4(0.1));
      sim.set(source, SOURCE);
      sim.set(target, TARGET);
      return new Learner(sim, source, target, weights);
    }

    double[] after(double time) {
      sim.run(time);
      return sim.values(weights);
    }
  }

  private static double[] learned(LearningLaw law) {
    return Learner.of(law, Wiring.dense(3, 2)).after(200);
  }

  @Test
  void anInstarLearnsTheSourcePatternOnlyWhereItsTargetIsActive() {
    double[] weights = learned(LearningLaw.instar(1));
    assertThat(weights)
        .containsExactly(new double[] {0.2, 0.6, 0, START, START, START}, within(1e-12));
    assertThat(weights).endsWith(START, START, START);
  }

  @Test
  void anOutstarLearnsTheTargetPatternOnlyWhereItsSourceIsActive() {
    double[] weights = learned(LearningLaw.outstar(1));
    assertThat(weights).containsExactly(new double[] {0.5, 0.5, START, 0, 0, START}, within(1e-12));
    assertThat(weights[2]).isEqualTo(START);
  }

  @Test
  void aSelfNormalizingInstarLearnsShares() {
    assertThat(learned(LearningLaw.selfNormalizingInstar(1)))
        .containsExactly(new double[] {0.25, 0.75, 0, START, START, START}, within(1e-12));
    assertThat(learned(LearningLaw.selfNormalizingInstar(1, 2)))
        .containsExactly(new double[] {0.2 / 1.4, 0.6, 0, START, START, START}, within(1e-12));
  }

  @Test
  void passiveDecayLearnsTheProductOfTheSignals() {
    assertThat(learned(LearningLaw.passiveDecay(1)))
        .containsExactly(new double[] {0.1, 0.3, 0, 0, 0, 0}, within(1e-12));
  }

  @Test
  void aLawOfOnesOwnCanReadTheWeight() {
    LearningLaw squareRoot = s -> Rate.of(s.source(), s.weight()).gatedBy(s.target());
    assertThat(learned(squareRoot)[1]).isCloseTo(Math.sqrt(0.6), within(1e-12));
  }

  @Test
  void sparseWeightsLearnAtTheirOwnSynapsesAndAtTheGivenRate() {
    double left = Math.exp(-0.3 * 0.5 * 2);
    var sparse = Wiring.sparse(3, new int[][] {{1, 0}, {2}});
    assertThat(Learner.of(LearningLaw.instar(0.3), sparse).after(2))
        .containsExactly(
            new double[] {0.6 + (START - 0.6) * left, 0.2 + (START - 0.2) * left, START},
            within(1e-9));
    var lone = Wiring.sparse(3, new int[][] {{}, {1}});
    assertThat(Learner.of(LearningLaw.outstar(1), lone).after(100)[0]).isCloseTo(0, within(1e-12));
  }

  @Test
  void frozenWeightsHoldAndOutlastAReset() {
    var learner = Learner.of(LearningLaw.instar(1), Wiring.dense(3, 2));
    Simulation sim = learner.sim();
    double[] halfLearned = learner.after(1.1);
    sim.freezeLearning();
    assertThat(learner.after(1.1)).containsExactly(halfLearned);
    assertThat(sim.rates(learner.weights())).containsOnly(0);
    sim.resumeLearning(learner.weights());
    double[] further = learner.after(1.1);
    assertThat(further[1]).isGreaterThan(halfLearned[1]);
    sim.reset();
    assertThat(sim.values(learner.weights())).containsExactly(further);
    assertThat(sim.values(learner.source())).containsOnly(0);
    sim.resetWeights();
    assertThat(sim.values(learner.weights())).containsOnly(START);
  }
}
