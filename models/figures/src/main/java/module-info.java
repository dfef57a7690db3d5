/** The standard plots of each model. */
module dev.primacy.figures {
  requires transitive dev.primacy.cartword;
  requires transitive dev.primacy.experiments;
  requires transitive dev.primacy.listelos;
  requires transitive dev.primacy.listparse;
  requires transitive dev.primacy.maskingfield;
  requires transitive dev.primacy.plot;
  requires transitive dev.primacy.speech;
  requires transitive dev.primacy.store;

  exports dev.primacy.figures;
}
