package dev.primacy.kernel;

import java.util.List;

/**
 * What acts on what in a network: a box for each input, layer, gate and event, and an arrow for
 * each way in which one reaches another. Weights label the arrows that cross them, and get a box
 * when they learn. {@code primacy-plot} draws it.
 *
 * @param name the network's
 * @param boxes in the order of declaration
 * @param arrows grouped by the box that they reach
 */
public record Diagram(String name, List<Box> boxes, List<Arrow> arrows) {
  /** What a box stands for. */
  public enum Kind {
    /** An {@link Input}. */
    INPUT,
    /** A {@link Layer}. */
    LAYER,
    /** A {@link HabituativeGate}. */
    GATE,
    /** {@link Weights} that change. */
    WEIGHTS,
    /** An {@link Event}. */
    EVENT
  }

  /** What an arrow does to the box that it reaches. */
  public enum Effect {
    /** It is part of the excitation. */
    EXCITES,
    /** It is part of the inhibition. */
    INHIBITS,
    /** It enters the equation as it is. */
    DRIVES,
    /** It adds to the decay. */
    SHUNTS,
    /** It multiplies the equation. */
    GATES,
    /** It uses up a transmitter. */
    DEPLETES,
    /** It is part of a learning law. */
    TEACHES,
    /** It is part of an event's condition. */
    TRIGGERS,
    /** An event sets the variable, or starts a stimulus. */
    SETS
  }

  /**
   * A part of the network.
   *
   * @param name unique in the network
   * @param kind what it is
   * @param shape how its cells lie
   */
  public record Box(String name, Kind kind, Shape shape) {}

  /**
   * One way in which a box acts on another, or on itself.
   *
   * @param from the name of the box that acts
   * @param to the name of the box that it acts on
   * @param effect what it does there
   * @param via the pathways, weights and delays on the way; empty if it acts cell by cell
   */
  public record Arrow(String from, String to, Effect effect, String via) {}

  /** Makes the lists immutable. */
  public Diagram {
    boxes = List.copyOf(boxes);
    arrows = List.copyOf(arrows);
  }

  /** The diagram in the DOT language of Graphviz. */
  public String toGraphviz() {
    var dot = new StringBuilder("digraph " + quoted(name) + " {\n  rankdir=BT;\n");
    for (Box box : boxes) {
      String shape =
          switch (box.kind()) {
            case INPUT -> "plaintext";
            case LAYER -> "box";
            case GATE -> "ellipse";
            case WEIGHTS -> "parallelogram";
            case EVENT -> "diamond";
          };
      String label = quoted(box.name() + " [" + box.shape() + "]");
      dot.append("  " + quoted(box.name()) + " [label=" + label + ", shape=" + shape + "];\n");
    }
    for (Arrow arrow : arrows) {
      String style =
          switch (arrow.effect()) {
            case EXCITES -> "arrowhead=normal";
            case DRIVES -> "arrowhead=empty";
            case INHIBITS -> "arrowhead=tee";
            case SHUNTS, DEPLETES -> "arrowhead=dot";
            case GATES -> "arrowhead=obox";
            case TEACHES, TRIGGERS, SETS -> "arrowhead=vee, style=dashed";
          };
      String ends = quoted(arrow.from()) + " -> " + quoted(arrow.to());
      dot.append("  " + ends + " [label=" + quoted(arrow.via()) + ", " + style + "];\n");
    }
    return dot.append("}\n").toString();
  }

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replace("\n", "\\n")
        + '"';
  }
}
