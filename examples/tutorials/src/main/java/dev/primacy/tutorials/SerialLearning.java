package dev.primacy.tutorials;

import dev.primacy.circuits.SelfOrganizingAvalanche;
import dev.primacy.circuits.SerialLearner;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A self-organizing avalanche learns a list by repetition, its middle last. */
public final class SerialLearning {
  private SerialLearning() {}

  /** Prints the errors at each position, and draws {@code serial-learning.svg}. */
  public static void main(String[] args) {
    double[][] items = new double[10][20]; // Each item lights two features of its own.
    for (int k = 0; k < 10; k++) {
      items[k][2 * k] = 1;
      items[k][2 * k + 1] = 0.6;
    }
    int[] list = {4, 9, 0, 7, 2, 5, 8, 1, 6, 3};
    SerialLearner learner = SelfOrganizingAvalanche.builder().build().learner(items, 1);
    int[] errors = learner.anticipationErrors(15, list);
    System.out.println(Arrays.toString(errors));
    System.out.println(learner.recall(4));

    double[] positions = IntStream.rangeClosed(2, 10).asDoubleStream().toArray();
    var bow =
        Plot.of("position of the anticipated item", "errors in 15 trials")
            .add(
                Series.line("", positions, Arrays.stream(errors).asDoubleStream().toArray())
                    .withMarkers())
            .yRange(0, 15)
            .title("The middle is learned last");
    var output = learner.perform(4).select(Arrays.stream(list).map(k -> 2 * k).toArray());
    var performance =
        Plot.heatMap(
                output
                    .named("output")
                    .labelled(Arrays.stream(list).mapToObj(k -> "item " + k).toList()))
            .title("Performance from the first item");
    Figure.grid(2, bow, performance).save(Output.folder(args).resolve("serial-learning.svg"));
  }
}
