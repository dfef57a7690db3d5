package dev.primacy.figures;

import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import dev.primacy.store.Presentation;
import dev.primacy.store.Store;
import dev.primacy.store.StoredList;
import java.util.List;
import java.util.stream.IntStream;

/** Pictures of a STORE working memory. */
public final class StoreFigures {
  private static final int SAMPLES = 1500;

  private StoreFigures() {}

  /** Each item's activity while a list is presented. */
  public static Plot traces(Store memory, Presentation<?> list) {
    List<?> items = list.items();
    List<String> labels =
        IntStream.range(0, items.size()).mapToObj(i -> (i + 1) + ": " + items.get(i)).toList();
    return Plot.traces(memory.record(list, memory.duration(list) / SAMPLES).labelled(labels))
        .yLabel("activity")
        .title("STORE " + memory.variant().label() + " takes in the list");
  }

  /** The stored pattern, as a bar for each item. */
  public static Plot gradient(StoredList<?> stored) {
    List<String> items = stored.items().stream().map(String::valueOf).toList();
    return Plot.bars("item, in order of presentation", "activity", items, stored.activity())
        .title("The stored gradient");
  }

  /** The stored pattern as bars, with the pattern after each earlier event as a line. */
  public static Plot growth(StoredList<?> stored) {
    Plot plot = Plot.of("list position", "activity").size(560, 280);
    plot.add(Series.bars("at the end", stored.activity()).muted());
    for (int event = 0; event < stored.eventCount() - 1; event++) {
      plot.add(Series.line("earlier", stored.activityAfter(event)).withMarkers().color(0));
    }
    return plot;
  }
}
