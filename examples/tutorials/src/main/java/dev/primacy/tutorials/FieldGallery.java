package dev.primacy.tutorials;

import dev.primacy.circuits.CompetitiveField;
import dev.primacy.circuits.HartlineRatliff;
import dev.primacy.circuits.OnCenterOffSurround;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.stream.IntStream;

/** The circuits that transform and store a pattern. */
public final class FieldGallery {
  private static final double[] PATTERN = {0.02, 0.12, 0.2, 0.16, 0.06, 0.1, 0.03};

  private FieldGallery() {}

  /** Draws {@code circuits-fields.svg}. */
  public static void main(String[] args) {
    Figure.grid(
            2,
            shift(),
            edge(),
            stored("linear: kept", Signal.linear(1)),
            stored("slower than linear: flattened", Signal.slowerThanLinear(0.25)),
            stored("faster than linear: one winner", Signal.power(2)),
            stored("sigmoid: small quenched", Signal.sigmoid(0.15)))
        .save(Output.folder(args).resolve("circuits-fields.svg"));
  }

  private static Plot shift() {
    var net = Network.builder();
    var light = net.input("light", 2);
    var cells = OnCenterOffSurround.addTo(net, "cells", light);
    var sim = net.build().simulate(Integrator.exponentialMidpoint(1));
    var plot = Plot.of("input to the center", "activity").logX().title("On-center off-surround");
    double[] centers =
        IntStream.rangeClosed(-8, 24).mapToDouble(k -> Math.pow(10, k / 4.0)).toArray();
    for (int surround : new int[] {0, 100, 10_000}) {
      double[] responses = new double[centers.length];
      for (int k = 0; k < centers.length; k++) {
        sim.set(light, centers[k], surround);
        sim.run(20);
        responses[k] = sim.value(cells, 0);
      }
      plot.add(Series.line("surround " + surround, centers, responses));
    }
    return plot;
  }

  private static Plot edge() {
    double[] step = IntStream.range(0, 40).mapToDouble(i -> i < 20 ? 1 : 2).toArray();
    var net = Network.builder();
    var eye = HartlineRatliff.line(40, 3, 0.08, 0.1);
    var dynamic = eye.addTo(net, "eye", Term.constant(step), 1);
    var sim = net.build().simulate(Integrator.rk4(0.1));
    sim.run(10);
    return Plot.of("cell", "response")
        .title("Hartline-Ratliff")
        .add(Series.line("input", step).muted())
        .add(Series.line("steady", sim.values(eye.steady(Term.constant(step)))))
        .add(Series.points("dynamic, time 10", sim.values(dynamic.response())));
  }

  private static Plot stored(String title, Signal signal) {
    var net = Network.builder();
    var input = net.input("input", 7);
    Layer field = CompetitiveField.addTo(net, "field", input, signal).decay(0.05);
    var sim = net.build().simulate(Integrator.rk4(0.05));
    sim.set(field, PATTERN);
    sim.run(100);
    return Plot.of("cell", "activity")
        .title("Competitive field, " + title)
        .add(Series.bars("start", PATTERN).muted())
        .add(Series.bars("stored", sim.values(field)));
  }
}
