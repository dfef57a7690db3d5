package dev.primacy.tutorials;

import dev.primacy.maskingfield.ChunkFeedback;
import dev.primacy.maskingfield.GrownField;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Two reconstructions: a Masking Field grows, and its chunks feed back to working memory. */
public final class GrowthAndFeedback {
  private GrowthAndFeedback() {}

  /** Prints the claims, and draws {@code masking-growth.svg} and {@code masking-feedback.svg}. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);

    GrownField grown = GrownField.of(MaskingField.full(4).build(), 1, 0);
    System.out.println(grown.record(List.of("2", "4", "1")).selective()); // true
    // The first cell of each size.
    Plot.traces(grown.growth().select(0, 4, 16, 40))
        .yLabel("size")
        .title("Cells grow in proportion to their inputs")
        .size(560, 300)
        .save(folder.resolve("masking-growth.svg"));

    List<String> list = List.of("A", "B", "C", "D", "E", "F", "G");
    var beginnings = IntStream.rangeClosed(1, 7).mapToObj(n -> list.subList(0, n)).toList();
    var naive = ChunkFeedback.builder(MaskingField.builder().lists(beginnings).build()).build();
    ChunkFeedback trained = naive.learn(beginnings);
    System.out.println(naive.span(list) + " " + trained.span(list)); // 4 7

    Plot stored =
        Plot.of("position", "stored activity")
            .add(Series.line("after learning", trained.store(list)).withMarkers())
            .add(Series.line("before", naive.store(list)).withMarkers());
    double[] gains =
        IntStream.range(0, 4)
            .mapToDouble(k -> gain(List.of("B", "O", "A", "T").subList(3 - k, 4)))
            .toArray();
    Plot gained =
        Plot.of("items in the word", "gain of the last item (%)")
            .add(Series.line("", gains).withMarkers());
    Figure.grid(2, stored.title("A longer span"), gained.title("The word length effect"))
        .size(820, 300)
        .save(folder.resolve("masking-feedback.svg"));
  }

  private static double gain(List<String> word) {
    var naive = ChunkFeedback.builder(MaskingField.builder().lists(List.of(word)).build()).build();
    int last = word.size() - 1;
    return 100 * (naive.learn(List.of(word)).store(word)[last] / naive.store(word)[last] - 1);
  }
}
