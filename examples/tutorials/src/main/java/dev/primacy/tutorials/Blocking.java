package dev.primacy.tutorials;

import dev.primacy.circuits.CogEm;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Stimulus;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;

/** In CogEM a bell that already predicts food keeps a light from being learned. */
public final class Blocking {
  private static final int TRIALS = 16;

  private Blocking() {}

  /** Draws {@code reconstructions-cogem.svg}. */
  public static void main(String[] args) {
    CogEm usual = CogEm.builder().build();
    CogEm inattentive = CogEm.builder().set("attention", 0).build();
    Figure.grid(2, train(usual).title("Blocking"), train(inattentive).title("Without attention"))
        .size(800, 280)
        .save(Output.folder(args).resolve("reconstructions-cogem.svg"));
  }

  /** Feeds after the bell, and later after both cues. Each trial ends with a test of each cue. */
  private static Plot train(CogEm circuit) {
    var net = Network.builder();
    var cues = net.input("cues", 2);
    var food = net.input("food", 1);
    var layers = circuit.addTo(net, "cogem", cues, food, net.input("hunger", 1).startingAt(1));
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.05));
    double[][] responses = new double[2][TRIALS];
    for (int trial = 0; trial < TRIALS; trial++) {
      sim.reset();
      sim.resumeLearning();
      sim.present(cues, Stimulus.pattern(1, trial < TRIALS / 2 ? 0 : 1));
      sim.present(food, Stimulus.pattern(1).after(2));
      sim.run(5);
      sim.freezeLearning();
      for (int cue = 0; cue < 2; cue++) {
        sim.reset();
        sim.present(cues, Stimulus.cells(cue));
        sim.run(3);
        responses[cue][trial] = sim.value(layers.response(), 0);
      }
    }
    return Plot.of("trial", "response to the cue alone")
        .add(Series.line("bell", responses[0]).withMarkers())
        .add(Series.line("light", responses[1]).withMarkers())
        .span(TRIALS / 2.0 + 0.5, TRIALS, "bell and light")
        .yRange(-0.05, 1);
  }
}
