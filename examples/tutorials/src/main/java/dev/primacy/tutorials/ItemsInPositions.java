package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Stimulus;
import dev.primacy.listparse.ItemOrderRank;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.List;

/** An Item-Order-Rank memory stores a list with repeats. */
public final class ItemsInPositions {
  private ItemsInPositions() {}

  /** Prints the recalled list, and draws {@code item-order-rank.svg}. */
  public static void main(String[] args) {
    var model = ItemOrderRank.builder().positions(6).build();
    var stored = model.store(List.of("A", "B", "A", "C", "B", "D"));
    System.out.println(stored.recall()); // [A, B, A, C, B, D]

    var net = Network.builder();
    var items = net.input("items", 4);
    var layers = model.addTo(net, "memory", items);
    var sim = net.build().simulate(Integrator.rk4(0.01));
    var count = sim.record(layers.count(), 0.1);
    var map = sim.record(layers.numberMap(), 0.1);
    sim.present(items, Stimulus.sequence(1, 4, 0, 1, 0, 2, 1, 3));
    sim.run(30);

    var positions = List.of("1", "2", "3", "4", "5", "6");
    Figure circuit =
        Figure.stack(
            Plot.traces(count.recording().named("count").labelled(List.of("count")))
                .title("The counter steps at each item"),
            Plot.traces(map.recording().named("activity").labelled(positions))
                .title("The number map's peak moves along")
                .xLabel("time (100 ms)"));
    Figure cells =
        Plot.heatMap("position", "item", "activity", stored.hypercolumns())
            .xCategories(positions)
            .yCategories(stored.distinctItems())
            .title("Hypercolumns after A B A C B D");
    Figure.grid(2, circuit, cells)
        .size(960, 420)
        .save(Output.folder(args).resolve("item-order-rank.svg"));
  }
}
