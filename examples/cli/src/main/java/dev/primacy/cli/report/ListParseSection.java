package dev.primacy.cli.report;

import dev.primacy.kernel.support.Numbers;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.ListParsePreset;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The simulations of Grossberg and Pearson (2008), and the measures that they share. */
final class ListParseSection {
  static final ListParse HUMAN = ListParse.human().build();

  private ListParseSection() {}

  static Section section() {
    return new Section(
            "LIST PARSE",
            "Grossberg and Pearson (2008), Laminar cortical dynamics of cognitive and motor working memory, sequence learning and performance",
            "One working memory, with one set of parameters, gives the errors of serial and free recall. Chunks above it group the list, and a motor stage performs it. The paper's data are not ours to show, so the human curves come from similar experiments, and nothing is fitted to them.")
        .add("gradients", () -> SerialRecallExhibits.gradients(HUMAN))
        .add("transpositions", () -> SerialRecallExhibits.transpositions(HUMAN))
        .add("auditory", () -> SerialRecallExhibits.auditory(HUMAN))
        .add("length", () -> SerialRecallExhibits.lengthAndDelay(HUMAN))
        .add("timing", () -> SerialRecallExhibits.timing(HUMAN))
        .addAll("volition", VolitionExhibits::all)
        .addAll("free", () -> FreeRecallExhibits.all(HUMAN))
        .add("chunks", () -> ListChunkExhibits.nested(HUMAN))
        .add("learning", ListChunkExhibits::unsupervised)
        .add("teaching", () -> ListChunkExhibits.taught(HUMAN))
        .addAll("performance", () -> PerformanceExhibits.human(HUMAN))
        .add("anticipation", PerformanceExhibits::anticipation)
        .add("monkey", () -> PerformanceExhibits.monkey(ListParse.monkey().build()));
  }

  /** What a preset sets, as a sentence. */
  static String changes(ListParsePreset preset) {
    return preset.changes().entrySet().stream()
        .map(change -> change.getKey() + " = " + Numbers.text(change.getValue()))
        .collect(Collectors.joining(", ", "", "."));
  }

  static String listed(int decimals, double... values) {
    return Arrays.stream(values)
        .mapToObj(v -> Numbers.fixed(v, decimals))
        .collect(Collectors.joining(", "));
  }

  static boolean falls(double... values) {
    return IntStream.range(1, values.length).allMatch(i -> values[i] < values[i - 1]);
  }

  /** Whether the values fall to their lowest and then rise, with no other turn. */
  static boolean turnsOnce(double[] values) {
    int lowest = Arrays.stream(values).boxed().toList().indexOf(least(values));
    return IntStream.range(1, values.length)
        .allMatch(i -> i <= lowest ? values[i] < values[i - 1] : values[i] > values[i - 1]);
  }

  /** Whether both ends stand clear of the lowest value. */
  static boolean bowed(double[] values, double margin) {
    return Math.min(values[0], last(values)) > least(values) + margin;
  }

  static double least(double[] values) {
    return Arrays.stream(values).min().orElseThrow();
  }

  static double most(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  static double last(double[] values) {
    return values[values.length - 1];
  }

  static double rmse(double[] model, double[] human) {
    return Math.sqrt(
        IntStream.range(0, human.length)
            .mapToDouble(i -> Math.pow(model[i] - human[i], 2))
            .average()
            .orElseThrow());
  }
}
