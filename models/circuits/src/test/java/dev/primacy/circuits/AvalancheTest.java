package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.kernel.Condition;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Outcome;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AvalancheTest {
  private static final int LINKS = 24;

  private Input start;
  private Input command;
  private Input teacher;
  private Term movie;
  private Avalanche.Layers avalanche;
  private Simulation sim;

  private void build(double[] phases) {
    var net = Network.builder();
    start = net.input("start", 1);
    command = net.input("command", 1);
    teacher = net.input("teacher", 1);
    movie =
        Term.time().times(0.6).plus(Term.constant(phases)).through(w -> 0.5 + 0.4 * Math.sin(w));
    avalanche =
        Avalanche.builder().build().addTo(net, "a", start, command, movie.times(teacher), LINKS);
    sim = net.build().simulate(Integrator.exponentialMidpoint(0.01));
  }

  private void launch(double arousal) {
    sim.reset();
    sim.set(command, arousal);
    sim.present(start, Stimulus.cells(0).lasting(0.1));
  }

  private Outcome untilLink(int link) {
    return sim.runUntil(avalanche.sampling().select(link).anyAbove(0.5), 60);
  }

  @Property(tries = 3, seed = "1")
  void replaysWhatItSampled(@ForAll long seed) {
    build(new Draws(seed).vector(3, 0, 6));
    for (int trial = 0; trial < 5; trial++) {
      launch(1);
      sim.set(teacher, 1);
      sim.run(18);
    }
    launch(1);
    untilLink(1);
    Term shown = avalanche.output().dividedBy(avalanche.sampling().sum());
    // A link holds one frame for 0.56, in which the movie moves by up to 0.24 * 0.56.
    Term error = shown.minus(movie).through(Math::abs);
    Condition wrong = error.anyAbove(0.24 * 0.56).or(avalanche.sampling().sum().anyBelow(0.5));
    sim.runUntil(wrong.or(avalanche.sampling().select(LINKS - 1).anyAbove(0.5)), 60);
    assertThat(sim.holds(wrong)).isFalse();
    assertThat(sim.time()).isBetween(8.0, 18.0);
  }

  @Test
  void stopsWhenArousalIsWithdrawnAndDoesNotResumeLater() {
    build(new double[] {0});
    launch(1);
    assertThat(untilLink(8).reached()).isTrue();
    sim.set(command, 0);
    assertThat(sim.values(avalanche.sampling())).containsOnly(0);
    sim.run(3);
    sim.set(command, 1);
    assertThat(untilLink(9).reached()).isFalse();
  }

  @Test
  void runsFasterWithMoreArousalAndThenFallsSilent() {
    build(new double[] {0});
    double slower = Double.POSITIVE_INFINITY;
    for (double arousal : new double[] {0.5, 1, 2, 4}) {
      launch(arousal);
      Outcome end = untilLink(LINKS - 1);
      assertThat(end.reached()).isTrue();
      assertThat(end.time()).isLessThan(0.6 * slower);
      slower = end.time();
      assertThat(sim.runUntil(avalanche.chain().allBelow(0.01), 20).reached()).isTrue();
    }
  }
}
