/** Layers, pathways, learning laws, integrators, probes and snapshots. */
module dev.primacy.kernel {
  requires transitive ejml.core;
  requires transitive org.jspecify;
  requires ejml.ddense;
  requires org.apache.commons.csv;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;
  requires org.objectweb.asm;
  requires org.slf4j;

  exports dev.primacy.kernel;
  exports dev.primacy.kernel.support;
}
