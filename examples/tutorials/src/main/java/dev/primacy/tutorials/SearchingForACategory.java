package dev.primacy.tutorials;

import dev.primacy.circuits.AdaptiveResonance;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.List;

/** An ART network learns a pattern, and then resets its category for a larger one. */
public final class SearchingForACategory {
  private SearchingForACategory() {}

  /** Prints the search's outcome, and draws {@code reconstructions-art.svg}. */
  public static void main(String[] args) {
    var net = Network.builder();
    var input = net.input("input", 4);
    var art = AdaptiveResonance.builder().set("vigilance", 0.8).build().addTo(net, "art", input, 2);
    var sim = net.build().simulate();
    var features = sim.record(art.features(), 0.02);
    var search = sim.record(Term.concat(art.categories(), art.arousal()), 0.02);
    sim.present(input, Stimulus.cells(0, 1).lasting(4).then(Stimulus.cells(0, 1, 2, 3)));
    sim.run(8);
    System.out.println(sim.times(art.reset()).length); // 1: the first category expects too little
    System.out.println(sim.largestCell(art.resonance())); // 1: so the second learns the pattern

    var labels = List.of("category 0", "category 1", "arousal");
    Figure.stack(
            Plot.traces(features.recording().select(0, 2).labelled(List.of("0, 1", "2, 3")))
                .yLabel("features")
                .event(4, "all four on"),
            Plot.traces(search.recording().labelled(labels))
                .yLabel("activity")
                .event(sim.times(art.reset())[0], "reset"))
        .size(800, 380)
        .save(Output.folder(args).resolve("reconstructions-art.svg"));
  }
}
