/** cARTWORD, which restores phonemes. */
module dev.primacy.cartword {
  requires transitive dev.primacy.kernel;
  requires transitive dev.primacy.lexicon;
  requires dev.primacy.maskingfield;
  requires org.slf4j;

  exports dev.primacy.cartword;
}
