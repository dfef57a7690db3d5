/** Generators and checks for property tests of networks. */
module dev.primacy.testkit {
  requires transitive dev.primacy.kernel;
  requires transitive net.jqwik.api;

  exports dev.primacy.testkit;
}
