package dev.primacy.tutorials;

import dev.primacy.circuits.TunableFilter;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Arousal decides how much of a ramp is stored, and a uniform pattern leaves nothing. */
public final class TuningAFilter {
  private static final int CELLS = 16;
  private static final List<Integer> AROUSALS = List.of(0, 1, 3, 10, 30);

  private TuningAFilter() {}

  /** Draws {@code reconstructions-filter.svg}. */
  public static void main(String[] args) {
    double[] ramp = IntStream.rangeClosed(1, CELLS).asDoubleStream().toArray();
    double[] uniform = Arrays.stream(ramp).map(value -> CELLS).toArray();
    Figure.grid(
            2, byArousal(ramp).title("A rising ramp"), byArousal(uniform).title("A uniform input"))
        .size(800, 260)
        .save(Output.folder(args).resolve("reconstructions-filter.svg"));
  }

  private static Plot byArousal(double[] pattern) {
    double[][] rows = AROUSALS.stream().map(a -> stored(pattern, a)).toArray(double[][]::new);
    return Plot.heatMap("cell", "arousal", "stored", rows)
        .yCategories(AROUSALS.stream().map(String::valueOf).toList())
        .colorRange(0, 1);
  }

  private static double[] stored(double[] pattern, double arousal) {
    var net = Network.builder();
    var input = net.input("input", CELLS);
    var filter =
        TunableFilter.builder().build().addTo(net, "filter", input, Term.constant(arousal));
    var sim = net.build().simulate();
    sim.present(input, Stimulus.pattern(pattern).lasting(5));
    sim.run(200);
    return sim.values(filter.stored());
  }
}
