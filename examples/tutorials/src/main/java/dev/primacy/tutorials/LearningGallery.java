package dev.primacy.tutorials;

import dev.primacy.circuits.AdaptiveBam;
import dev.primacy.circuits.Avalanche;
import dev.primacy.circuits.CompetitiveLearning;
import dev.primacy.circuits.GeneralizedAdditive;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The circuits that learn. */
public final class LearningGallery {
  private LearningGallery() {}

  /** Draws {@code circuits-learning.svg} and {@code circuits-avalanche.svg}. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);
    Figure.grid(2, unbiased(), bam(), map(true), map(false))
        .save(folder.resolve("circuits-learning.svg"));
    avalanche().save(folder.resolve("circuits-avalanche.svg"));
  }

  private static Plot unbiased() {
    var net = Network.builder();
    Term pattern = Term.constant(0.6, 0.3, 0.1);
    Term cues = Term.constant(1, 0.3);
    var field =
        GeneralizedAdditive.addTo(net, "field", pattern, x -> cues, LearningLaw.outstar(1), 0.1, 2);
    Weights weights = field.weights().startingAt(0.1, 0.2, 0.2, 0.7, 0.7, 0.1);
    var sim = net.build().simulate(Integrator.rk4(0.1));
    Term totals = Term.constant(1, 1, 1).backVia(weights).select(0, 1, 0, 1, 0, 1);
    var probe = sim.record(weights.dividedBy(totals), 0.25);
    sim.run(40);
    Recording shares = probe.recording();
    var plot = Plot.of("time", "relative weight").title("Generalized additive learning");
    for (int k = 0; k < 6; k++) {
      String name = k == 0 ? "path of strength 0.1" : k == 1 ? "path of strength 2" : "";
      plot.add(Series.line(name, shares.times(), shares.trace(k)).color(k % 2));
    }
    return plot;
  }

  private static Plot bam() {
    var net = Network.builder();
    var left = net.input("left", 4);
    var right = net.input("right", 3);
    var bam = AdaptiveBam.addTo(net, "bam", left, right, Math::tanh, 0.1);
    var sim = net.build().simulate(Integrator.rk4(0.1));
    sim.set(left, 1, -1, -1, 1);
    sim.set(right, 1, -1, 0.2);
    sim.run(8);
    sim.reset();
    var probe = sim.record(bam.right(), 0.1);
    sim.present(left, Stimulus.pattern(1, -1, -1, 1).lasting(2));
    sim.run(8);
    return Plot.traces(probe.recording().labelled(List.of("taught 1", "taught -1", "taught 0.2")))
        .yLabel("right layer")
        .span(0, 2, "left cue")
        .title("Adaptive BAM");
  }

  private static Plot map(boolean showInstars) {
    double[][] patterns = {{3, 1, 0, 0, 0, 0}, {0, 0, 1, 1, 0, 0}, {0, 0, 0, 0, 1, 2}};
    double[][] targets = {{0.9, 0.2}, {0.4, 0.6}, {0.1, 1}};
    var net = Network.builder();
    var input = net.input("input", 6);
    var target = net.input("target", 2);
    var map = CompetitiveLearning.builder().build().addMapTo(net, "map", input, target, 4, 1);
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.05));
    for (int trial = 0; trial < 9; trial++) {
      sim.present(input, Stimulus.pattern(patterns[trial % 3]).lasting(3));
      sim.present(target, Stimulus.pattern(targets[trial % 3]).lasting(3));
      sim.run(4);
    }
    if (showInstars) {
      double[][] instars = sim.matrix(map.categorizer().instars());
      return Plot.heatMap("input cell", "category", "weight", instars)
          .title("Competitive learning of three patterns");
    }
    sim.reset();
    var probe = sim.record(map.output(), 0.05);
    for (double[] pattern : patterns) {
      sim.present(input, Stimulus.pattern(pattern).lasting(3));
      sim.run(4);
    }
    double[] ends = {2.9, 2.9, 6.9, 6.9, 10.9, 10.9};
    return Plot.traces(probe.recording().labelled(List.of("cell 1", "cell 2")))
        .add(
            Series.points(
                "targets", ends, Arrays.stream(targets).flatMapToDouble(Arrays::stream).toArray()))
        .yLabel("output")
        .title("Instar-outstar map, without its teacher");
  }

  private static Figure avalanche() {
    var net = Network.builder();
    var start = net.input("start", 1);
    var command = net.input("command", 1);
    var teacher = net.input("teacher", 1);
    Term movie = Term.time().times(0.6).plus(Term.constant(0, 2)).through(w -> 1 + Math.sin(w));
    var act =
        Avalanche.builder().build().addTo(net, "act", start, command, movie.times(teacher), 20);
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.01));
    Runnable perform =
        () -> {
          sim.present(start, Stimulus.cells(0).lasting(0.1));
          sim.run(12);
        };
    var taught = sim.record(movie, 0.1);
    for (int trial = 0; trial < 4; trial++) {
      sim.reset();
      sim.set(teacher, 1);
      sim.set(command, 1);
      perform.run();
    }
    List<String> cells = List.of("", "");
    List<Plot> panels = new ArrayList<>();
    panels.add(Plot.traces(taught.recording().labelled(cells)).yLabel("taught"));
    var output = sim.record(act.output(), 0.02);
    for (int[] levelAndTime : new int[][] {{1, 12}, {2, 12}, {1, 5}}) {
      sim.reset();
      sim.present(command, Stimulus.pattern(levelAndTime[0]).lasting(levelAndTime[1]));
      perform.run();
      panels.add(
          Plot.traces(output.recording().labelled(cells))
              .span(0, levelAndTime[1], "command " + levelAndTime[0])
              .yLabel("replay"));
    }
    return Figure.stack(panels);
  }
}
