package dev.primacy.cli.report;

import static dev.primacy.cli.report.CuePairTrials.LEADS;

import dev.primacy.cli.report.CuePairTrials.Outcome;
import dev.primacy.listelos.Saccade;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.inference.AlternativeHypothesis;
import org.hipparchus.stat.inference.BinomialTest;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;

/** lisTELOS on the task of Histed and Miller, over many noisy trials. */
final class CuePairExhibits {
  private static final double SIGNIFICANT = 0.05;
  private static final int BIN = 20;
  private static final String OUR_ELECTRODE =
      LisTelosSection.PROGRAM + " The electrode is that of Figure 13, at place 21, for every pair.";

  private final CuePairTrials trials = new CuePairTrials();

  Exhibit order() {
    List<Outcome> control = trials.controlAndMoreTogether();
    List<Outcome> apart = where(control, o -> o.lead() != 0);
    int inOrder = where(apart, o -> o.lead() > 0 ? o.farFirst() : o.nearFirst()).size();
    List<Outcome> together = where(control, o -> o.lead() == 0);
    int farFirst = where(together, Outcome::farFirst).size();
    int ordered = complete(together);
    double chance = chance(farFirst, ordered, AlternativeHypothesis.TWO_SIDED);
    return new Exhibit("Figure 12", "The order of two cues")
        .plot(byLead().add(farFirstShare("no stimulation", control)))
        .caption(
            ("Six pairs of places, with onsets 0, 60, 130 or 200 ms apart in either order: %s noisy trials. Each case is run 4 times, and 8 times for onsets together, where the article has 20. "
                    + "A pair's far place is the one farther from place 21. Steps are exponential midpoint steps of 0.005, which add up to 2 ms to a latency.")
                .formatted(control.size()))
        .command(
            "./primacy saccade --fixation-off 2000 --cue 20:500-1000 56:500-1000 --noise --seed 2")
        .claim(
            Claim.of(
                    "Two cues that come on apart are mostly performed in their order.",
                    chance(inOrder, apart.size(), AlternativeHypothesis.GREATER_THAN) < SIGNIFICANT,
                    "%d of %d trials",
                    inOrder,
                    apart.size())
                .withChange(LisTelosSection.PROGRAM))
        .claim(
            Claim.of(
                    "When they come on together, the order is at chance.",
                    chance >= SIGNIFICANT,
                    "the far place first in %d of %d trials (binomial p = %.2f); in %d more, a tie kept the pair from being performed",
                    farFirst,
                    ordered,
                    chance,
                    together.size() - ordered)
                .withChange(LisTelosSection.PROGRAM));
  }

  Exhibit bias() {
    List<Outcome> stimulated = trials.stimulated();
    List<Outcome> control = trials.control();
    int farFirst = where(stimulated, Outcome::farFirst).size();
    return new Exhibit("Figure 14", "Stimulation favours the far target")
        .plot(
            byLead()
                .add(farFirstShare("no stimulation", control))
                .add(farFirstShare("stimulation", stimulated)))
        .caption(
            "Four trials of each case of Figure 12: %s without stimulation, and as many with it, at place 21 from 1,000 to 1,900 ms. Each place leads equally often, so without a bias half of all trials would begin with the far one."
                .formatted(stimulated.size()))
        .claim(
            Claim.of(
                    "Stimulation biases the order: the target farther from the electrode comes first.",
                    chance(farFirst, stimulated.size(), AlternativeHypothesis.GREATER_THAN)
                        < SIGNIFICANT,
                    "in %d of %d trials, against %d without stimulation; both targets are reached in %d",
                    farFirst,
                    stimulated.size(),
                    where(control, Outcome::farFirst).size(),
                    complete(stimulated))
                .withChange(OUR_ELECTRODE));
  }

  Exhibit distributions() {
    double[] control = latencies(trials.control());
    double[] stimulated = latencies(trials.stimulated());
    var test = new KolmogorovSmirnovTest();
    double distance = test.kolmogorovSmirnovStatistic(control, stimulated);
    double chance = test.approximateP(distance, control.length, stimulated.length);
    int peak = peak(control);
    return new Exhibit("Figure 15", "Latencies with and without stimulation")
        .plot(
            Plot.of("latency of the first saccade (ms)", "share of trials")
                .add(histogram("no stimulation", control))
                .add(histogram("stimulation", stimulated)))
        .caption(
            "The trials of Figure 14, in bins of 20 ms. The distributions count as the same unless a Kolmogorov-Smirnov test tells them apart at 5%.")
        .claim(
            Claim.of(
                    "The latencies peak near 280 to 300 ms.",
                    peak == 280,
                    "the fullest bin without stimulation is %d to %d ms",
                    peak,
                    peak + BIN)
                .withChange(LisTelosSection.PROGRAM))
        .claim(
            Claim.of(
                    "Stimulation leaves the distribution of latencies unchanged.",
                    chance >= SIGNIFICANT,
                    "median %.0f ms without it and %.0f ms with it; D = %.2f, p = %.3f",
                    StatUtils.percentile(control, 50),
                    StatUtils.percentile(stimulated, 50),
                    distance,
                    chance)
                .withChange(OUR_ELECTRODE));
  }

  private static Plot byLead() {
    return Plot.of("lead of the far place (ms)", "share with the far place first").yRange(0, 1);
  }

  private static Series farFirstShare(String name, List<Outcome> outcomes) {
    double[] shares =
        LEADS.stream()
            .map(lead -> where(outcomes, o -> o.lead() == lead))
            .mapToDouble(some -> (double) where(some, Outcome::farFirst).size() / some.size())
            .toArray();
    return Series.line(name, LEADS.stream().mapToDouble(lead -> lead).toArray(), shares)
        .withMarkers();
  }

  private static double[] latencies(List<Outcome> outcomes) {
    return outcomes.stream()
        .flatMap(outcome -> outcome.trial().saccades().stream().limit(1))
        .mapToDouble(Saccade::time)
        .toArray();
  }

  private static Series histogram(String name, double[] latencies) {
    int[] starts = bins(latencies);
    return Series.line(
            name,
            Arrays.stream(starts).mapToDouble(start -> start + BIN / 2.0).toArray(),
            Arrays.stream(starts).mapToDouble(start -> share(latencies, start)).toArray())
        .withMarkers();
  }

  private static int peak(double[] latencies) {
    return Arrays.stream(bins(latencies))
        .reduce((a, b) -> share(latencies, b) > share(latencies, a) ? b : a)
        .orElseThrow();
  }

  /** The start of each bin, with an empty one at each end. */
  private static int[] bins(double[] latencies) {
    int first = (int) (StatUtils.min(latencies) / BIN) - 1;
    int last = (int) (StatUtils.max(latencies) / BIN) + 1;
    return IntStream.rangeClosed(first, last).map(bin -> bin * BIN).toArray();
  }

  private static double share(double[] latencies, int start) {
    return (double) Arrays.stream(latencies).filter(t -> t >= start && t < start + BIN).count()
        / latencies.length;
  }

  private static double chance(int count, int of, AlternativeHypothesis alternative) {
    return new BinomialTest().binomialTest(of, count, 0.5, alternative);
  }

  private static int complete(List<Outcome> outcomes) {
    return where(outcomes, o -> o.farFirst() || o.nearFirst()).size();
  }

  private static List<Outcome> where(List<Outcome> outcomes, Predicate<Outcome> test) {
    return outcomes.stream().filter(test).toList();
  }
}
