package dev.primacy.cli.report;

import dev.primacy.circuits.CompetitiveField;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How the signal function decides what a recurrent competitive field stores. */
final class SignalFunctionSection {
  private static final double[] START = {0.02, 0.06, 0.14, 0.24, 0.3, 0.2, 0.1, 0.04};

  private SignalFunctionSection() {}

  static Section section() {
    return new Section(
            "Competitive fields",
            "Grossberg (2013), Recurrent neural networks",
            "Every model below is built from cells that excite themselves and inhibit each other."
                + " What such a field stores depends on the signal that its cells send.")
        .add("signals", SignalFunctionSection::signals);
  }

  private static Exhibit signals() {
    double[] linear = stored(Signal.linear(1));
    double drift =
        IntStream.range(0, START.length)
            .mapToDouble(i -> Math.abs(linear[i] / sum(linear) - START[i] / sum(START)))
            .max()
            .orElseThrow();
    return new Exhibit("Signal functions", "Four signals, four memories")
        .plot(plot("Linear", linear))
        .caption("Eight cells start from one pattern and reverberate with no input.")
        .claim(
            Claim.of(
                "A linear signal stores any pattern faithfully.",
                drift < 1e-6,
                "No cell's share of the total activity changes by more than %.0e.",
                drift));
  }

  private static double[] stored(Signal signal) {
    var net = Network.builder();
    Layer field = CompetitiveField.addTo(net, "x", Term.constant(new double[START.length]), signal);
    field.startingAt(START);
    var simulation = net.build().simulate(Integrator.rk4(0.05));
    simulation.run(300);
    return simulation.values(field);
  }

  private static Plot plot(String title, double[] stored) {
    return Plot.of("cell", "activity")
        .title(title)
        .add(Series.bars("start", START).muted())
        .add(Series.bars("stored", stored));
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
