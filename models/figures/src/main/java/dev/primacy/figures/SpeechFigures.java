package dev.primacy.figures;

import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Require;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import dev.primacy.speech.Cell;
import dev.primacy.speech.Competition;
import dev.primacy.speech.HeardWord;
import dev.primacy.speech.StreamingField;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Pictures of a streaming field at work: the input, and under it the words that compete. */
public final class SpeechFigures {
  /** The usual sharpness of the Luce choice rule. */
  public static final double SHARPNESS = 40;

  private static final int MOST_TOKENS = 100;
  private static final int COLORS = 10;
  private static final int RIVALS = 5;

  private final StreamingField field;
  private final List<String> tokens;
  private final Competition run;
  private final double end;
  private final int width;

  private SpeechFigures(StreamingField field, String input, Competition run) {
    this.field = field;
    this.run = run;
    tokens = tokens(input);
    double[] times = run.activities().times();
    end = Math.ceil(times[times.length - 1]);
    width = Math.max(720, 200 + 28 * tokens.size());
  }

  /** The words that were heard in an input, and their strongest rivals. */
  public static Figure competition(StreamingField field, String input) {
    tokens(input);
    List<Cell> cells = field.competitors(input, RIVALS);
    // Where no word ever competes, one that is never reached stands in.
    Cell idle = Cell.of(field.lexicon().entries().get(0), MOST_TOKENS);
    return competition(field, input, field.trace(input, cells.isEmpty() ? List.of(idle) : cells));
  }

  /** The cells that you chose to trace in an input. */
  public static Figure competition(StreamingField field, String input, Competition run) {
    var plots = new SpeechFigures(field, input, run);
    return Figure.stack(plots.speech(), plots.activities()).size(plots.width, 420);
  }

  /** Traced cells, with their shares of the Luce choice rule. */
  public static Figure withShares(
      StreamingField field, String input, Competition run, double sharpness) {
    var plots = new SpeechFigures(field, input, run);
    return Figure.stack(plots.speech(), plots.activities(), plots.shares(sharpness))
        .size(plots.width, 560);
  }

  private static List<String> tokens(String input) {
    List<String> tokens =
        Arrays.stream(input.split("[\\h\\v]+", -1)).filter(t -> !t.isEmpty()).toList();
    Require.count("in a plot, the number of tokens", tokens.size(), 1, MOST_TOKENS);
    return tokens;
  }

  private Plot speech() {
    double gap = field.parameters().get("gap");
    double period = field.parameters().get("pulse") + gap;
    Plot plot = axes("").size(width, 60);
    for (int k = 0; k < tokens.size(); k++) {
      plot.interval("input", k * period, (k + 0.94) * period, tokens.get(k));
    }
    for (HeardWord word : run.words()) {
      plot.interval("heard", word.onset(), word.offset() + gap - 0.06 * period, word.toString());
    }
    return plot;
  }

  /** The scale shows the cells near 0, where the choice is made. A cell at rest is left out. */
  private Plot activities() {
    double scale = field.parameters().get("signalScale");
    Plot plot = axes("chunk activity c").yRange(-3 * scale, 1.25 * scale).threshold(0, "");
    Recording c = run.activities();
    for (int cell = 0; cell < c.size(); cell++) {
      double[] trace = c.trace(cell);
      if (Arrays.stream(trace).anyMatch(value -> value != trace[0])) {
        plot.add(line(c.labels().get(cell), c, cell, k -> trace[k] != trace[0]));
      }
    }
    run.words().forEach(word -> plot.event(word.time(), ""));
    return plot;
  }

  /** Shares mean nothing once the last traced cell has been erased. */
  private Plot shares(double sharpness) {
    Recording shares = run.choiceShares(sharpness);
    int last = run.cells().stream().mapToInt(Cell::start).max().orElseThrow();
    double erased =
        run.words().stream()
            .filter(word -> word.start() + word.percept().size() > last)
            .mapToDouble(HeardWord::time)
            .findFirst()
            .orElse(end);
    double[] times = shares.times();
    Plot plot = axes("choice share").yRange(0, 1);
    for (int cell = 0; cell < shares.size(); cell++) {
      plot.add(line("", shares, cell, k -> times[k] < erased));
    }
    return plot;
  }

  /** Words that were not heard are dashed. */
  private Series line(String name, Recording recording, int cell, IntPredicate shown) {
    double[] values = recording.trace(cell);
    Arrays.setAll(values, k -> shown.test(k) ? values[k] : Double.NaN);
    Series line = Series.line(name, recording.times(), values).color(cell % COLORS);
    Cell traced = run.cells().get(cell);
    boolean heard =
        run.words().stream()
            .anyMatch(
                w -> w.start() == traced.start() && traced.word().equals(w.word().orElse(null)));
    return heard ? line : line.dashed();
  }

  private Plot axes(String label) {
    return Plot.of("time", label).xRange(0, Math.max(end, 1));
  }
}
