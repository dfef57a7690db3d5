package dev.primacy.tutorials;

import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import dev.primacy.store.Presentation;
import dev.primacy.store.Store;
import java.util.List;
import java.util.stream.IntStream;

/** Stores lists in STORE memories, and draws how the gradient bows as a list grows. */
final class StoringAList {
  private StoringAList() {}

  public static void main(String[] args) {
    var memory = Store.builder().inputGain(0.02).decay(0.7).build();
    var stored = memory.store(8, 6, 7, 5, 3, 0, 9);
    System.out.println(stored.gradient() + " " + stored.recall()); // PRIMACY [8, 6, 7, 5, 3, 0, 9]
    System.out.println(stored.noisyRecall(1)); // one noisy trial, with seed 1
    System.out.println(memory.closedForms().span()); // 9

    var isolated = Presentation.of(List.of("a", "b", "c")).then("D").attention(4).then("e");
    System.out.println(memory.store(isolated).recall()); // [D, a, b, c, e]

    var repeats = Store.withRepeats().build();
    System.out.println(repeats.store("B", "A", "N", "A", "N", "A").recall()); // [B, A, N, A, N, A]

    var growing = memory.store(IntStream.range(0, 32).boxed().toList());
    var plot =
        Plot.of("serial position", "activity").title("STORE 2: short lists fall, long lists bow");
    for (int length : new int[] {9, 16, 24, 32}) {
      plot =
          plot.add(Series.line(length + " items", growing.activityAfter(length - 1)).withMarkers());
    }
    plot.save(Output.folder(args).resolve("store.svg"));
  }
}
