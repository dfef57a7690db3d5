package dev.primacy.experiments;

import dev.primacy.kernel.support.CsvFiles;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rows of a {@link Sweep}, in the order of the grid. Immutable. */
public final class SweepResult {
  /** One point: its place in the whole grid from 0, its seed, and its values by name. */
  public record Point(
      int index, long seed, Map<String, Double> parameters, Map<String, Double> outputs) {}

  private final Sweep sweep;
  private final int[] indices;
  private final List<double[]> values;
  private final int resumed;

  SweepResult(Sweep sweep, List<double[]> values, int resumed) {
    this.sweep = sweep;
    this.indices = sweep.shard.own();
    this.values = values;
    this.resumed = resumed;
  }

  /** The points of the shard that was run. */
  public List<Point> points() {
    // A view, since a million pairs of maps would take a gigabyte.
    return new AbstractList<>() {
      @Override
      public Point get(int row) {
        return point(row);
      }

      @Override
      public int size() {
        return indices.length;
      }
    };
  }

  /** How many points came from the journal of an earlier run. */
  public int resumed() {
    return resumed;
  }

  /** Saves a row per point: its number from 1, seed, parameters and outputs. NaN is left empty. */
  public void saveCsv(Path file) {
    Iterable<List<Object>> rows = () -> points().stream().map(SweepResult::cells).iterator();
    CsvFiles.write(file, sweep.columns(), rows);
    sweep.shard.label(file);
  }

  private Point point(int row) {
    Map<String, Double> outputs = new LinkedHashMap<>();
    for (int i = 0; i < sweep.outputs.size(); i++) {
      outputs.put(sweep.outputs.get(i), values.get(row)[i]);
    }
    int index = indices[row];
    return new Point(
        index, sweep.seed(index), sweep.parameters(index), Collections.unmodifiableMap(outputs));
  }

  private static List<Object> cells(Point point) {
    List<Object> cells = new ArrayList<>(List.of(point.index() + 1, point.seed()));
    cells.addAll(point.parameters().values());
    point.outputs().values().forEach(value -> cells.add(value.isNaN() ? "" : value));
    return cells;
  }
}
