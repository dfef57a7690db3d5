package dev.primacy.cli;

import dev.primacy.experiments.SweepResult;
import dev.primacy.experiments.SweepResult.Point;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A finished sweep as text, JSON and a figure of its main output against the first axis. */
record SweepSheet(SweepResult swept, List<GridAxis> grid, String mainOutput) {
  private static final int MOST_PRINTED_IF_SAVED = 40;
  private static final int MOST_NAMED_LINES = 10;
  private static final int MOST_LINES = 200;

  Result result(boolean saved) {
    List<Point> points = swept.points();
    Iterable<Map<String, Object>> rows = () -> points.stream().map(SweepSheet::row).iterator();
    var result = new Result().put("rows", rows).put("resumed", swept.resumed());
    if (!points.isEmpty() && (!saved || points.size() <= MOST_PRINTED_IF_SAVED)) {
      List<String> header = new ArrayList<>(List.of("point"));
      header.addAll(points.get(0).parameters().keySet());
      header.addAll(points.get(0).outputs().keySet());
      result.table(header, points.stream().map(SweepSheet::cells).toList()).line("");
    }
    String resumed =
        swept.resumed() > 0 ? ", " + swept.resumed() + " of them from an earlier run" : "";
    result.line(points.size() + (points.size() == 1 ? " point" : " points") + resumed);
    if (mainOutput.equals("rmse")) {
      points.stream()
          .min(Comparator.comparingDouble(this::main))
          .ifPresent(
              best ->
                  result.line(
                      "Least RMSE: " + Numbers.fixed(main(best), 4) + " at " + where(best, 0)));
    }
    return result;
  }

  Figure figure() {
    String first = grid.get(0).name();
    Map<String, List<Point>> lines =
        swept.points().stream()
            .collect(
                Collectors.groupingBy(
                    point -> where(point, 1), LinkedHashMap::new, Collectors.toList()));
    boolean named = lines.size() <= MOST_NAMED_LINES;
    Plot plot = Plot.of(first, mainOutput.equals("rmse") ? "RMSE" : "mean proportion correct");
    for (var line : lines.entrySet().stream().limit(MOST_LINES).toList()) {
      Series series =
          Series.line(
              named ? line.getKey() : "",
              line.getValue().stream()
                  .mapToDouble(p -> p.parameters().getOrDefault(first, Double.NaN))
                  .toArray(),
              line.getValue().stream().mapToDouble(this::main).toArray());
      plot = plot.add(named ? series.withMarkers() : series.muted());
    }
    return plot;
  }

  private double main(Point point) {
    return point.outputs().getOrDefault(mainOutput, Double.NaN);
  }

  private static String where(Point point, int firstAxis) {
    return point.parameters().entrySet().stream()
        .skip(firstAxis)
        .map(axis -> axis.getKey() + "=" + Numbers.text(axis.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static Map<String, Object> row(Point point) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("point", point.index() + 1);
    row.put("seed", point.seed());
    row.putAll(point.parameters());
    row.putAll(point.outputs());
    return row;
  }

  private static List<Object> cells(Point point) {
    List<Object> cells = new ArrayList<>(List.of(point.index() + 1));
    point.parameters().values().forEach(value -> cells.add(Numbers.text(value)));
    cells.addAll(point.outputs().values());
    return cells;
  }
}
