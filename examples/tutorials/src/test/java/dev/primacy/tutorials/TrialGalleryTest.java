package dev.primacy.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Recording;
import dev.primacy.tutorials.TrialGallery.Choice;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A mean may miss its reference by 3.3 standard errors, which chance exceeds once in a thousand. A
 * simulated reference adds its own sampling error, and half of its last digit.
 */
class TrialGalleryTest {
  private static final boolean LONG = Boolean.getBoolean("primacy.long");
  private static final double STANDARD_ERRORS = 3.3;
  // -zeta(1/2) / sqrt(2 pi): a walk in steps of h acts as if its bounds were this times sqrt(h)
  // further out.
  private static final double OVERSHOOT = 0.5826;

  private record Sample(double mean, double variance, int size) {
    static Sample of(double[] values) {
      double mean = Arrays.stream(values).average().orElseThrow();
      double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
      return new Sample(mean, squares / (values.length - 1), values.length);
    }

    double margin() {
      return STANDARD_ERRORS * Math.sqrt(variance / size);
    }

    void matches(double exact) {
      assertThat(mean).isCloseTo(exact, within(margin()));
    }

    void matches(double reference, int itsTrials, double lastDigit) {
      double both = margin() * Math.sqrt(1 + (double) size / itsTrials);
      assertThat(mean).isCloseTo(reference, within(both + lastDigit / 2));
    }
  }

  @Test
  void accumulatorsChooseAsTheReferenceDoes() {
    List<Choice> trials = TrialGallery.accumulators(LONG ? 100_000 : 2000);
    share(trials, 0).matches(0.713, 100_000, 0.001);
    share(trials, 1).matches(0.272, 100_000, 0.001);
    share(trials, 2).matches(0.016, 100_000, 0.001);
    time(trials).matches(3.39, 100_000, 0.01);
  }

  @ParameterizedTest
  @CsvSource({"0.032, 0.70, 0.01, 411", "0.128, 0.979, 0.001, 331"})
  void wongWangChoosesAsTheReferenceDoes(
      double coherence, double right, double lastDigit, double milliseconds) {
    List<Choice> trials = TrialGallery.wongWang(coherence, LONG ? 20_000 : 500);
    share(trials, 0).matches(right, 20_000, lastDigit);
    time(trials).matches(milliseconds, 20_000, 1);
  }

  @Test
  void driftDiffusionErrsByTheRootOfItsStep() {
    int count = LONG ? 50_000 : 3000;
    for (double step : LONG ? new double[] {0.01, 0.0025} : new double[] {0.01}) {
      List<Choice> trials = TrialGallery.driftDiffusion(step, count);
      double bound = 1 + OVERSHOOT * Math.sqrt(step);
      share(trials, 0).matches(upperShare(bound));
      time(trials).matches(meanTime(bound));
    }
  }

  @Test
  void driftDiffusionNearsItsClosedFormsAsTheStepShrinks() {
    int count = LONG ? 50_000 : 5000;
    List<Choice> coarse = TrialGallery.driftDiffusion(0.64, count);
    for (double step : LONG ? new double[] {0.04, 0.0025} : new double[] {0.01}) {
      List<Choice> fine = TrialGallery.driftDiffusion(step, count);
      isNearer(share(fine, 0), share(coarse, 0), upperShare(1));
      isNearer(time(fine), time(coarse), meanTime(1));
      coarse = fine;
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void driftDiffusionMeetsItsClosedFormsAtAFineStep() {
    List<Choice> trials = TrialGallery.driftDiffusion(1e-4, 4000);
    share(trials, 0).matches(upperShare(1));
    time(trials).matches(meanTime(1));
  }

  @Test
  void ornsteinUhlenbeckVarianceFollowsItsClosedForm() {
    int count = LONG ? 100_000 : 4000;
    Recording variance = TrialGallery.ornsteinUhlenbeck(LONG ? 0.002 : 0.01, count);
    for (int sample : new int[] {1, 5, 40}) {
      double exact = 0.25 * (1 - Math.exp(-variance.times()[sample]));
      // The square of a normal variable has twice the square of its variance.
      new Sample(variance.sample(sample)[0], 2 * exact * exact, count).matches(exact);
    }
  }

  @Test
  void ornsteinUhlenbeckVarianceNearsItsClosedFormAsTheStepShrinks() {
    isNearer(finalVariance(0.02), finalVariance(0.2), 0.25 * (1 - Math.exp(-8)));
  }

  private static Sample finalVariance(double step) {
    int count = 50_000;
    double variance = TrialGallery.ornsteinUhlenbeck(step, count).sample(40)[0];
    return new Sample(variance, 2 * variance * variance, count);
  }

  private static void isNearer(Sample fine, Sample coarse, double exact) {
    assertThat(Math.abs(coarse.mean() - exact) - Math.abs(fine.mean() - exact))
        .isGreaterThan(Math.hypot(fine.margin(), coarse.margin()));
  }

  private static double upperShare(double bound) {
    return 1 / (1 + Math.exp(-2 * bound));
  }

  private static double meanTime(double bound) {
    return bound * Math.tanh(bound);
  }

  private static Sample share(List<Choice> trials, int cell) {
    return Sample.of(trials.stream().mapToDouble(trial -> trial.cell() == cell ? 1 : 0).toArray());
  }

  private static Sample time(List<Choice> trials) {
    return Sample.of(trials.stream().mapToDouble(Choice::time).toArray());
  }
}
