package dev.primacy.kernel;

import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.support.CsvFiles;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The values of some cells at a series of times. Immutable. */
public final class Recording {
  private final String name;
  private final Shape shape;
  private final int size;
  // Empty while the cells go by their numbers.
  private final List<String> labels;
  private final double[] times;
  private final double[] values;

  Recording(String name, Shape shape, List<String> labels, double[] times, double[] values) {
    this.name = name;
    this.shape = shape;
    this.size = shape.size();
    this.labels = labels;
    this.times = times;
    this.values = values;
  }

  /** A recording of your own values, indexed {@code [sample][cell]}. */
  public static Recording of(String name, double[] times, double[][] samples) {
    Require.count("the number of samples", samples.length, 1, Probe.MAX_VALUES);
    Require.sameSize("times", times.length, "samples", samples.length);
    int size = Require.count("the size of a sample", samples[0].length, 1, Probe.MAX_VALUES);
    for (double[] sample : samples) {
      Require.sameSize("a sample", sample.length, "the first sample", size);
    }
    long count = (long) size * samples.length;
    double[] values = new double[Require.count("the number of values", count, 1, Probe.MAX_VALUES)];
    ArrayMath.concat(samples, values);
    return new Recording(
        name, Shape.of(size), List.of(), Require.allFinite("times", times), values);
  }

  /** What was recorded. */
  public String name() {
    return name;
  }

  /** The number of cells. */
  public int size() {
    return size;
  }

  /** How the cells lie. */
  public Shape shape() {
    return shape;
  }

  /** The number of samples. */
  public int sampleCount() {
    return times.length;
  }

  /** One label per cell; {@code name[0]}, {@code name[1]} and so on unless others were given. */
  public List<String> labels() {
    return labels.isEmpty() ? IntStream.range(0, size).mapToObj(this::label).toList() : labels;
  }

  /** The time of each sample. */
  public double[] times() {
    return times.clone();
  }

  /** One cell's value in each sample. */
  public double[] trace(int cell) {
    Require.count("cell", cell, 0, size - 1);
    return IntStream.range(0, times.length).mapToDouble(k -> values[k * size + cell]).toArray();
  }

  /** Every cell's value in one sample, counted from 0. */
  public double[] sample(int index) {
    double[] sample = new double[size];
    System.arraycopy(
        values, Require.count("sample", index, 0, times.length - 1) * size, sample, 0, size);
    return sample;
  }

  /** The same values under another name. */
  public Recording named(String newName) {
    return new Recording(newName, shape, labels, times, values);
  }

  /** The same values with one label per cell. */
  public Recording labelled(List<String> newLabels) {
    Require.sameSize("the list of labels", newLabels.size(), "the recording", size);
    return new Recording(name, shape, List.copyOf(newLabels), times, values);
  }

  /** Only the given cells, in the given order, with their labels. */
  public Recording select(int... cells) {
    double[][] samples = new double[times.length][cells.length];
    Pathway.Transmitter selection = Pathway.select(size, cells).newTransmitter();
    for (int k = 0; k < times.length; k++) {
      selection.transmit(sample(k), samples[k]);
    }
    return of(name, times, samples).labelled(IntStream.of(cells).mapToObj(this::label).toList());
  }

  /** Saves a CSV table atomically, with a column for time and one per cell. */
  public void saveCsv(Path file) {
    List<String> header = new ArrayList<>(List.of("time"));
    header.addAll(labels());
    Iterable<List<Double>> rows =
        () -> IntStream.range(0, times.length).mapToObj(this::row).iterator();
    CsvFiles.write(file, header, rows);
  }

  private List<Double> row(int sample) {
    // Rounded so that 3 * 0.1 reads 0.3.
    List<Double> row = new ArrayList<>(List.of(Double.valueOf(Numbers.text(times[sample]))));
    for (double value : sample(sample)) {
      row.add(value);
    }
    return row;
  }

  private String label(int cell) {
    return labels.isEmpty() ? name + "[" + cell + "]" : labels.get(cell);
  }
}
