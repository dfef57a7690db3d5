package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RescalingTest {
  @Test
  void cellsGoByActivityAndTheFaintestAreLeftOut() {
    assertThat(Rescaling.activeCells(new double[] {1, 0, 3, 1e-7, 2, 4}))
        .containsExactly(5, 2, 4, 0);
    assertThat(Rescaling.activeCells(new double[2])).isEmpty();
  }

  @Test
  void aCellTakesTheReadersValueAtItsPlaceOnALogarithmicScale() {
    var rescaling =
        new Rescaling(
            new int[][] {{0}, {1}, {2}},
            List.of(new double[] {9}, new double[] {9, 8}, new double[] {7, 5, 1}));
    double[] result = new double[3];
    rescaling.compute(new double[][] {{32, 2, 4}, {1}}, result);
    close(result, 1e-12, 7, 1, 3);
  }
}
