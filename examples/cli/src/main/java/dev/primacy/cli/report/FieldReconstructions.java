package dev.primacy.cli.report;

import static dev.primacy.cli.report.MaskingFieldSection.beginnings;
import static dev.primacy.cli.report.MaskingFieldSection.list;

import dev.primacy.kernel.Recording;
import dev.primacy.maskingfield.ChunkFeedback;
import dev.primacy.maskingfield.GrownField;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the Masking Field paper tells only in words, each with a control. */
final class FieldReconstructions {
  private static final String OURS = "Our reconstruction";
  private static final List<List<String>> WORDS =
      Stream.of("T", "A-T", "C-A-T", "B-O-A-T").map(MaskingFieldSection::list).toList();

  private FieldReconstructions() {}

  static Exhibit growth() {
    MaskingField field = MaskingField.full(4).seed(1).set("timeLimit", 20).build();
    GrownField grown = GrownField.of(field, 1, 1);
    long selective = selective(grown);
    long idle = selective(GrownField.of(field, 0, 1));
    double[] sizes = grown.sizes();
    DoubleSummaryStatistics perInput =
        field.chunks().stream()
            .mapToDouble(chunk -> sizes[chunk.cell()] / chunk.symbols().size())
            .summaryStatistics();
    Plot plot = Plot.of("time", "size");
    Recording growth = grown.growth();
    for (List<String> items : beginnings(list("1-2-3-4"))) {
      int cell = MaskingFieldSection.cellsFor(field, items)[0];
      plot.add(Series.line(items.size() + "-chunk", growth.times(), growth.trace(cell)));
    }
    return new Exhibit(OURS, "A field grows to its sizes")
        .plot(plot)
        .caption(
            "Section 4.4. All 64 cells start at one size, and grow while the items are active at"
                + " random.")
        .claim(
            Claim.of(
                "A cell's size becomes proportional to its number of inputs, within 5%.",
                perInput.getMax() / perInput.getMin() < 1.05,
                "The size per input is from %.3f to %.3f.",
                perInput.getMin(),
                perInput.getMax()))
        .claim(
            Claim.of(
                "The grown field is selective, and one whose items stayed silent is not.",
                selective == 4 && idle < 4,
                "Of the lists of 1 to 4 items, %d are selective after growth and %d without it.",
                selective,
                idle));
  }

  static Exhibit span() {
    List<String> familiar = list("A-B-C-D-E-F-G-H-I-J");
    List<String> novel = list("K-L-M-N-O-P-Q-R-S-T");
    MaskingField field =
        MaskingField.builder().lists(beginnings(familiar)).lists(beginnings(novel)).build();
    ChunkFeedback naive = ChunkFeedback.builder(field).build();
    ChunkFeedback trained = naive.learn(beginnings(familiar));
    int before = naive.span(familiar);
    int after = trained.span(familiar);
    int untaught = trained.span(novel);
    List<String> seven = familiar.subList(0, 7);
    return new Exhibit(OURS, "Chunk feedback lengthens the span")
        .plot(
            Plot.of("position", "stored activity")
                .add(Series.line("after learning", trained.store(seven)).withMarkers())
                .add(Series.line("before", naive.store(seven)).withMarkers()))
        .caption(
            "Section 8.7. Seven items in working memory, before and after the chunks for each"
                + " beginning of the list have learned what to expect.")
        .claim(
            Claim.of(
                "The longest primacy gradient is longer with learned top-down input.",
                after > before && untaught == before,
                "The span goes from %d to %d items, at a gain that we chose, and stays at %d for a"
                    + " list of other items.",
                before,
                after,
                untaught));
  }

  static Exhibit wordLength() {
    double[] gains = gains(1);
    double[] alike = gains(0);
    return new Exhibit(OURS, "The word length effect")
        .plot(
            Plot.of("items in the word", "gain of the last item (%)")
                .add(Series.line("larger chunks send more", gains).withMarkers())
                .add(Series.line("all send alike", alike).withMarkers()))
        .caption("Section 8.8. How much learned feedback adds to the T of T, AT, CAT and BOAT.")
        .claim(
            Claim.of(
                "A word's last item gains more from a longer word, from 1 to 4 items, but only if"
                    + " larger chunks send more.",
                gains[0] > 0
                    && IntStream.range(1, 4)
                        .allMatch(k -> gains[k] > gains[k - 1] && alike[k] <= alike[k - 1]),
                "The gain goes from %.1f%% to %.1f%%, and to %.1f%% if all chunks send alike.",
                gains[0],
                gains[3],
                alike[3]));
  }

  private static long selective(GrownField field) {
    return beginnings(list("1-2-3-4")).stream().filter(l -> field.record(l, 0).selective()).count();
  }

  private static double[] gains(double sizePower) {
    MaskingField field = MaskingField.builder().lists(WORDS).build();
    ChunkFeedback naive = ChunkFeedback.builder(field).set("sizePower", sizePower).build();
    ChunkFeedback trained = naive.learn(WORDS);
    return IntStream.range(0, WORDS.size())
        .mapToDouble(k -> 100 * (trained.store(WORDS.get(k))[k] / naive.store(WORDS.get(k))[k] - 1))
        .toArray();
  }
}
