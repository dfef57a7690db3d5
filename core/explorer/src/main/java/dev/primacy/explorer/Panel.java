package dev.primacy.explorer;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One recording on the page: its course over time, and beside it the pattern at the chosen moment.
 * Up to 16 cells are lines and bars, and more are a heat map. Each call changes the panel and
 * returns it.
 */
public final class Panel {
  static final int MAX_CELLS = 10_000;
  private static final int MOST_LINES = 16;

  /** A labelled level or moment. */
  record Guide(double at, String label) {}

  record Range(double least, double most) {}

  final String title;
  final Recording recording;
  final List<Guide> thresholds = new ArrayList<>();
  @Nullable Range range;

  private Panel(String title, Recording recording) {
    Require.count("the number of cells in '" + title + "'", recording.size(), 1, MAX_CELLS);
    this.title = title;
    this.recording = recording;
  }

  /** A panel for up to 10,000 cells. A label keeps its colour from one panel to the next. */
  public static Panel of(String title, Recording recording) {
    return new Panel(title, recording);
  }

  /** Draws a level across the lines. */
  public Panel threshold(double level, String label) {
    thresholds.add(new Guide(Require.finite("a threshold", level), label));
    return this;
  }

  /** Fixes the range of values, which otherwise follows the data. */
  public Panel range(double least, double most) {
    if (Require.finite("the start of a range", least)
        >= Require.finite("the end of a range", most)) {
      throw new PrimacyException("the range of '" + title + "' must end above its start");
    }
    range = new Range(least, most);
    return this;
  }

  boolean isHeatMap() {
    return recording.size() > MOST_LINES;
  }

  /** Cells that nobody labelled go by their numbers, since the title names the layer. */
  List<String> labels() {
    var numbered = Pattern.compile("^" + Pattern.quote(recording.name()) + "\\[(\\d+)]$");
    return recording.labels().stream()
        .map(label -> numbered.matcher(label).replaceFirst("$1"))
        .toList();
  }
}
