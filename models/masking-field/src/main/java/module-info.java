/** Masking Fields, which chunk lists. */
module dev.primacy.maskingfield {
  requires transitive dev.primacy.kernel;
  requires transitive dev.primacy.lexicon;
  requires transitive dev.primacy.store;
  requires org.slf4j;

  exports dev.primacy.maskingfield;
}
