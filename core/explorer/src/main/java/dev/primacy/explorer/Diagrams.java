package dev.primacy.explorer;

import dev.primacy.kernel.Diagram;
import dev.primacy.plot.Figure;
import org.jspecify.annotations.Nullable;

/** Draws diagrams. It keeps the last one, since layout is slow and a slider seldom changes it. */
final class Diagrams {
  private @Nullable Diagram last;
  private String svg = "";

  synchronized String svg(Diagram diagram) {
    if (!diagram.equals(last)) {
      svg = Figure.diagram(diagram).svg();
      last = diagram;
    }
    return svg;
  }
}
