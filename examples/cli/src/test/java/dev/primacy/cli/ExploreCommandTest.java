package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.cli.views.ModelViews;
import dev.primacy.explorer.Explorer;
import java.io.BufferedReader;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ExploreCommandTest {
  @Test
  @Timeout(120)
  void printsItsAddressAndServesTheSixModelsUntilItIsStopped() throws Exception {
    var printed = new PipedReader();
    var out = new PrintWriter(new PipedWriter(printed));
    var err = new StringWriter();
    var command =
        new Thread(
            () -> Main.run(out, new PrintWriter(err, true), "explore", "--port=0", "--no-browser"));
    command.start();
    try {
      String address = new BufferedReader(printed).readLine();
      assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/");
      try (var views = URI.create(address + "views").toURL().openStream()) {
        assertThat(new String(views.readAllBytes(), StandardCharsets.UTF_8))
            .containsSubsequence(
                "STORE", "Competitive field", "Masking Field", "cARTWORD", "speech", "LIST PARSE");
      }
    } finally {
      command.interrupt();
      command.join();
    }
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aBadPortGetsOneLine() {
    assertThat(Run.of("explore --port 70000").refusal()).contains("from 0 to 65535");
    try (Explorer other = Explorer.start(0, ModelViews.all())) {
      int taken = other.address().getPort();
      assertThat(Run.of("explore --port", taken).refusal()).contains("port " + taken);
    }
  }
}
