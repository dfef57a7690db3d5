package dev.primacy.cli.report;

import dev.primacy.cartword.Hearing;
import dev.primacy.kernel.Recording;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Pictures of one cARTWORD trial, in which an item has the same colour in every layer. */
public final class HearingPlots {
  private static final int COLORS = 10;
  private static final int MOST_NAMED_WORDS = 3;
  private static final int MOST_MUTED = 25;
  private static final int WIDTH = 720;

  private final Hearing heard;
  private final Map<String, Recording> traces;
  // An item's colour is its place in this list; the rest are grey.
  private final List<String> colored;
  private final double end;

  HearingPlots(Hearing heard) {
    this.heard = heard;
    traces = heard.traces();
    List<String> items = heard.model().items();
    List<String> resonating =
        heard.episodes().stream().map(e -> items.get(e.item())).distinct().toList();
    colored =
        items.size() <= COLORS
            ? items
            : resonating.isEmpty() ? strongest(trace("C"), COLORS) : resonating;
    double lastOffset =
        heard.episodes().stream()
            .mapToDouble(e -> e.offset())
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    end = Math.min(heard.model().parameters().get("end"), 10 * Math.ceil(lastOffset / 10 + 0.5));
  }

  /** Every layer from the input at the bottom to the resonant wave on top, as in the paper. */
  public static Figure layers(Hearing heard) {
    return new HearingPlots(heard).layers();
  }

  Figure layers() {
    return Figure.stack(
            wave().size(WIDTH, 130),
            chunks().size(WIDTH, 130),
            items("X", "memory X", false),
            items("Y", "memory Y", false),
            items("C", "items C", false).threshold(parameter("gammaI"), ""),
            items("E", "features E", false),
            items("F", "features F", false),
            items("I", "input I", false))
        .title(title());
  }

  String title() {
    String percept = heard.percept().isEmpty() ? "nothing" : "“" + heard.percept() + "”";
    return "“" + heard.input() + "” is heard as " + percept;
  }

  Plot wave() {
    Plot plot = items("R", "heard", true);
    heard.gaps().forEach(gap -> plot.span(gap.start(), gap.end(), "gap"));
    return heard.episodes().isEmpty() ? plot.yRange(0, 0.1) : plot;
  }

  Plot chunks() {
    Recording chunks = trace("L");
    List<String> words =
        strongest(chunks, chunks.size()).stream()
            .filter(label -> label.contains(" "))
            .limit(MOST_NAMED_WORDS)
            .toList();
    Plot plot = axes("chunks L");
    for (String label : strongest(chunks, MOST_MUTED)) {
      if (!words.contains(label)) {
        Series line = line("", chunks, label);
        plot.add(
            colored.size() + words.size() <= COLORS && colored.contains(label)
                ? line.color(colored.indexOf(label))
                : line.muted());
      }
    }
    List<String> sorted = chunks.labels().stream().filter(words::contains).toList();
    sorted.forEach(
        word ->
            plot.add(
                line("word " + word, chunks, word)
                    .color(COLORS - 1 - sorted.indexOf(word))
                    .dashed()));
    return plot.threshold(parameter("gammaL"), "");
  }

  Plot items(String layer, String label, boolean named) {
    Recording recording = trace(layer);
    Plot plot = axes(label).size(WIDTH, 85);
    List<double[]> drawn = new ArrayList<>();
    for (int cell = 0; cell < recording.size(); cell++) {
      String item = recording.labels().get(cell);
      double[] values = recording.trace(cell);
      int color = colored.indexOf(item);
      if (color >= 0) {
        plot.add(line(named ? legend(item) : "", recording, item).color(color % COLORS));
      } else if (drawn.size() < MOST_MUTED
          && drawn.stream().noneMatch(v -> Arrays.equals(v, values))) {
        // Noise moves many cells alike, and one line shows them all.
        drawn.add(values);
        plot.add(line("", recording, item).muted());
      }
    }
    return plot;
  }

  Recording trace(String name) {
    return Objects.requireNonNull(traces.get(name));
  }

  static double peak(Recording recording, int cell) {
    return Arrays.stream(recording.trace(cell)).max().orElseThrow();
  }

  /** An item's name without its position; a bare number would not say what it counts. */
  private static String legend(String item) {
    return item.replaceFirst("@\\d+$", "").replaceFirst("^\\d+$", "item $0");
  }

  private Plot axes(String label) {
    return Plot.of("time", label).xRange(0, end);
  }

  private double parameter(String name) {
    return heard.model().parameters().get(name);
  }

  /** Stretches at exactly 0 are left out, or the last cell drawn would colour the whole axis. */
  private static Series line(String name, Recording recording, String label) {
    double[] values = recording.trace(recording.labels().indexOf(label));
    int last = values.length - 1;
    double[] shown = new double[values.length];
    Arrays.setAll(
        shown,
        k ->
            values[Math.max(k - 1, 0)] == 0 && values[k] == 0 && values[Math.min(k + 1, last)] == 0
                ? Double.NaN
                : values[k]);
    return Series.line(name, recording.times(), shown);
  }

  private static List<String> strongest(Recording recording, int count) {
    double[] peaks =
        IntStream.range(0, recording.size()).mapToDouble(c -> peak(recording, c)).toArray();
    return IntStream.range(0, peaks.length)
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> -peaks[cell]))
        .limit(count)
        .map(recording.labels()::get)
        .toList();
  }
}
