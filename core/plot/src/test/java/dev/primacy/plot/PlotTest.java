package dev.primacy.plot;

import static dev.primacy.plot.Svg.BLUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Shape;
import dev.primacy.plot.Svg.Point;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PlotTest {
  private static Plot line(double[] x, double... y) {
    return Plot.of("x", "y").add(Series.line("", x, y));
  }

  @Test
  void aSheetShowsEachCellAsASquareAtItsRowAndColumn() throws IOException {
    Shape shape = Shape.of(3, 6);
    double[] values = shape.pattern((row, column) -> row == 2 && column == 4 ? 200 : 100);
    Svg svg = Svg.of(Plot.sheet("u", shape, values));
    var element = svg.elements("image").get(0);
    double side = Double.parseDouble(element.getAttribute("width")) / 6;
    assertThat(Double.parseDouble(element.getAttribute("height")) / 3).isCloseTo(side, within(0.5));
    double left = Double.parseDouble(element.getAttribute("x"));
    assertThat(svg.label("4").x()).isCloseTo(left + 4.5 * side, within(1.0));

    byte[] png = Base64.getDecoder().decode(element.getAttribute("href").split(",", 2)[1]);
    var image = ImageIO.read(new ByteArrayInputStream(png));
    double[] shown =
        shape.pattern(
            (row, column) -> {
              int rgb = image.getRGB(column * image.getWidth() / 6, row * image.getHeight() / 3);
              return (rgb & 0xffffff) == Palette.ramp(1) ? 200 : 100;
            });
    assertThat(shown).isEqualTo(values);
  }

  @Test
  void aRecordedSheetKeepsItsShapeAndNamesItsTime() {
    var net = Network.builder();
    Shape shape = Shape.of(2, 3);
    var u = net.additive("u", shape).decay(1).startingAt(1, 2, 3, 4, 5, 6);
    var sim = net.build().simulate();
    var probe = sim.record(u, 0.1);
    sim.run(1);
    Recording recording = probe.recording();
    assertThat(Plot.sheet(recording, 3).svg())
        .isEqualTo(Plot.sheet("u", shape, recording.sample(3)).title("time 0.3").svg());
    assertThatThrownBy(() -> Plot.sheet(recording, 11)).isInstanceOf(PrimacyException.class);
    assertThatThrownBy(() -> Plot.sheet("u", shape, new double[5])).hasMessageContaining("2 x 3");
    assertThatThrownBy(() -> Plot.sheet(recording, 0).yCategories(List.of("a", "b")))
        .hasMessageContaining("take no names");
  }

  @Test
  void aLinePassesWhereItsAxesSay() {
    Svg svg = Svg.of(line(new double[] {100, 102, 104}, 10, 50, 30));
    List<Point> points = svg.points("stroke", BLUE);
    assertThat(points).hasSize(3);
    assertThat(points.get(1).x()).isCloseTo(svg.label("102").x(), within(1.0));
    // A label's baseline lies a little below its tick.
    assertThat(points.get(1).y() + 4).isCloseTo(svg.label("50").y(), within(2.0));
    assertThat(points.get(2).y() + 4).isCloseTo(svg.label("30").y(), within(2.0));
    assertThat(svg.texts()).contains("x", "y");
  }

  @Test
  void aLogarithmicAxisStraightensAPowerLawAndLeavesOutZero() {
    Plot plot = line(new double[] {0, 1, 10, 100, 1000}, 5, 1, 0.01, 1e-4, 1e-6).logX().logY();
    Svg svg = Svg.of(plot);
    assertThat(svg.points("stroke", BLUE)).hasSize(2);
    assertThat(svg.texts()).contains("1000", "0.0001");
  }

  @Test
  void notANumberLeavesAGap() {
    double[] y = {1, 2, Double.NaN, 2, 1};
    Svg svg = Svg.of(Plot.of("x", "y").add(Series.line("", y).band(new double[5], y)));
    assertThat(svg.outline("fill", BLUE)).matches("(M[^MZ]+Z){2}");
    assertThat(svg.outline("stroke", BLUE)).matches("M[^ML]+L[^ML]+M[^ML]+L[^ML]+");
  }

  @Test
  void aLongTraceIsThinnedButKeepsItsSpike() {
    double[] x = IntStream.range(0, 200_000).asDoubleStream().toArray();
    double[] y = Arrays.stream(x).map(t -> Math.sin(t / 20_000)).toArray();
    y[123_457] = 6;
    Svg svg = Svg.of(line(x, y));
    assertThat(svg.points("stroke", BLUE))
        .hasSizeLessThan(200)
        .anyMatch(point -> Math.abs(point.y() + 4 - svg.label("6").y()) < 2);
  }

  @Test
  void barsRiseFromZeroInProportion() {
    Svg svg = Svg.of(Plot.bars("item", "activity", List.of("a", "a"), 30, 40));
    double[] edges =
        svg.points("fill", BLUE).stream().mapToDouble(Point::y).distinct().sorted().toArray();
    assertThat((edges[2] - edges[1]) / (edges[2] - edges[0])).isCloseTo(0.75, within(0.005));
    assertThat(svg.texts()).filteredOn("a"::equals).hasSize(2);
  }

  @Test
  void groupedBarsStandOnEitherSideOfTheirName() {
    Plot plot = Plot.of("", "").xCategories(List.of("only"));
    Svg svg = Svg.of(plot.add(Series.bars("", 1)).add(Series.bars("", 2)));
    double centre = svg.label("only").x();
    assertThat(svg.points("fill", BLUE)).isNotEmpty().allMatch(p -> p.x() < centre + 1);
    assertThat(svg.points("fill", "#d55e00")).isNotEmpty().allMatch(p -> p.x() > centre - 1);
  }

  @Test
  void theAxesMakeRoomForErrorBarsBandsAndThresholds() {
    double[] y = {1, 2};
    Series whiskers = Series.points("", y).errorBars(y, new double[] {3, 60});
    Series band = Series.line("", y).band(new double[] {-60, 0}, y);
    assertThat(Svg.of(Plot.of("", "").add(whiskers).add(band)).texts()).contains("60", "-60");
    assertThat(Svg.of(line(y, y).threshold(100, "top")).texts()).contains("100", "top");
  }

  @Test
  void aThresholdsLabelKeepsClearOfTheData() {
    Plot plot = line(new double[] {0, 90, 95, 100}, 0, 0, 1, 0).threshold(0.5, "threshold");
    Svg svg = Svg.of(plot);
    assertThat(svg.label("threshold").x() + 28).isLessThan(svg.points("stroke", BLUE).get(1).x());
  }

  @Test
  void aHeatMapHasItsFirstRowOnTopAndKeepsALonePeak() throws IOException {
    double[][] rows = new double[2][5000];
    rows[0][4999] = 8;
    Svg svg = Svg.of(Plot.heatMap("x", "y", "weight", rows).yCategories(List.of("up", "down")));
    String link = svg.elements("image").get(0).getAttribute("href");
    byte[] png = Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1));
    var image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(image.getRGB(image.getWidth() - 1, 0)).isEqualTo(0xfffde725);
    assertThat(image.getRGB(image.getWidth() - 1, image.getHeight() - 1)).isEqualTo(0xff440154);
    assertThat(svg.label("up").y()).isLessThan(svg.label("down").y());
    assertThat(svg.texts()).contains("weight", "8");
  }

  @Test
  void ofManyTracesTheStrongestAreNamed() {
    double[] ramp = IntStream.range(0, 300).asDoubleStream().toArray();
    var recording = Recording.of("x", new double[] {0, 1}, new double[][] {new double[300], ramp});
    assertThat(Svg.of(Plot.traces(recording)).texts())
        .contains("x[299]", "x[294]", "194 of 294 others", "time")
        .doesNotContain("x[293]");
  }

  @Test
  void stackedPlotsShareOneAxis() {
    Plot episodes = Plot.of("hidden", "percept").interval("a long name", 5, 10);
    Svg svg = Svg.of(Figure.stack(episodes, line(new double[] {0, 5, 20}, 100, 300, 100)));
    double peak = svg.points("stroke", BLUE).get(1).x();
    assertThat(svg.points("fill", BLUE).get(0).x()).isCloseTo(peak, within(0.2));
    assertThat(svg.texts()).containsOnlyOnce("20", "x").doesNotContain("hidden");
  }

  @Test
  void usersTextStaysText() {
    String text = "<b>&\"";
    List<String> names = List.of(text, "=1+1", "bell\u0007", "a name too wide", "and another one");
    Plot plot = Plot.bars(text, text, names, 1, 2, 3, 4, 5).title(text).event(2, text);
    Svg svg = Svg.of(plot.add(Series.line(text, new double[] {1, 2})).size(300, 300));
    assertThat(svg.texts()).filteredOn(text::equals).hasSize(6);
    assertThat(svg.texts()).contains("=1+1", "bell\uFFFD");
    assertThat(svg.elements("b")).isEmpty();
  }

  @Test
  void theLocaleMakesNoDifference() {
    Plot plot = line(new double[] {0.5, 2500.5}, 0.25, 0.75);
    String usual = plot.svg();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(plot.svg()).isEqualTo(usual).contains(">0.5<");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Property(seed = "7", tries = 150)
  void anyValuesOfAnySizeCanBeDrawn(
      @ForAll @Size(max = 5) List<@DoubleRange(min = -9, max = 9) Double> values,
      @ForAll @IntRange(min = -320, max = 298) int exponent,
      @ForAll @IntRange(min = 60, max = 500) int side,
      @ForAll boolean log) {
    double[] y = values.stream().mapToDouble(v -> v * Math.pow(10, exponent)).toArray();
    Plot plot = Plot.of("x", "y").add(Series.line("s", y, y).withMarkers()).size(side, side);
    Figure figure = log ? plot.logX().logY() : plot;
    assertThat(Svg.of(figure).texts()).hasSizeBetween(3, 60);
    assertThat(figure.svg()).doesNotContain("NaN", "Infinity");
  }
}
