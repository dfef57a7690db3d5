package dev.primacy.explorer;

import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.CsvFiles;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A scene as the files that the page saves, from every sample. */
final class SceneFiles {
  private static final int MAX_ROWS = 2_000_000;
  private static final int WIDTH = 860;
  private static final int PANEL_HEIGHT = 150;

  private SceneFiles() {}

  /** One row for each value, since panels need not share their times. */
  static Reply data(Scene scene) {
    long rows =
        scene.panels.stream()
            .mapToLong(panel -> (long) panel.recording.size() * panel.recording.sampleCount())
            .sum();
    Require.count("the number of values to save", rows, 0, MAX_ROWS);
    var csv = new StringBuilder("layer,cell,label,time,value\n");
    for (Panel panel : scene.panels) {
      List<String> labels = panel.labels();
      List<String> times = Arrays.stream(panel.recording.times()).mapToObj(Numbers::text).toList();
      for (int cell = 0; cell < labels.size(); cell++) {
        String start = CsvFiles.line(List.of(panel.title, cell, labels.get(cell)));
        double[] trace = panel.recording.trace(cell);
        for (int k = 0; k < trace.length; k++) {
          csv.append(start).append(',').append(times.get(k)).append(',').append(trace[k]);
          csv.append('\n');
        }
      }
    }
    return new Reply("text/csv", csv.toString());
  }

  static Reply plot(String title, Scene scene) {
    List<Plot> plots = new ArrayList<>();
    if (!scene.intervals.isEmpty()) {
      Plot rows = Plot.of(scene.timeLabel, "").size(WIDTH, 60);
      scene.intervals.forEach(one -> rows.interval(one.row(), one.start(), one.end(), one.text()));
      plots.add(rows);
    }
    var colors = new Colors();
    for (Panel panel : scene.panels) {
      Plot plot = panel.isHeatMap() ? heatMap(panel) : lines(panel, colors);
      boolean first = panel == scene.panels.get(0);
      scene.marks.forEach(mark -> plot.event(mark.at(), first ? mark.label() : ""));
      plots.add(plot.xLabel(scene.timeLabel).size(WIDTH, PANEL_HEIGHT));
    }
    var heading = new StringBuilder(title);
    scene.results.entrySet().stream()
        .limit(1)
        .forEach(result -> heading.append(". " + result.getKey() + ": " + result.getValue()));
    return new Reply("image/svg+xml", Figure.stack(plots).title(heading.toString()).svg());
  }

  private static Plot heatMap(Panel panel) {
    Plot plot = Plot.heatMap(panel.recording.named(panel.title).labelled(panel.labels()));
    return panel.range == null ? plot : plot.colorRange(panel.range.least(), panel.range.most());
  }

  private static Plot lines(Panel panel, Colors palette) {
    Recording recording = panel.recording;
    List<String> labels = panel.labels();
    int[] colors = palette.of(labels);
    Plot plot = Plot.of("", panel.title);
    for (int cell = 0; cell < colors.length; cell++) {
      Series line =
          Series.line(labels.get(cell), recording.times(), recording.trace(cell))
              .color(colors[cell] % Colors.IN_PALETTE);
      plot.add(colors[cell] < Colors.IN_PALETTE ? line : line.dashed());
    }
    panel.thresholds.forEach(level -> plot.threshold(level.at(), level.label()));
    return panel.range == null ? plot : plot.yRange(panel.range.least(), panel.range.most());
  }
}
