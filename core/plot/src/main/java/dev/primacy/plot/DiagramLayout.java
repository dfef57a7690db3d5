package dev.primacy.plot;

import dev.primacy.kernel.Diagram;
import dev.primacy.kernel.Diagram.Arrow;
import dev.primacy.kernel.Diagram.Box;
import dev.primacy.kernel.PrimacyException;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Where a diagram's boxes, arrows and labels go, by the layered algorithm of ELK. */
record DiagramLayout(double width, double height, List<Placed> boxes, List<Routed> arrows) {
  private static final double MAX_TEXT_WIDTH = 220;
  private static final double BOX_HEIGHT = 40;
  private static final double LABEL_HEIGHT = 15;
  private static final double ROOM_PER_ARROW = 14;

  /** A box in its place, with its name as shown. */
  record Placed(Box box, String name, Rectangle2D area) {}

  /** An arrow's corners from tail to head, and its label as shown, which may be empty. */
  record Routed(Diagram.Effect effect, List<Point2D> route, String label, Rectangle2D labelArea) {}

  static {
    // ELK knows the defaults of its options only once this service has started.
    LayoutMetaDataService.getInstance();
  }

  static DiagramLayout of(Diagram diagram) {
    ElkNode graph = emptyGraph();
    Map<String, ElkNode> nodes = new HashMap<>();
    for (Box box : diagram.boxes()) {
      if (nodes.put(box.name(), ElkGraphUtil.createNode(graph)) != null) {
        throw new PrimacyException("the diagram has two boxes called '" + box.name() + "'");
      }
    }
    List<ElkEdge> edges = diagram.arrows().stream().map(arrow -> edge(arrow, nodes)).toList();
    diagram.boxes().forEach(box -> size(node(box.name(), nodes), box));

    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());

    List<Placed> boxes =
        diagram.boxes().stream()
            .map(box -> new Placed(box, shown(box.name()), area(node(box.name(), nodes))))
            .toList();
    List<Routed> arrows = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      arrows.add(routed(diagram.arrows().get(i), edges.get(i)));
    }
    return new DiagramLayout(graph.getWidth(), graph.getHeight(), boxes, arrows);
  }

  private static ElkNode emptyGraph() {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.UP);
    // Follows the signals from the inputs, so that it is the feedback that points down.
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(4));
    // The last stretch of an arrow has to hold its head.
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 20.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 3.0);
    return graph;
  }

  private static ElkEdge edge(Arrow arrow, Map<String, ElkNode> nodes) {
    ElkEdge edge =
        ElkGraphUtil.createSimpleEdge(node(arrow.from(), nodes), node(arrow.to(), nodes));
    if (!arrow.via().isBlank()) {
      ElkLabel label = ElkGraphUtil.createLabel(shown(arrow.via()), edge);
      label.setDimensions(Text.width(label.getText()), LABEL_HEIGHT);
    }
    return edge;
  }

  private static void size(ElkNode node, Box box) {
    double text = Math.max(Text.width(shown(box.name())), Text.width(box.shape().toString()));
    // Both ends of a loop lie on the side, and all others on the top and bottom.
    long loopEnds = 2 * node.getOutgoingEdges().stream().filter(ElkEdge::isSelfloop).count();
    long otherEnds = node.getIncomingEdges().size() + node.getOutgoingEdges().size() - loopEnds;
    node.setDimensions(
        Math.max(text + 28, ROOM_PER_ARROW * (otherEnds + 1)),
        Math.max(BOX_HEIGHT, ROOM_PER_ARROW * (loopEnds + 1)));
  }

  private static Routed routed(Arrow arrow, ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point2D> route = new ArrayList<>();
    route.add(new Point2D.Double(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(p -> route.add(new Point2D.Double(p.getX(), p.getY())));
    route.add(new Point2D.Double(section.getEndX(), section.getEndY()));
    if (edge.getLabels().isEmpty()) {
      return new Routed(arrow.effect(), route, "", new Rectangle2D.Double());
    }
    ElkLabel label = edge.getLabels().get(0);
    return new Routed(arrow.effect(), route, label.getText(), area(label));
  }

  private static ElkNode node(String name, Map<String, ElkNode> nodes) {
    ElkNode node = nodes.get(name);
    if (node == null) {
      throw new PrimacyException("an arrow of the diagram ends at '" + name + "', which is no box");
    }
    return node;
  }

  private static String shown(String text) {
    return Text.shortened(text, MAX_TEXT_WIDTH);
  }

  private static Rectangle2D area(ElkShape shape) {
    return new Rectangle2D.Double(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
  }
}
