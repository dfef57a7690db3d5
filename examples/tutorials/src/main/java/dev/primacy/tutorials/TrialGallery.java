package dev.primacy.tutorials;

import dev.primacy.kernel.Ensemble;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Published models with noise, each over many trials. */
public final class TrialGallery {
  private TrialGallery() {}

  /** Saves a picture of each in the folder given. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);
    plot(driftDiffusion(0.001, 300), "time", "upper bound", "lower bound")
        .save(folder.resolve("gallery-drift-diffusion.svg"));
    plot(accumulators(300), "time", "I = 0.8", "I = 0.6", "I = 0.2")
        .save(folder.resolve("gallery-accumulators.svg"));
    plot(wongWang(0.032, 300), "time (ms)", "right", "wrong")
        .save(folder.resolve("gallery-wong-wang.svg"));
    plot(ornsteinUhlenbeck(0.01, 4000)).save(folder.resolve("gallery-ornstein-uhlenbeck.svg"));
  }

  record Choice(int cell, double time) {}

  static List<Choice> choices(Network network, Term evidence, double bound, double step, int n) {
    Ensemble.Results results =
        network
            .ensemble(Integrator.euler(step).onWholeSteps(), n)
            .reading(evidence)
            .runUntil(evidence.anyAbove(bound), 10_000);
    return Arrays.stream(results.reached())
        .mapToObj(k -> new Choice(results.largestCell(evidence, k), results.outcome(k).time()))
        .toList();
  }

  static List<Choice> driftDiffusion(double step, int trials) {
    var net = Network.builder("drift-diffusion");
    var x = net.additive("x", 1).drivenBy(Term.constant(1)).withNoise(1);
    Term evidence = Term.concat(x, x.times(-1));
    return choices(net.build(), evidence, 1, step, trials);
  }

  static List<Choice> accumulators(int trials) {
    var net = Network.builder("leaky competing accumulator");
    var x = net.additive("x", 3).decay(0.2).floor(0).withNoise(0.5);
    x.excitedBy(Term.constant(0.8, 0.6, 0.2)).inhibitedBy(x.offSurround().times(0.75));
    return choices(net.build(), x, 1.5, 0.01, trials);
  }

  static List<Choice> wongWang(double coherence, int trials) {
    var net = Network.builder("Wong-Wang");
    var s = net.shunting("s", 2).decay(0.01).startingAt(0.1);
    var n = net.ornsteinUhlenbeck("n", 2, 2, 0.02 / Math.sqrt(2)).restingAt(0.3255);
    Term motion = Term.constant(1 + coherence, 1 - coherence).times(0.0156);
    Term current = s.times(0.2609).minus(s.offSurround().times(0.0497)).plus(motion).plus(n);
    Term u = current.times(270).minus(108);
    Term r = u.dividedBy(u.times(-0.154).through(Signal.exp()).complement());
    s.excitedBy(r.times(0.000641));
    return choices(net.build(), r, 15, 0.5, trials);
  }

  static Recording ornsteinUhlenbeck(double step, int trials) {
    var net = Network.builder("Ornstein-Uhlenbeck");
    var x = net.ornsteinUhlenbeck("x", trials, 2, 0.5);
    Term variance = x.times(x).sum().dividedBy(trials).named("variance");

    var sim = net.build().simulate(Integrator.euler(step), 1);
    var probe = sim.record(variance, 0.2);
    sim.run(8);
    return probe.recording();
  }

  private static Plot plot(Recording variance) {
    double[] times = variance.times();
    double[] exact = Arrays.stream(times).map(t -> 0.25 * (1 - Math.exp(-t))).toArray();
    return Plot.of("time", "variance")
        .add(Series.line("closed form", times, exact))
        .add(Series.points("simulated", times, variance.trace(0)));
  }

  /** For each choice, the share of all trials that have ended in it by each time. */
  private static Plot plot(List<Choice> trials, String timeLabel, String... names) {
    Plot plot = Plot.of(timeLabel, "share of trials decided");
    for (int cell = 0; cell < names.length; cell++) {
      int chosen = cell;
      double[] times =
          trials.stream()
              .filter(trial -> trial.cell() == chosen)
              .mapToDouble(Choice::time)
              .sorted()
              .toArray();
      double[] shares =
          IntStream.rangeClosed(1, times.length)
              .mapToDouble(count -> (double) count / trials.size())
              .toArray();
      plot.add(Series.line(names[cell], times, shares));
    }
    return plot;
  }
}
