package dev.primacy.tutorials;

import dev.primacy.circuits.CompetitiveField;
import dev.primacy.circuits.WilsonCowan;
import dev.primacy.kernel.Condition;
import dev.primacy.kernel.DivergenceException;
import dev.primacy.kernel.Equilibrium;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Noise;
import dev.primacy.kernel.Outcome;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import java.nio.file.Path;
import java.util.List;

/** Stimuli, noise, conditions, probes, equilibria, snapshots and errors. */
public final class RunningNetworks {
  private RunningNetworks() {}

  /** Prints what each way of running gives, and saves a table and a snapshot. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);
    race(folder);
    settle();
    diverge();
  }

  private static void race(Path folder) {
    var net = Network.builder("race");
    var input = net.input("input", 3).withNoise(Noise.gaussian(0.1), 0.1);
    var field = CompetitiveField.addTo(net, "field", input.rectified(), Signal.power(2));
    var sim = net.build().simulate(Integrator.rk4(0.02), 42);

    Probe probe = sim.record(field, 0.1);
    Stimulus list = Stimulus.sequence(1, 0.5, 2, 0, 1).times(0.3);
    sim.present(input, list.then(Stimulus.pattern(0.1, 0.1, 0.1).lasting(2)));
    sim.run(list.duration());
    probe.recording().labelled(List.of("A", "B", "C")).saveCsv(folder.resolve("field.csv"));

    sim.save(folder.resolve("race.snapshot"));
    var resumed = sim.network().simulate(Integrator.rk4(0.02));
    resumed.load(folder.resolve("race.snapshot"));

    Condition decided = field.anyAbove(0.7).or(field.sum().allBelow(0.01));
    Outcome outcome = sim.runUntil(decided, 100);
    System.out.println(outcome.reached() ? "decided at " + outcome.time() : "undecided");
    System.out.println("resumed alike: " + resumed.runUntil(decided, 100).equals(outcome));
  }

  private static void settle() {
    var net = Network.builder();
    var pair = WilsonCowan.builder().build().addTo(net, "pair", Term.constant(1.25));
    var sim = net.build().simulate(Integrator.adaptive(1e-8));

    sim.set(pair.excitatory(), 0.2);
    sim.set(pair.inhibitory(), 0.1);
    Equilibrium rest = sim.equilibrium();
    System.out.println(rest.stability() + " " + rest.eigenvalues());
  }

  private static void diverge() {
    var net = Network.builder();
    var cell = net.additive("cell", 1).startingAt(1);
    cell.excitedBy(cell.times(cell));
    try {
      net.build().simulate(Integrator.rk4(0.01)).run(2);
    } catch (DivergenceException e) {
      System.out.println(e.getMessage());
    }
  }
}
