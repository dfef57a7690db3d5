package dev.primacy.cli.report;

import dev.primacy.circuits.CompetitiveField;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How the signal function decides what a recurrent competitive field stores. */
final class SignalFunctionSection {
  private static final double[] START = {0.02, 0.06, 0.14, 0.24, 0.3, 0.2, 0.08, 0.04};
  private static final int STRONGEST = 4;
  private static final double NOISE_SCALE = 0.001;
  private static final double DURATION = 300;
  private static final double SILENT = 1e-6;

  /** One signal, what the field stores from the pattern, and its total activity from noise. */
  private record Run(String name, Signal signal, Recording pattern, Recording noise) {
    static Run of(String name, Signal signal) {
      return new Run(name, signal, reverberate(signal, 1), reverberate(signal, NOISE_SCALE));
    }

    double[] stored() {
      return pattern.sample(pattern.sampleCount() - 1);
    }

    double[] noiseTotals() {
      return IntStream.range(0, noise.sampleCount())
          .mapToDouble(k -> sum(noise.sample(k)))
          .toArray();
    }

    double noiseLeft() {
      return sum(noise.sample(noise.sampleCount() - 1));
    }

    int[] survivors() {
      return IntStream.range(0, START.length).filter(i -> stored()[i] > SILENT).toArray();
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
                + " signals are ours. The sigmoid is quadratic, then linear, then flat.")
        .claim(keepsPattern(linear))
        .claim(flattens(slower))
        .claim(chooses(faster))
        .claim(quenches(sigmoid));
  }

  private static Claim keepsPattern(Run run) {
    double drift =
        IntStream.range(0, START.length)
            .mapToDouble(i -> Math.abs(run.stored()[i] / sum(run.stored()) - START[i] / sum(START)))
            .max()
            .orElseThrow();
    return Claim.of(
        "A linear signal stores any pattern faithfully, but amplifies noise to the total B − A.",
        drift < 1e-6 && Math.abs(run.noiseLeft() - 0.9) < 1e-3,
        "No cell's share of the total changes by more than %.0e. Noise grows to a total of %.3f.",
        drift,
        run.noiseLeft());
  }

  private static Claim flattens(Run run) {
    var stored = Arrays.stream(run.stored()).summaryStatistics();
    return Claim.of(
        "A slower-than-linear signal erases all differences, and amplifies noise.",
        stored.getMin() > 0.999 * stored.getMax() && run.noiseLeft() > 0.5,
        "The weakest cell ends at %.4f and the strongest at %.4f. Noise grows to a total of %.3f.",
        stored.getMin(),
        stored.getMax(),
        run.noiseLeft());
  }

  private static Claim chooses(Run run) {
    return Claim.of(
        "A faster-than-linear signal keeps only the most active cell, and suppresses noise.",
        Arrays.equals(run.survivors(), new int[] {STRONGEST}) && run.noiseLeft() < SILENT,
        "Still active: cell %s. Noise falls to a total of %.0e.",
        Patterns.fromOne(run.survivors()),
        run.noiseLeft());
  }

  private static Claim quenches(Run run) {
    double weakestKept = Arrays.stream(run.survivors()).mapToDouble(i -> START[i]).min().orElse(0);
    long aboveIt = Arrays.stream(START).filter(x -> x >= weakestKept).count();
    int kept = run.survivors().length;
    return Claim.of(
        "A sigmoid quenches the cells that start below a threshold, stores the others, and"
            + " suppresses noise.",
        kept > 1 && kept < START.length && kept == aboveIt && run.noiseLeft() < SILENT,
        "Still active: cells %s, which started at %.2f or more. Noise falls to a total of %.0e.",
        Patterns.fromOne(run.survivors()),
        weakestKept,
        run.noiseLeft());
  }

  private static Recording reverberate(Signal signal, double scale) {
    var net = Network.builder();
    Layer field = CompetitiveField.addTo(net, "x", Term.constant(new double[START.length]), signal);
    field.startingAt(Arrays.stream(START).map(x -> x * scale).toArray());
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
        .add(Series.bars("stored", run.stored()).color(color));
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
