package dev.primacy.figures;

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
import java.util.stream.IntStream;

/** Pictures of one cARTWORD trial, in which an item has the same colour in every layer. */
public final class CartwordFigures {
  private static final int COLORS = 10;
  private static final int MOST_NAMED_WORDS = 3;
  private static final int MOST_MUTED = 25;
  private static final int WIDTH = 720;
  private static final Map<String, String> LABELS =
      Map.of(
          "R",
          "heard",
          "X",
          "memory X",
          "Y",
          "memory Y",
          "C",
          "items C",
          "E",
          "features E",
          "F",
          "features F",
          "I",
          "input I");

  private final Hearing heard;
  private final Map<String, Recording> traces;
  // An item's colour is its place in this list; the rest are grey.
  private final List<String> colored;
  private final double end;

  private CartwordFigures(Hearing heard) {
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

  /** Runs the trial again, once, to record the layers for any number of pictures. */
  public static CartwordFigures of(Hearing heard) {
    return new CartwordFigures(heard);
  }

  /** Every layer from the input at the bottom to the resonant wave on top, as in the paper. */
  public Figure layers() {
    List<Plot> panels = panels("R", "L", "X", "Y", "C", "E", "F", "I");
    for (int i = 0; i < panels.size(); i++) {
      panels.get(i).size(WIDTH, i < 2 ? 130 : 85);
    }
    return Figure.stack(panels).title(title());
  }

  /**
   * One layer, under its name in {@link Hearing#traces()}. R shows what is heard, with gaps shaded,
   * and L the chunks, with words dashed.
   */
  public Plot layer(String name) {
    return panel(name, true);
  }

  /** Layers for {@link Figure#stack}. They share the legend of the first. */
  public List<Plot> panels(String... names) {
    return IntStream.range(0, names.length).mapToObj(i -> panel(names[i], i == 0)).toList();
  }

  private Plot panel(String name, boolean named) {
    return switch (name) {
      case "R" -> wave(named);
      case "L" -> chunks();
      case "C" -> items(name, named).threshold(parameter("gammaI"), "");
      default -> items(name, named);
    };
  }

  private String title() {
    String percept = heard.percept().isEmpty() ? "nothing" : "“" + heard.percept() + "”";
    return "“" + heard.input() + "” is heard as " + percept;
  }

  private Plot wave(boolean named) {
    Plot plot = items("R", named);
    heard.gaps().forEach(gap -> plot.span(gap.start(), gap.end(), "gap"));
    return heard.episodes().isEmpty() ? plot.yRange(0, 0.1) : plot;
  }

  private Plot chunks() {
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

  private Plot items(String layer, boolean named) {
    Recording recording = trace(layer);
    Plot plot = axes(LABELS.getOrDefault(layer, layer));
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

  private Recording trace(String name) {
    Recording trace = traces.get(name);
    // The hearing's own refusal names the layers.
    return trace != null ? trace : heard.trace(name);
  }

  private static double peak(Recording recording, int cell) {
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
