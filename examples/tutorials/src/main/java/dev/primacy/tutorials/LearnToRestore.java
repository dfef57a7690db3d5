package dev.primacy.tutorials;

import dev.primacy.cartword.Cartword;
import dev.primacy.cartword.WordLearner;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A cARTWORD that learns two words by hearing them, and then restores a masked item. */
public final class LearnToRestore {
  private LearnToRestore() {}

  /** Prints the percept as learning goes on, and draws cartword-learning.svg. */
  public static void main(String[] args) {
    WordLearner learner = WordLearner.builder().build();
    List<String> words = List.of("1 2 3", "1 4 5");
    Cartword trained = learner.learn(words, 20);
    System.out.println(trained.hear("1 * 3").percept()); // 1 2 3

    List<Cartword> stages =
        IntStream.rangeClosed(0, 12).mapToObj(n -> learner.learn(words, n)).toList();
    for (int epoch = 0; epoch < stages.size(); epoch++) {
      System.out.println("Epoch " + epoch + ": " + stages.get(epoch).hear("1 * 3"));
    }
    Plot wave = Plot.traces(trained.hear("1 * 3").trace("R").select(0, 1, 2));
    Figure.grid(
            3,
            weights(stages, Cartword::bottomUpWeights).title("Instar: items to 1 2 3"),
            weights(stages, Cartword::topDownWeights).title("Outstar: 1 2 3 to items"),
            wave.yLabel("heard").xRange(0, 50).title("1 * 3 after 20 epochs"))
        .size(900, 290)
        .save(Output.folder(args).resolve("cartword-learning.svg"));
  }

  private static Plot weights(List<Cartword> stages, BiFunction<Cartword, String, double[]> read) {
    Plot plot = Plot.of("epoch", "weight");
    double[] epochs = IntStream.range(0, stages.size()).asDoubleStream().toArray();
    for (int k = 0; k < 3; k++) {
      int item = k;
      double[] weights =
          stages.stream().mapToDouble(model -> read.apply(model, "1 2 3")[item]).toArray();
      plot.add(Series.line(String.valueOf(item + 1), epochs, weights));
    }
    return plot;
  }
}
