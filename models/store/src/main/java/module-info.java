/** STORE working memories. */
module dev.primacy.store {
  requires transitive dev.primacy.kernel;
  requires org.slf4j;

  exports dev.primacy.store;
}
