package dev.primacy.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
  @TempDir Path folder;

  private final Plot bar = Plot.bars("item", "activity", List.of("a"), 1);

  @Test
  void theExtensionChoosesTheFormat() throws IOException {
    bar.size(300, 200).save(folder.resolve("a.PNG"));
    bar.save(folder.resolve("a.svg"));
    var image = ImageIO.read(folder.resolve("a.PNG").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(600, 400);
    assertThat(image.getRGB(330, 200)).isEqualTo(0xff0072b2);
    assertThat(Files.readString(folder.resolve("a.svg"))).isEqualTo(bar.svg());
  }

  @Test
  void aGridFillsItsRowsFirst() {
    Svg svg = Svg.of(Figure.grid(2, Plot.of("a", ""), Plot.of("b", ""), Plot.of("c", "")));
    assertThat(svg.label("b").y()).isEqualTo(svg.label("a").y());
    assertThat(svg.label("c").x()).isEqualTo(svg.label("a").x()).isLessThan(svg.label("b").x());
  }

  @Test
  void aWideFigureIsLaidOutAgainForANarrowScreen() {
    assertThat(Figure.grid(2, bar, bar).svg(380)).isEqualTo(Figure.grid(1, bar, bar).svg());
    assertThat(bar.svg(300)).contains("viewBox=\"0 0 300 340\"");
    assertThat(bar.svg(900)).isEqualTo(bar.svg());
  }

  @Test
  void aFigureThatCannotBeDrawnLeavesTheEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.svg"), "earlier");
    refused(() -> bar.logY().yRange(0, 1).save(file), "must start above 0");
    assertThat(file).hasContent("earlier");
  }

  @Test
  void badInputIsRefusedByName() {
    double[] one = {1};
    refused(() -> bar.save(folder.resolve("a.pdf")), ".svg or .png");
    refused(() -> bar.save(folder.resolve("none/a.svg")), "no such file or folder");
    refused(() -> bar.size(5000, 100), "width");
    refused(() -> bar.xRange(2, 2), "from 2 to 2");
    refused(() -> bar.span(2, 1, "noise"), "'noise' ends before it starts");
    refused(() -> bar.colorRange(0, 1), "heat map");
    refused(() -> Series.line("s", one, new double[2]), "size 1, but its y has size 2");
    refused(() -> Series.bars("s", Double.POSITIVE_INFINITY), "series 's'");
    refused(() -> Series.line("s", one).band(one, new double[1]), "lower limit above");
    refused(() -> Plot.heatMap("", "", "", new double[][] {one, {}}), "row 1");
    refused(() -> Figure.stack(List.of()), "number of panels");
  }

  private static void refused(Runnable call, String cause) {
    assertThatThrownBy(call::run).isInstanceOf(PrimacyException.class).hasMessageContaining(cause);
  }
}
