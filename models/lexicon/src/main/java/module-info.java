/** Words, their pronunciations and their file formats. */
module dev.primacy.lexicon {
  requires transitive dev.primacy.kernel;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.slf4j;

  exports dev.primacy.lexicon;
}
