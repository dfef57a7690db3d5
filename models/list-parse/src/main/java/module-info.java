/** LIST PARSE, which recalls and performs lists. */
module dev.primacy.listparse {
  requires transitive dev.primacy.kernel;
  requires hipparchus.core;
  requires org.slf4j;

  exports dev.primacy.listparse;
}
