package dev.primacy.cli.report;

import dev.primacy.circuits.CompetitiveField;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** How the signal function decides what a recurrent competitive field stores. */
final class SignalFunctionSection {
  private static final double[] START = {0.02, 0.06, 0.14, 0.24, 0.3, 0.2, 0.08, 0.04};
  private static final double NOISE_SCALE = 0.001;
  private static final double DURATION = 300;
  private static final double SILENT = 1e-6;
  private static final int RANDOM_PATTERNS = 20;

  /** A pattern at the start, and what the field holds of it at the end. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Memory(double[] start, double[] stored) {
    int[] survivors() {
      return IntStream.range(0, start.length).filter(i -> stored[i] > SILENT).toArray();
    }

    /** The greatest change in a cell's share of the total. */
    double drift() {
      return IntStream.range(0, start.length)
          .mapToDouble(i -> Math.abs(stored[i] / sum(stored) - start[i] / sum(start)))
          .max()
          .orElseThrow();
    }

    /** The weakest cell's activity as a share of the strongest's. */
    double evenness() {
      var range = Arrays.stream(stored).summaryStatistics();
      return range.getMin() / range.getMax();
    }

    double weakestKept() {
      return Arrays.stream(survivors()).mapToDouble(i -> start[i]).min().orElse(Double.NaN);
    }

