package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.CurveModel;
import dev.primacy.experiments.Fit;
import dev.primacy.experiments.Prediction;
import dev.primacy.experiments.Target;
import dev.primacy.experiments.Trial;
import dev.primacy.experiments.benchmarks.Benchmark.Axes;
import dev.primacy.experiments.benchmarks.Benchmark.Draft;
import dev.primacy.experiments.benchmarks.Benchmark.Test;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Require;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.RehearsalTiming;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The benchmark of response times. */
final class Latencies {
  private static final int LISTS = 2000;

  private Latencies() {}

  static Benchmark benchmark() {
    return new Draft(
            "Latency by output",
            Experiment.SIX_ITEMS,
            Axes.of("median latency (ms)", "output position", SerialBenchmarks.ONE_TO_SIX),
            Rule.atLeast("first over second", 2, v -> v[0] / v[1])
                .and(Rule.shape("a bow", Latencies::bows)))
        .tested(
            "A rehearsal wave's two times are then fitted to these medians. The slow start is the"
                + " wave's; a bow, with output 3, 4 or 5 slower than 2 and 6, must come from the model.",
            List.of(),
            Latencies::test);
  }

  private static boolean bows(double[] times) {
    return Arrays.stream(times, 2, 5).max().orElseThrow() > Math.max(times[1], times[5]);
  }

  private static Test test(DataFolder folder) {
    List<Trial> people = Experiment.SIX_ITEMS.read(folder).get(0).data().trials();
    double[] human =
        Require.allFinite("the median latency", medians(people.stream().map(Trial::responseTimes)));
    return new Test(human, List.of(Experiment.SIX), subject -> subject.latencies(human));
  }

  /** A model's medians, with the wave's two times fitted to people's. */
  static double[] ofWave(Prediction six, double[] human, long seed) {
    List<Trial> trials = six.simulate(LISTS, seed).trials();
    List<double[]> shares = trials.stream().map(six::chances).toList();
    CurveModel medians =
        (times, unused) -> {
          var wave =
              new RehearsalTiming(
                  times.getOrDefault("rise", 0.0), times.getOrDefault("charge", 0.0));
          return Arrays.stream(medians(shares.stream().map(wave::latencies)))
              .map(units -> units * ListParse.MILLISECONDS_PER_UNIT)
              .toArray();
        };
    Fit.Builder fit = Fit.builder().add(Target.of("medians", human, medians)).starts(1);
    fit.free("rise", 0.5, 50).free("charge", 0.5, 20);
    return fit.build().run(Parallel.threads(1)).curves().get(0).model();
  }

  /** By output, over the trials that have a time there. */
  private static double[] medians(Stream<double[]> trials) {
    List<double[]> times = trials.toList();
    return IntStream.range(0, Experiment.SIX.length())
        .mapToDouble(
            p ->
                new Median()
                    .evaluate(
                        times.stream().filter(t -> p < t.length).mapToDouble(t -> t[p]).toArray()))
        .toArray();
  }
}
