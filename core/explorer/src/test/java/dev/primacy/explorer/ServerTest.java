package dev.primacy.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whom the server answers, and with what. Every request goes to the test's own server. */
class ServerTest {
  private final AtomicInteger runs = new AtomicInteger();
  private final View view = View.of(cell(), 1, sim -> runs.incrementAndGet());
  private final Client client = new Client(view, view);
  private final int port = client.explorer.address().getPort();

  private static Network cell() {
    var net = Network.builder("One Cell!");
    net.additive("x", 1).decay(1);
    return net.build();
  }

  @AfterEach
  void close() {
    client.close();
  }

  @Test
  void listensOnLoopbackUnderEitherName() throws IOException {
    assertThat(client.explorer.address()).hasHost("127.0.0.1");
    String local = "localhost:" + port;
    assertThat(client.send("POST /one-cell/run", "", "Host: " + local, "Origin: http://" + local))
        .returns(200, Client.Response::status);
    assertThat(client.post("/one-cell-2/run", "").status()).isEqualTo(200);
    assertThat(runs).hasValue(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"other.test:PORT", "127.0.0.1.other.test:PORT", "127.0.0.1", "localhost:1", ""})
  void refusesAForeignHost(String host) throws IOException {
    String header = "Host: " + host.replace("PORT", "" + port);
    assertThat(client.send("GET /", "", header).status()).isEqualTo(403);
    assertThat(client.send("POST /one-cell/run", "", header).status()).isEqualTo(403);
    assertThat(runs).hasValue(0);
  }

  @Test
  void refusesNoHostAndTwo() throws IOException {
    assertThat(client.send("GET /", "").status()).isEqualTo(403);
    assertThat(client.send("GET /", "", "Host: " + client.host(), "Host: other.test").status())
        .isEqualTo(403);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://other.test:PORT",
        "null",
        "http://127.0.0.1:1",
        "http://127.0.0.1:PORT.other.test"
      })
  void refusesAForeignOrigin(String origin) throws IOException {
    String header = "Origin: " + origin.replace("PORT", "" + port);
    assertThat(client.send("POST /one-cell/run", "", "Host: " + client.host(), header).status())
        .isEqualTo(403);
    assertThat(runs).hasValue(0);
  }

  @Test
  void doesNoWorkForAGetWhichNeedsNoOrigin() throws IOException {
    assertThat(client.get("/one-cell/run").status()).isEqualTo(405);
    assertThat(runs).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/pom.xml",
        "/../pom.xml",
        "/%2e%2e/pom.xml",
        "/Assets.class",
        "/x/../page.css",
        "/no/run"
      })
  void readsNoFileThatARequestNames(String path) throws IOException {
    assertThat(client.get(path).status()).isEqualTo(404);
  }

  @Test
  void refusesAMalformedOrHugeRequest() throws IOException {
    assertThat(client.post("/one-cell/run", "a=%zz").status()).isEqualTo(400);
    assertThat(client.post("/one-cell/run?turn=x", "").status()).isEqualTo(400);
    assertThat(client.post("/one-cell/run", "a=" + "1".repeat(17_000)).status()).isEqualTo(413);
    assertThat(runs).hasValue(0);
  }

  @Test
  void servesAllThatThePageRefersToAndAllowsNothingElse() throws IOException {
    assertThat(client.get("/").headers()).contains("default-src 'self'", "frame-ancestors 'none'");
    var reference = Pattern.compile("(?:src=\"|href=\"|from '\\./)([^\"']+)");
    var waiting = new ArrayDeque<>(List.of(""));
    var seen = new HashSet<String>();
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      Client.Response file = client.get("/" + name);
      assertThat(file.status()).as(name).isEqualTo(200);
      reference
          .matcher(file.body())
          .results()
          .map(m -> m.group(1))
          .filter(seen::add)
          .forEach(waiting::add);
    }
    assertThat(seen).contains("uPlot.iife.min.js", "moment.js");
  }

  @Test
  void aPortThatIsTakenIsRefusedByName() {
    assertThatThrownBy(() -> Explorer.start(port, view))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("cannot listen on port " + port);
    assertThatThrownBy(() -> Explorer.start(65_536, view)).hasMessageContaining("0 to 65535");
    assertThatThrownBy(() -> Explorer.start(0)).hasMessageContaining("number of views");
  }

  @Test
  void twoExplorersFindAPortEach() {
    try (Explorer first = Explorer.start(view);
        Explorer second = Explorer.start(view)) {
      assertThat(second.address()).isNotEqualTo(first.address());
    }
  }

  @Test
  void aBrowserIsStartedOnlyWhereThereIsAScreen() {
    URI address = client.explorer.address();
    assertThat(Browser.command("Linux", Map.of(), address)).isEmpty();
    assertThat(Browser.command("Linux", Map.of("DISPLAY", ":0"), address))
        .containsExactly("xdg-open", address.toString());
    assertThat(Browser.command("Mac OS X", Map.of(), address)).startsWith("open");
  }
}
