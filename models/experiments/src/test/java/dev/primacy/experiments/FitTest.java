package dev.primacy.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.support.Parallel;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FitTest {
  private static final CurveModel DECAY =
      (p, seed) ->
          IntStream.range(0, 8)
              .mapToDouble(x -> p.get("height") * Math.exp(-p.get("rate") * x))
              .toArray();
  private static final CurveModel NOISY_DECAY =
      (p, seed) -> {
        var random = new Random(seed);
        return Arrays.stream(DECAY.curve(p, seed))
            .map(chance -> random.doubles(200).filter(draw -> draw < chance).count() / 200.0)
            .toArray();
      };

  private static Target decay(double height, CurveModel model) {
    return Target.of(
        "decay " + height, DECAY.curve(Map.of("height", height, "rate", 0.3), 0), model);
  }

  private static Fit.Builder both() {
    return Fit.builder().free("height", 0, 1).free("rate", 0.01, 10);
  }

  @Test
  void recoversTheParametersOfAUsersFunction() {
    FitResult result = both().add(decay(0.8, DECAY)).seed(7).build().run();
    assertThat(result.parameters().get("height")).isCloseTo(0.8, within(1e-5));
    assertThat(result.parameters().get("rate")).isCloseTo(0.3, within(1e-5));
    assertThat(result.rmseBefore()).isGreaterThan(0.1);
    assertThat(result.seed()).isEqualTo(7);
    assertThat(result.dataHash())
        .hasSize(64)
        .isNotEqualTo(both().add(decay(0.7, DECAY)).build().run().dataHash());
  }

  @Test
  void aMonteCarloFitIsTheSameOnAnyNumberOfThreads() {
    Fit fit = both().add(decay(0.8, NOISY_DECAY)).build();
    FitResult result = fit.run(Parallel.threads(1));
    assertThat(result.parameters().get("rate")).isCloseTo(0.3, within(0.03));
    assertThat(fit.run(Parallel.threads(3)).parameters()).isEqualTo(result.parameters());
  }

  @Test
  void luckThatWasFittedDoesNotCountInTheError() {
    // The offset can cancel the noise of the search's seeds exactly, but not that of fresh ones.
    CurveModel noise =
        (p, seed) -> new double[] {p.get("offset") + new Random(seed).nextGaussian()};
    var fit = Fit.builder().free("offset", -5, 5).add(Target.of("zero", new double[1], noise));
    assertThat(fit.build().run().rmse()).isGreaterThan(0.01);
  }

  @Test
  void keepsToBoundsAndFixedValues() {
    FitResult result =
        both().free("height", 0, 0.5).fix("rate", 0.25).add(decay(0.8, DECAY)).build().run();
    assertThat(result.parameters().get("height")).isBetween(0.499, 0.5);
    assertThat(result.parameters()).containsEntry("rate", 0.25);
    assertThat(result.atBounds()).containsExactly("height");
  }

  @Test
  void leavesTheValleyThatItStartsIn() {
    CurveModel wave =
        (p, seed) -> IntStream.range(0, 12).mapToDouble(x -> Math.sin(p.get("w") * x)).toArray();
    var fit =
        Fit.builder()
            .set("w", 0.4)
            .free("w", 0, 3)
            .add(Target.of("wave", wave.curve(Map.of("w", 2.5), 0), wave));
    assertThat(fit.build().run().parameters().get("w")).isCloseTo(2.5, within(1e-4));
  }

  @Test
  void heldOutTargetsDoNotMoveTheFit() {
    FitResult result = both().add(decay(0.8, DECAY)).holdOut(decay(0.4, DECAY)).build().run();
    assertThat(result.rmse()).isLessThan(1e-5);
    assertThat(result.heldOutRmse()).isGreaterThan(0.1);

    Fit joint = both().add(decay(0.8, DECAY)).add(decay(0.4, DECAY)).build();
    assertThat(joint.run().parameters().get("height")).isCloseTo(0.6, within(1e-4));
    assertThat(
            joint.leaveOneOut(Parallel.allCores()).stream()
                .mapToDouble(fold -> fold.parameters().get("height"))
                .toArray())
        .containsExactly(new double[] {0.4, 0.8}, within(1e-4));
  }

  @Test
  void saysWhichParametersTheDataCannotIdentify() {
    CurveModel product =
        (p, seed) ->
            DECAY.curve(Map.of("height", p.get("a") * p.get("b"), "rate", p.get("rate")), seed);
    var fit =
        Fit.builder().free("a", 0, 2).free("b", 0, 2).free("rate", 0, 1).add(decay(0.8, product));
    Map<String, Double> errors = fit.build().run().standardErrors();
    assertThat(errors.get("a")).isInfinite();
    assertThat(errors.get("b")).isInfinite();
    assertThat(errors.get("rate")).isLessThan(0.01);
  }

  @Test
  void standardErrorsAreThoseOfLinearRegression() {
    CurveModel level = (p, seed) -> IntStream.range(0, 4).mapToDouble(x -> p.get("mean")).toArray();
    var fit =
        Fit.builder().free("mean", 0, 10).add(Target.of("four", new double[] {1, 2, 3, 6}, level));
    assertThat(fit.build().run().standardErrors().get("mean"))
        .isCloseTo(Math.sqrt(14.0 / 3 / 4), within(1e-4));
  }

  @Test
  void refusesWhatCannotBeFitted() {
    assertThatThrownBy(() -> both().free("rate", 2, 1)).hasMessageContaining("lower bound of rate");
    assertThatThrownBy(() -> both().add(decay(1, (p, seed) -> new double[3])).build().run())
        .hasMessageContaining("has size 3");
    Target undefined = Target.of("one", new double[1], (p, seed) -> new double[] {Double.NaN});
    assertThatThrownBy(() -> both().add(undefined).build().run())
        .hasMessageContaining("no finite curve");
  }
}
