package dev.primacy.tutorials;

import dev.primacy.circuits.Laminart;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.Term;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;

/** LAMINART completes the gap between two bars, and responds to attention alone. */
public final class CompletingAContour {
  private static final Term NOTHING = Term.constant(0);

  private CompletingAContour() {}

  /** Draws {@code reconstructions-laminart.svg}. */
  public static void main(String[] args) {
    Laminart area = Laminart.builder().build();
    Term left = bar(11);
    Plot grouping =
        panel("Grouping")
            .add(Series.line("two bars", layer23(area, left.plus(bar(22)), NOTHING)))
            .add(Series.line("one bar", layer23(area, left, NOTHING)).dashed());
    Term blank = left.times(0);
    Term attention = left.times(0.2);
    Plot priming =
        panel("Attention alone")
            .add(Series.line("default", layer23(area, blank, attention)))
            .add(Series.line("balanced", layer23(Laminart.balanced().build(), blank, attention)));
    Figure.grid(2, grouping, priming)
        .size(800, 280)
        .save(Output.folder(args).resolve("reconstructions-laminart.svg"));
  }

  private static Plot panel(String title) {
    return Plot.of("cell", "layer 2/3").title(title).threshold(0.2, "fires").yRange(-0.02, 0.5);
  }

  private static Term bar(int from) {
    return Term.constant(Shape.of(41).pattern((row, i) -> i >= from && i < from + 8 ? 1 : 0));
  }

  private static double[] layer23(Laminart area, Term bars, Term attention) {
    var net = Network.builder();
    var layers = area.addTo(net, "area", bars, NOTHING, attention);
    var sim = net.build().simulate();
    sim.run(400);
    return sim.values(layers.horizontal().layer23());
  }
}
