package dev.primacy.tutorials;

import static dev.primacy.kernel.Kernel.Edge.WRAP;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Kernel;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.nio.file.Path;
import java.util.List;

/** Published models without noise: two with a delay, a field, and a cell that fires. */
public final class RateModelGallery {
  private RateModelGallery() {}

  /** Saves a picture of each in the folder given. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);
    Plot.traces(mackeyGlass()).save(folder.resolve("gallery-mackey-glass.svg"));
    Plot.traces(delayedDecay(0.05)).save(folder.resolve("gallery-delayed-decay.svg"));
    Plot.traces(integrateAndFire().voltage().labelled(List.of("I = 14", "I = 16", "I = 25")))
        .threshold(-50, "")
        .xLabel("time (ms)")
        .yLabel("v (mV)")
        .save(folder.resolve("gallery-integrate-and-fire.svg"));

    Recording field = amariField();
    Figure.grid(2, Plot.sheet(field, 1), Plot.sheet(field, 10))
        .save(folder.resolve("gallery-amari.svg"));
  }

  static Recording mackeyGlass() {
    var net = Network.builder("Mackey-Glass");
    var x = net.additive("x", 1).decay(0.1).startingAt(1.2);
    Term z = x.delayed(17, 1.2);
    x.drivenBy(z.times(0.2).dividedBy(z.through(Signal.power(10)).plus(1)));

    var sim = net.build().simulate(Integrator.rk4(0.1));
    var probe = sim.record(x, 1);
    sim.run(600);
    return probe.recording();
  }

  static Recording delayedDecay(double step) {
    var net = Network.builder("delayed decay");
    var x = net.additive("x", 1).startingAt(1);
    x.inhibitedBy(x.delayed(1, 1));

    var sim = net.build().simulate(Integrator.rk4(step));
    var probe = sim.record(x, 0.1);
    sim.run(10);
    return probe.recording();
  }

  record Firing(Recording voltage, List<double[]> spikeTimes) {}

  static Firing integrateAndFire() {
    var net = Network.builder("integrate-and-fire");
    var v = net.additive("v", 3).rate(1 / 10.0).decay(1).restingAt(-65);
    v.drivenBy(Term.constant(14, 16, 25));
    var spike = net.when("spike", v.eachAbove(-50)).set(v, -65);

    var sim = net.build().simulate(Integrator.rk4(0.1));
    var probe = sim.record(v, 0.1);
    sim.run(100);
    var spikeTimes = List.of(sim.times(spike, 0), sim.times(spike, 1), sim.times(spike, 2));
    return new Firing(probe.recording(), spikeTimes);
  }

  static Recording amariField() {
    var net = Network.builder("Amari field");
    var sheet = Shape.of(100, 100);
    var u = net.additive("u", sheet).rate(1 / 20.0).decay(1).restingAt(-5);
    Term f = u.through(Signal.logistic(4));
    Kernel hat = Kernel.gaussian(5, 25).times(25).minus(Kernel.gaussian(10, 49).times(20));
    double[] spots =
        sheet.pattern(
            (row, column) ->
                7 * Math.exp(-Math.pow(Math.hypot(row - 25, column - 25), 2) / 50)
                    + 6 * Math.exp(-Math.pow(Math.hypot(row - 75, column - 75), 2) / 50));
    u.drivenBy(Term.constant(spots), f.convolved(hat, WRAP)).inhibitedBy(f.sum().times(0.01));

    var sim = net.build().simulate(Integrator.euler(1));
    var probe = sim.record(u, 20);
    sim.run(200);
    return probe.recording();
  }
}
