/** Recordings, curves and diagrams as SVG and PNG. */
module dev.primacy.plot {
  requires transitive dev.primacy.kernel;
  requires com.google.common;
  requires java.desktop;
  requires org.eclipse.elk.alg.layered;
  requires org.eclipse.elk.core;
  requires org.eclipse.elk.graph;
  requires org.eclipse.emf.common;
  requires org.eclipse.emf.ecore;
  requires org.jfree.jfreechart;
  requires VectorGraphics2D;

  exports dev.primacy.plot;
}
