/** A local page with sliders, for any network. */
module dev.primacy.explorer {
  requires transitive dev.primacy.kernel;
  requires com.fasterxml.jackson.databind;
  requires dev.primacy.plot;
  requires jdk.httpserver;
  requires org.slf4j;
  requires uplot;

  exports dev.primacy.explorer;
}
