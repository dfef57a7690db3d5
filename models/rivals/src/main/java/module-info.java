/** Restatements of rival models of recall. */
module dev.primacy.rivals {
  requires transitive dev.primacy.experiments;

  exports dev.primacy.rivals;
}
