/** The classic circuits. */
module dev.primacy.circuits {
  requires transitive dev.primacy.kernel;
  requires org.slf4j;

  exports dev.primacy.circuits;
}