    /** Whether every cell that started above a survivor survived too. */
    boolean keepsTheStrongest() {
      return survivors().length > 0
          && Arrays.stream(start).filter(x -> x >= weakestKept()).count() == survivors().length;
    }
  }

  /** One signal, what the field stores from each pattern, and its activity from noise. */
  private record Run(String name, Signal signal, List<Memory> memories, Recording noise) {
    static Run of(String name, Signal signal) {
      List<Memory> memories =
          patterns().stream()
              .map(start -> new Memory(start, last(reverberate(signal, start))))
              .toList();
      double[] noise = Arrays.stream(START).map(x -> x * NOISE_SCALE).toArray();
      return new Run(name, signal, memories, reverberate(signal, noise));
    }

    long count(Predicate<Memory> test) {
      return memories.stream().filter(test).count();
    }

    DoubleSummaryStatistics range(ToDoubleFunction<Memory> measure) {
      return memories.stream().mapToDouble(measure).summaryStatistics();
    }

    double[] noiseTotals() {
      return IntStream.range(0, noise.sampleCount())
          .mapToDouble(k -> sum(noise.sample(k)))
          .toArray();
    }

    double noiseLeft() {
      return sum(last(noise));
    }
  }

  private SignalFunctionSection() {}

  static Section section() {
    return new Section(
            "Competitive fields",
            "Grossberg (2013), Recurrent neural networks",
            "The models in this report are built from cells that excite themselves and inhibit each"
                + " other. What such a field stores depends on the signal that its cells send.")
        .add("signals", SignalFunctionSection::signals);
  }

  private static Exhibit signals() {
    Run linear = Run.of("linear", Signal.linear(1));
    Run slower = Run.of("slower than linear", w -> 0.5 * w / (0.2 + w));
    Run faster = Run.of("faster than linear", w -> 3 * w * w);
    Run sigmoid = Run.of("sigmoid", w -> Math.min(Math.min(w * w / 0.12, w), 0.4));
    List<Run> runs = List.of(linear, slower, faster, sigmoid);
    var exhibit = new Exhibit("Figure 8", "Four signal functions, four kinds of memory");
    exhibit.plot(shapes(runs));
    for (int i = 0; i < runs.size(); i++) {
      exhibit.plot(pattern(runs.get(i), i));
    }
    return exhibit
        .plot(noise(runs))
        .caption(
            "Eight cells start from the grey pattern and reverberate for 300 time units without"
                + " input (Eq. 21, A = 0.1, B = 1). The last plot starts them 1,000 times weaker, as"
                + " noise. The review's text gives no values, so the pattern and the constants of the"
                + " signals are ours. The sigmoid is quadratic, then linear, then flat."
                + " Each claim is also checked on 20 random patterns with the same total.")
        .claim(keepsPattern(linear))
        .claim(flattens(slower))
        .claim(chooses(faster))
        .claim(quenches(sigmoid));
  }

  private static Claim keepsPattern(Run run) {
    double drift = run.range(Memory::drift).getMax();
    return Claim.of(
        "A linear signal stores any pattern faithfully, but amplifies noise to the total B − A.",
        drift < 1e-6 && Math.abs(run.noiseLeft() - 0.9) < 1e-3,
        "In %d patterns, no cell's share of the total changes by more than %.0e. Noise grows to a total of %.3f.",
        run.memories.size(),
        drift,
        run.noiseLeft());
  }

  private static Claim flattens(Run run) {
    double evenness = run.range(Memory::evenness).getMin();
    return Claim.of(
        "A slower-than-linear signal erases all differences, and amplifies noise.",
        evenness > 0.999 && run.noiseLeft() > 0.5,
        "In %d patterns, the weakest cell ends at %.2f%% of the strongest or more. Noise grows to a total of %.3f.",
        run.memories.size(),
        100 * evenness,
        run.noiseLeft());
  }

  private static Claim chooses(Run run) {
    long chosen = run.count(memory -> memory.keepsTheStrongest() && memory.survivors().length == 1);
    return Claim.of(
        "A faster-than-linear signal keeps only the most active cell, and suppresses noise.",
        chosen == run.memories.size() && run.noiseLeft() < SILENT,
        "That cell alone survives in %d of %d patterns. Noise falls to a total of %.0e.",
        chosen,
        run.memories.size(),
        run.noiseLeft());
  }

  private static Claim quenches(Run run) {
    long split = run.count(Memory::keepsTheStrongest);
    DoubleSummaryStatistics kept = run.range(memory -> memory.survivors().length);
    DoubleSummaryStatistics weakest = run.range(Memory::weakestKept);
    return Claim.of(
        "A sigmoid quenches the cells that start below a threshold, stores the others, and"
            + " suppresses noise.",
        split == run.memories.size()
            && kept.getMin() > 1
            && kept.getMax() < START.length
            && run.noiseLeft() < SILENT,
        "In %d of %d patterns the survivors are the cells that started highest, %.0f to %.0f of them."
            + " The threshold depends on the pattern: the weakest survivor started at %.2f to %.2f."
            + " Noise falls to a total of %.0e.",
        split,
        run.memories.size(),
        kept.getMin(),
        kept.getMax(),
        weakest.getMin(),
        weakest.getMax(),
        run.noiseLeft());
  }

  /** The pattern that is drawn, and then random ones with its total. */
  private static List<double[]> patterns() {
    List<double[]> patterns = new ArrayList<>(List.of(START));
    for (int k = 0; k < RANDOM_PATTERNS; k++) {
      double[] draws = Seeds.random(1, k).doubles(START.length).toArray();
      patterns.add(Arrays.stream(draws).map(x -> x * sum(START) / sum(draws)).toArray());
    }
    return patterns;
  }

  private static double[] last(Recording recording) {
    return recording.sample(recording.sampleCount() - 1);
  }

  private static Recording reverberate(Signal signal, double[] start) {
    var net = Network.builder();
    Layer field = CompetitiveField.addTo(net, "x", Term.constant(new double[start.length]), signal);
    field.startingAt(start);
    var simulation = net.build().simulate(Integrator.rk4(0.05));
    var probe = simulation.record(field, 0.25);
    simulation.run(DURATION);
    return probe.recording();
  }

  private static Plot shapes(List<Run> runs) {
    double[] activity = IntStream.rangeClosed(0, 100).mapToDouble(i -> i * 0.005).toArray();
    Plot plot = Patterns.panel("The signals", "activity w", "signal f(w)");
    for (Run run : runs) {
      double[] signal = Arrays.stream(activity).map(run.signal::apply).toArray();
      Series line = Series.line(run.name, activity, signal);
      plot.add(run.name.equals("sigmoid") ? line.dashed() : line);
    }
    return plot;
  }

  private static Plot pattern(Run run, int color) {
    return Patterns.panel(
            "Stored with a " + run.name.replace(' ', '-') + " signal", "cell", "activity")
        .yRange(0, 1)
        .add(Series.bars("start", START).muted())
        .add(Series.bars("stored", run.memories.get(0).stored).color(color));
  }

  private static Plot noise(List<Run> runs) {
    Plot plot = Patterns.panel("What becomes of noise", "time", "total activity").logY();
    for (Run run : runs) {
      Series line = Series.line(run.name, run.noise.times(), run.noiseTotals());
      plot.add(run.name.equals("sigmoid") ? line.dashed() : line);
    }
    return plot.xRange(0, 30).yRange(1e-5, 2);
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
