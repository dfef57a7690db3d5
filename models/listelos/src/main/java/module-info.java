/** lisTELOS, which stores a sequence of places and performs it as saccades. */
module dev.primacy.listelos {
  requires transitive dev.primacy.kernel;

  exports dev.primacy.listelos;
}
