/** Hearing words in running speech. */
module dev.primacy.speech {
  requires transitive dev.primacy.kernel;
  requires transitive dev.primacy.lexicon;
  requires org.slf4j;

  exports dev.primacy.speech;
}
