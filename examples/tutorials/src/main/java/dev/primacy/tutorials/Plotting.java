package dev.primacy.tutorials;

import dev.primacy.kernel.Recording;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import dev.primacy.store.Presentation;
import dev.primacy.store.Store;
import java.nio.file.Path;
import java.util.List;

/** Draws a working memory as traces, a heat map, bars and curves. */
public final class Plotting {
  private Plotting() {}

  /** Saves two figures in the folder named by the first argument. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);
    List<String> items = List.of("A", "B", "C", "D", "E");
    Store memory = Store.builder().build();

    Recording activity = memory.record(Presentation.of(items), 0.5);
    Plot traces = Plot.traces(activity).span(100, 125, "C is on");
    Figure.stack(traces, Plot.heatMap(activity)).save(folder.resolve("plotting-traces.svg"));

    double[] simulated = memory.store(items).activity();
    Plot bars = Plot.bars("item", "activity", items, simulated);
    Plot curves =
        Plot.of("list position", "activity")
            .add(Series.line("closed form", memory.closedForms().activity(items.size())))
            .add(Series.points("simulated", simulated));
    Figure.grid(2, bars, curves).save(folder.resolve("plotting-curves.svg"));
  }
}
