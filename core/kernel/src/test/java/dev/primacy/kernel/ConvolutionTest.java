package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static dev.primacy.kernel.Kernel.Edge.REFLECT;
import static dev.primacy.kernel.Kernel.Edge.WRAP;
import static dev.primacy.kernel.Kernel.Edge.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConvolutionTest {
  private final NetworkBuilder net = Network.builder();
  private final Shape sheet = Shape.of(41, 37);
  private final Layer dot =
      net.additive("dot", sheet)
          .startingAt(sheet.pattern((row, column) -> row == 20 && column == 18 ? 1 : 0));
  private final Layer line = net.additive("line", 4).startingAt(1, 2, 3, 4);
  private final Simulation sim = net.build().simulate();

  @Test
  void theEdgeSaysWhatLiesBeyond() {
    Kernel kernel = Kernel.of(1, 0, 10);
    close(sim.values(line.convolved(kernel, ZERO)), 0, 2, 13, 24, 30);
    close(sim.values(line.convolved(kernel, WRAP)), 0, 42, 13, 24, 31);
    close(sim.values(line.convolved(kernel, REFLECT)), 0, 12, 13, 24, 34);
  }

  @Test
  void aGaussianHasItsTotalAndItsDeviationOnASheetAndOnALine() {
    Term blurred = dot.rectified().convolved(Kernel.gaussian(3), ZERO);
    Term down = Term.constant(sheet.pattern((row, column) -> Math.pow(row - 20, 2)));
    Term across = Term.constant(sheet.pattern((row, column) -> Math.pow(column - 18, 2)));
    close(
        sim.values(
            Term.concat(blurred.sum(), blurred.times(down).sum(), blurred.times(across).sum())),
        0.01,
        1,
        9,
        9);
    assertThat(blurred.shape())
        .isEqualTo(Shape.of(41, 37))
        .hasSameHashCodeAs(sheet)
        .isNotEqualTo(Shape.of(37, 41));
    assertThat(sim.record(blurred, 1).recording().named("other").shape()).isEqualTo(sheet);
    double side = Math.exp(-0.5) / (1 + 2 * Math.exp(-0.5));
    for (Term cells : List.of(line, line.reshaped(Shape.of(4, 1)))) {
      close(
          sim.values(cells.convolved(Kernel.gaussian(1, 1), REFLECT)),
          1e-14,
          1 + side,
          2,
          3,
          4 - side);
    }
  }

  @Test
  void aDifferenceOfGaussiansExcitesNearAndInhibitsFar() {
    Term hat = dot.convolved(Kernel.differenceOfGaussians(3, 1, 2, 4), WRAP);
    close(sim.value(hat.sum(), 0), 1, 1e-12);
    close(sheet.toMatrix(sim.values(hat))[20][18], (3 - 2.0 / 16) / (2 * Math.PI), 1e-4);
    close(sim.value(hat, sheet.cell(26, 18)), -Math.exp(-36.0 / 32) / (16 * Math.PI), 1e-5);
  }

  @Test
  void whatDoesNotFitIsRefused() {
    refused(
        () -> line.convolved(Kernel.of(1, 2, 3, 4, 5), WRAP),
        "reaches 2 columns",
        "'line' of size 4",
        "at most 1");
    refused(() -> dot.convolved(Kernel.gaussian(1, 37), ZERO), "41 x 37", "at most 36");
    refused(() -> line.convolved(Kernel.of(new double[3][3]), ZERO), "reaches 1 rows");
    refused(() -> Kernel.of(1, 2), "odd number", "2");
    refused(() -> Kernel.of(new double[2][3]), "odd number of rows");
    refused(() -> Kernel.of(new double[3][2]), "odd number of columns");
    refused(() -> Kernel.of(new double[][] {{1}, {1, 2}, {1}}), "size 2");
    refused(() -> Kernel.gaussian(0), "standard deviation");
    refused(() -> dot.plus(dot.reshaped(Shape.of(37, 41))), "37 x 41", "41 x 37");
    refused(() -> line.reshaped(sheet), "size 4", "size 1517");
    refused(() -> sheet.cell(41, 0), "row");
    refused(() -> sheet.cell(0, 37), "column");
    refused(() -> sheet.toMatrix(new double[3]), "size 3");
    refused(() -> Shape.of(100_000, 100_000), "10000000000");
  }

  @Test
  void whatWasConvolvedAsALineDrivesNoSheet() {
    var sheet = Network.builder().additive("sheet", Shape.of(3, 3));
    Term dot = Term.constant(sheet.shape().pattern((row, column) -> row * column));
    Kernel blur = Kernel.gaussian(1, 1);
    sheet.drivenBy(dot.reshaped(sheet.shape()).convolved(blur, Kernel.Edge.ZERO));
    refused(() -> sheet.drivenBy(dot.convolved(blur, Kernel.Edge.ZERO).times(2)), "reshaped");
  }
}
