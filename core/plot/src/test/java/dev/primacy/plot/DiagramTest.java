package dev.primacy.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Diagram;
import dev.primacy.kernel.Diagram.Arrow;
import dev.primacy.kernel.Diagram.Box;
import dev.primacy.kernel.Diagram.Effect;
import dev.primacy.kernel.Diagram.Kind;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramTest {
  private static Diagram field(String name) {
    var net = Network.builder(name);
    var input = net.input("light", Shape.of(4, 5));
    var field = net.shunting(name, Shape.of(4, 5));
    field.excitedBy(input, field).inhibitedBy(field.offSurround());
    return net.build().diagram();
  }

  private static List<Box> boxes(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Box("b" + i, Kind.LAYER, Shape.of(1)))
        .toList();
  }

  @Test
  void showsNamesShapesLabelsAndALegendOfWhatItUses() {
    Svg svg = Svg.of(Figure.diagram(field("field")));
    assertThat(svg.texts())
        .containsOnly("light", "field", "4 x 5", "others", "input", "layer", "excites", "inhibits");
    assertThat(svg.label("light").y()).isGreaterThan(svg.label("field").y());
  }

  @Test
  void arrowsJoinTheirBoxesAndCrossNoneAndNothingOverlaps() {
    var random = new Random(1);
    List<Arrow> arrows = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      String from = "b" + random.nextInt(8);
      String to = i % 5 == 0 ? from : "b" + random.nextInt(8);
      arrows.add(new Arrow(from, to, Effect.EXCITES, i % 2 == 0 ? "via " + i : ""));
    }
    var layout = DiagramLayout.of(new Diagram("random", boxes(8), arrows));
    List<Rectangle2D> boxes = layout.boxes().stream().map(DiagramLayout.Placed::area).toList();
    List<Rectangle2D> taken = new ArrayList<>(boxes);
    for (int i = 0; i < arrows.size(); i++) {
      List<Point2D> route = layout.arrows().get(i).route();
      Rectangle2D from = boxes.get(Integer.parseInt(arrows.get(i).from().substring(1)));
      Rectangle2D to = boxes.get(Integer.parseInt(arrows.get(i).to().substring(1)));
      assertThat(grown(from, 1).contains(route.get(0))).isTrue();
      assertThat(grown(to, 1).contains(route.get(route.size() - 1))).isTrue();
      for (int k = 1; k < route.size(); k++) {
        var stretch = new Line2D.Double(route.get(k - 1), route.get(k));
        assertThat(boxes).noneMatch(box -> grown(box, -1).intersectsLine(stretch));
      }
      taken.add(layout.arrows().get(i).labelArea());
    }
    assertThat(taken)
        .allMatch(one -> taken.stream().filter(grown(one, -0.1)::intersects).count() <= 1);
  }

  @Test
  void everyEffectHasAHeadOfItsOwnEvenWithoutColour() {
    List<List<Boolean>> heads = Stream.of(Effect.values()).map(DiagramTest::inkOfHead).toList();
    assertThat(heads).doesNotHaveDuplicates();
  }

  @Test
  void usersTextStaysText() {
    String name = "<script>\"&amp;]]>";
    Svg svg = Svg.of(Figure.diagram(field(name)));
    assertThat(svg.texts()).contains(name);
    assertThat(svg.elements("script")).isEmpty();
    assertThat(Svg.of(Figure.diagram(field("x".repeat(90)))).texts())
        .anyMatch(text -> text.endsWith("x…"));
  }

  @Test
  void shrinksWithItsTextAndSavesAsPng(@TempDir Path folder) throws IOException {
    Figure figure = Figure.diagram(field("field"));
    Svg full = Svg.of(figure);
    Svg half = Svg.of(figure.size(168, 1000));
    assertThat(half.elements("text")).allMatch(t -> t.getAttribute("font-size").equals("6.5"));
    assertThat(2 * (half.label("light").y() - half.label("field").y()))
        .isCloseTo(full.label("light").y() - full.label("field").y(), within(0.3));
    figure.save(folder.resolve("field.png"));
    assertThat(ImageIO.read(folder.resolve("field.png").toFile()).getWidth()).isEqualTo(336);
  }

  @Test
  void refusesWhatIsTooLargeOrBroken() {
    var loop = new Arrow("b0", "b0", Effect.DRIVES, "");
    refuses(boxes(101), List.of(), "has 101 boxes");
    refuses(boxes(1), Collections.nCopies(301, loop), "301 arrows");
    refuses(List.of(), List.of(loop), "'b0', which is no box");
    refuses(Collections.nCopies(2, boxes(1).get(0)), List.of(), "two boxes called 'b0'");
  }

  private static void refuses(List<Box> boxes, List<Arrow> arrows, String reason) {
    assertThatThrownBy(() -> Figure.diagram(new Diagram("net", boxes, arrows)))
        .hasMessageContaining(reason);
  }

  private static List<Boolean> inkOfHead(Effect effect) {
    var image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
    var g = image.createGraphics();
    g.fillRect(0, 0, 16, 16);
    DiagramSymbols.drawArrow(
        g, effect, List.of(new Point2D.Double(14, 8), new Point2D.Double(15, 8)));
    return IntStream.of(image.getRGB(0, 0, 16, 16, null, 0, 16)).mapToObj(p -> p != -1).toList();
  }

  private static Rectangle2D grown(Rectangle2D area, double by) {
    return new Rectangle2D.Double(
        area.getX() - by, area.getY() - by, area.getWidth() + 2 * by, area.getHeight() + 2 * by);
  }
}
