package dev.primacy.tutorials;

import dev.primacy.figures.StoreFigures;
import dev.primacy.kernel.Recording;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.store.Presentation;
import dev.primacy.store.Store;
import java.nio.file.Path;
import java.util.List;

/** Draws a working memory by its standard plots, and as traces above a heat map. */
public final class Plotting {
  private Plotting() {}

  /** Saves two figures in the folder named by the first argument. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);
    Store memory = Store.builder().build();
    List<String> items = List.of("A", "B", "C", "D", "E");
    Plot intake = StoreFigures.traces(memory, Presentation.of(items));
    Plot gradient = StoreFigures.gradient(memory.store(items));
    Figure.grid(2, intake, gradient).save(folder.resolve("plotting-figures.svg"));

    Recording activity = memory.record(Presentation.of(items), 0.5);
    Plot traces = Plot.traces(activity).span(100, 125, "C is on");
    Figure.stack(traces, Plot.heatMap(activity)).save(folder.resolve("plotting-traces.svg"));
  }
}
