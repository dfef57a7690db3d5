package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CogEmTest {
  private static final int FOOD = 0;
  private static final int WATER = 1;
  private static final int BELL = 0;
  private static final int LIGHT = 1;
  private static final double CLEAR = 0.4;
  private static final double NO_RESPONSE = 0.01;

  /** A hungry and thirsty animal. The seed draws its needs, the cues' strength and the training. */
  private static final class Animal {
    final Input cues;
    final Input rewards;
    final Input needs;
    final Term response;
    final Simulation sim;
    final double strength;
    final int trials;

    Animal(Circuit.Builder<CogEm> circuit, long seed) {
      var draw = new Draws(seed);
      var net = Network.builder();
      cues = net.input("cues", draw.count(2, 5));
      rewards = net.input("rewards", 2);
      needs = net.input("needs", 2);
      response = circuit.build().addTo(net, "cogem", cues, rewards, needs).response();
      sim = net.build().simulate(Integrator.exponentialMidpoint(0.05));
      sim.set(needs, draw.vector(2, 0.7, 1.5));
      strength = draw.number(0.7, 1.5);
      trials = draw.count(10, 15);
    }

    Animal(long seed) {
      this(CogEm.builder(), seed);
    }

    Animal train(int reward, double after, int... shown) {
      for (int trial = 0; trial < trials; trial++) {
        sim.present(cues, Stimulus.cells(shown).times(strength).lasting(5));
        sim.present(rewards, Stimulus.cells(reward).lasting(3).after(after));
        sim.run(after + 13);
      }
      return this;
    }

    Animal pair(int reward, int... shown) {
      return train(reward, 2, shown);
    }

    double respondsTo(int cue, int reward) {
      sim.present(cues, Stimulus.cells(cue).times(strength).lasting(3));
      sim.run(2.9);
      double value = sim.value(response, reward);
      sim.run(10);
      return value;
    }
  }

  @Property(tries = 8, seed = "1")
  void onlyACueThatWasPairedWithARewardCallsUpItsResponse(@ForAll long seed) {
    var animal = new Animal(seed);
    assertThat(animal.respondsTo(BELL, FOOD)).isZero();
    animal.pair(FOOD, BELL);
    assertThat(animal.respondsTo(BELL, FOOD)).isGreaterThan(CLEAR);
    assertThat(animal.respondsTo(BELL, WATER)).isLessThan(NO_RESPONSE);
    assertThat(animal.respondsTo(LIGHT, FOOD)).isLessThan(NO_RESPONSE);
    assertThat(new Animal(seed).train(FOOD, 10, BELL).respondsTo(BELL, FOOD)).isZero();
  }

  @Property(tries = 8, seed = "2")
  void aResponseNeedsItsOwnDrive(@ForAll long seed) {
    var animal = new Animal(seed).pair(FOOD, BELL).pair(WATER, LIGHT);
    animal.sim.setCell(animal.needs, FOOD, 0);
    assertThat(animal.respondsTo(BELL, FOOD)).isLessThan(NO_RESPONSE);
    assertThat(animal.respondsTo(LIGHT, WATER)).isGreaterThan(CLEAR);
    animal.sim.setCell(animal.needs, FOOD, 1);
    assertThat(animal.respondsTo(BELL, FOOD)).isGreaterThan(CLEAR);
  }

  @Property(tries = 8, seed = "3")
  void aTrainedCueBlocksANewOneByTakingTheAttention(@ForAll long seed) {
    var blocked = new Animal(seed).pair(FOOD, BELL).pair(FOOD, BELL, LIGHT);
    assertThat(blocked.respondsTo(LIGHT, FOOD)).isLessThan(NO_RESPONSE);
    assertThat(blocked.respondsTo(BELL, FOOD)).isGreaterThan(CLEAR);

    var untrained = new Animal(seed).pair(FOOD, BELL, LIGHT);
    assertThat(untrained.respondsTo(LIGHT, FOOD)).isGreaterThan(CLEAR);
    var inattentive = new Animal(CogEm.builder().set("attention", 0), seed);
    inattentive.pair(FOOD, BELL).pair(FOOD, BELL, LIGHT);
    assertThat(inattentive.respondsTo(LIGHT, FOOD)).isGreaterThan(CLEAR);
  }

  @Test
  void eachRewardMustHaveItsNeed() {
    Term one = Term.constant(1);
    assertThatThrownBy(
            () ->
                CogEm.builder()
                    .build()
                    .addTo(Network.builder(), "c", one, Term.constant(0, 0), one))
        .hasMessageContaining("size 2")
        .hasMessageContaining("size 1");
  }
}
