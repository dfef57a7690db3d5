package dev.primacy.tutorials;

import dev.primacy.circuits.ContextLearner;
import dev.primacy.circuits.ContextSensitiveAvalanche;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.List;

/** A context-sensitive avalanche learns A B A C beside D B E. */
public final class ListsInContext {
  private ListsInContext() {}

  /** Prints both lists as recalled, and draws {@code reconstructions-avalanche.svg}. */
  public static void main(String[] args) {
    ContextLearner learner = ContextSensitiveAvalanche.builder().build().learner(5, 10);
    learner.study(0, 1, 0, 2);
    learner.study(3, 1, 4);
    System.out.println(learner.recall(0) + " " + learner.recall(3)); // [0, 1, 0, 2] [3, 1, 4]

    Figure.grid(2, performance(learner, 0), performance(learner, 3))
        .size(800, 260)
        .save(Output.folder(args).resolve("reconstructions-avalanche.svg"));
  }

  private static Plot performance(ContextLearner learner, int cue) {
    List<String> items = List.of("A", "B", "C", "D", "E");
    return Plot.heatMap(learner.perform(cue).named("output").labelled(items))
        .title("Cued with " + items.get(cue));
  }
}
