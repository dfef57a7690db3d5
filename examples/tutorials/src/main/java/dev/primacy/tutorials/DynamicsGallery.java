package dev.primacy.tutorials;

import dev.primacy.circuits.AdaptationLevel;
import dev.primacy.circuits.CohenGrossberg;
import dev.primacy.circuits.GatedDipole;
import dev.primacy.circuits.SlowInhibitionField;
import dev.primacy.circuits.ThresholdLogic;
import dev.primacy.circuits.WilsonCowan;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** The circuits that converge, cycle, rebound or compute. */
public final class DynamicsGallery {
  private static final Term NO_INPUT = Term.constant(0);

  private DynamicsGallery() {}

  /** Draws {@code circuits-dynamics.svg} and {@code circuits-binary.svg}. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);
    Figure.grid(2, adaptationLevel(), liapunov(), mayLeonard(), wilsonCowan(), slow(), dipole())
        .save(folder.resolve("circuits-dynamics.svg"));
    Figure.grid(3, logic(), delayLine(), storage())
        .size(960, 280)
        .save(folder.resolve("circuits-binary.svg"));
  }

  /** Runs a network, and plots a term whose cells have the given labels. */
  private static Plot run(NetworkBuilder net, double duration, Term term, String... labels) {
    var sim = net.build().simulate(Integrator.rk4(0.02));
    var probe = sim.record(term, duration / 400);
    sim.run(duration);
    return Plot.traces(probe.recording().labelled(List.of(labels))).yLabel("activity");
  }

  private static Plot adaptationLevel() {
    var net = Network.builder();
    Term heights = Term.constant(2, 2.5, 1.5, 0.5);
    UnaryOperator<Term> hills = x -> heights.plus(x.times(9).through(Math::sin)).minus(x);
    var firms = AdaptationLevel.addTo(net, "firms", 4, x -> x, hills, Term::sum);
    firms.startingAt(0.05, 0.6, 0.9, 0.3);
    return run(net, 6, firms, "1", "2", "3", "4").title("Adaptation level");
  }

  private static Plot liapunov() {
    var net = Network.builder();
    var symmetric = Pathway.dense(new double[][] {{0, 2, -1}, {2, 0, 1}, {-1, 1, 0}});
    var system = CohenGrossberg.of((i, x) -> 1, (i, x) -> -x, symmetric, (i, x) -> Math.tanh(x));
    var cells = system.addTo(net, "cells", NO_INPUT).startingAt(1, 0.8, -0.5);
    Term energy = system.liapunov(cells, NO_INPUT);
    return run(net, 8, Term.concat(cells, energy), "1", "2", "3", "Liapunov function")
        .title("Cohen-Grossberg");
  }

  private static Plot mayLeonard() {
    var net = Network.builder();
    var species = CohenGrossberg.mayLeonard(0.5, 1.6).addTo(net, "species", NO_INPUT);
    return run(net, 200, species.startingAt(0.4, 0.3, 0.2), "1", "2", "3").title("May-Leonard");
  }

  private static Plot wilsonCowan() {
    var net = Network.builder();
    var pair = WilsonCowan.builder().build().addTo(net, "pair", Term.constant(1.25));
    Term both = Term.concat(pair.excitatory(), pair.inhibitory());
    return run(net, 30, both, "excitatory", "inhibitory").title("Wilson-Cowan");
  }

  private static Plot slow() {
    var net = Network.builder();
    var field = SlowInhibitionField.builder().build().addTo(net, "field", Term.constant(1));
    Term both = Term.concat(field.activity(), field.interneurons());
    return run(net, 30, both, "cell", "interneuron").title("Slow inhibition");
  }

  private static Plot dipole() {
    var net = Network.builder();
    Term light = Term.time().through(t -> t >= 30 && t < 60 ? 1 : 0);
    var dipole = GatedDipole.builder().set("depletion", 0.1).build();
    var channels = dipole.addTo(net, "dipole", light, Term.constant(1));
    return run(net, 90, Term.concat(channels.on(), channels.off()), "ON", "OFF")
        .span(30, 60, "input")
        .title("Gated dipole");
  }

  private static Plot logic() {
    var net = Network.builder();
    var bits = net.input("bits", 2);
    Term both = bits.via(Pathway.dense(new double[][] {{1, 1}, {1, 1}, {0, 0}}));
    var orButNotAnd = Pathway.dense(new double[][] {{0, 0, 0}, {0, 0, 0}, {-1, 1, 0}});
    var gates = ThresholdLogic.addMcCullochPitts(net, "gates", both, orButNotAnd, 1, -1, 1);
    var sim = net.build().simulate(Integrator.discrete());
    double[][] table = new double[4][];
    for (int row = 0; row < 4; row++) {
      sim.set(bits, row < 2 ? -1 : 1, row % 2 == 0 ? -1 : 1);
      sim.run(2);
      table[row] = sim.values(gates);
    }
    return Plot.heatMap("gate", "inputs", "activity", table)
        .xCategories(List.of("and", "or", "xor"))
        .yCategories(List.of("- -", "- +", "+ -", "+ +"))
        .title("McCulloch-Pitts");
  }

  private static Plot delayLine() {
    var net = Network.builder();
    var input = net.input("input", 4);
    var none = Pathway.oneToOne(0, 0, 0, 0);
    var toNext = Pathway.line(4, 1, offset -> offset == 1 ? 1 : 0);
    var line = ThresholdLogic.addCaianiello(net, "line", input, List.of(none, none, toNext), 1);
    var sim = net.build().simulate(Integrator.discrete());
    var probe = sim.record(line, 1);
    sim.present(input, Stimulus.cells(0).lasting(2));
    sim.run(12);
    return Plot.heatMap(probe.recording().named("activity").labelled(List.of("1", "2", "3", "4")))
        .title("Caianiello");
  }

  private static Plot storage() {
    var net = Network.builder();
    var cells = ThresholdLogic.addRosenblatt(net, "cells", NO_INPUT, Pathway.oneToOne(1, 1), 0.5);
    return run(net, 5, cells.startingAt(0.55, 0.45), "above", "below")
        .threshold(0.5, "threshold")
        .title("Rosenblatt");
  }
}
