package dev.primacy.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.experiments.CurveModel;
import dev.primacy.experiments.FitResult;
import dev.primacy.experiments.SweepResult;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One network serves both tests, on every thread. */
class FittingANetworkTest {
  private static final CurveModel RISE = FittingANetwork.rise();

  @Test
  void theFitRecoversTheParametersOfTheClosedForm() {
    FitResult fit = FittingANetwork.fit(RISE, closedForm(0.3, 0.7));
    assertThat(fit.parameters().get("decay")).isCloseTo(0.3, within(1e-4));
    assertThat(fit.parameters().get("input")).isCloseTo(0.7, within(1e-4));
  }

  @Test
  void theSweepFollowsTheClosedForm() {
    List<SweepResult.Point> points = FittingANetwork.sweep(RISE).points();
    assertThat(points).hasSize(4);
    for (SweepResult.Point point : points) {
      double[] curve = point.outputs().values().stream().mapToDouble(x -> x).toArray();
      assertThat(curve)
          .containsExactly(closedForm(point.parameters().get("decay"), 1), within(1e-6));
    }
  }

  private static double[] closedForm(double decay, double input) {
    double rate = decay + input;
    return IntStream.rangeClosed(1, 4)
        .mapToDouble(t -> input / rate * (1 - Math.exp(-rate * t)))
        .toArray();
  }
}
