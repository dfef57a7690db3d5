/** Human recall data, scoring, fitting and sweeps. */
module dev.primacy.experiments {
  requires transitive dev.primacy.kernel;
  requires transitive dev.primacy.listparse;
  requires transitive dev.primacy.store;
  requires commons.math3;
  requires hipparchus.core;
  requires org.apache.commons.csv;
  requires org.slf4j;
  requires static org.apache.commons.compress;
  requires static org.dhatim.fastexcel.reader;

  exports dev.primacy.experiments;
  exports dev.primacy.experiments.benchmarks;
}
