package dev.primacy.explorer;

import com.sun.net.httpserver.HttpServer;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Serves the page to this machine alone. It keeps the JVM running until it is closed.
 *
 * <pre>{@code
 * Explorer.start(View.of(network, 20, sim -> sim.present(input, stimulus))).browse();
 * }</pre>
 */
public final class Explorer implements AutoCloseable {
  /** The port that is tried first, so that a saved address opens again another day. */
  public static final int USUAL_PORT = 8642;

  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
  private static final int REQUESTS_AT_ONCE = 16;

  private final HttpServer server;
  private final ExecutorService requests = Executors.newFixedThreadPool(REQUESTS_AT_ONCE);
  private final Runs runs;

  private Explorer(Catalog views, HttpServer server, Duration timeLimit) {
    this.server = server;
    runs = new Runs(timeLimit);
    server.createContext("/", new Routes(views, runs, server.getAddress().getPort()));
    server.setExecutor(requests);
    server.start();
  }

  /** Serves views on the usual port or, if that is taken, on any free one. */
  public static Explorer start(View... views) {
    var catalog = new Catalog(List.of(views));
    HttpServer server;
    try {
      server = bind(USUAL_PORT);
    } catch (PrimacyException taken) {
      server = bind(0);
    }
    return new Explorer(catalog, server, TIME_LIMIT);
  }

  /** Serves views on the given port; 0 stands for any free one. */
  public static Explorer start(int port, View... views) {
    return start(port, TIME_LIMIT, views);
  }

  /** The same, for runs that may take longer or less long than the usual 10 seconds. */
  public static Explorer start(int port, Duration timeLimit, View... views) {
    Require.positive("the time limit in milliseconds", (double) timeLimit.toMillis());
    return new Explorer(new Catalog(List.of(views)), bind(port), timeLimit);
  }

  /** Where the page is. */
  public URI address() {
    InetSocketAddress bound = server.getAddress();
    return URI.create(
        "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/");
  }

  /** Asks the desktop to open the page, and says whether there was one to ask. */
  public boolean browse() {
    return Browser.open(address());
  }

  /** Stops serving, and interrupts any run. */
  @Override
  public void close() {
    server.stop(0);
    runs.close();
    requests.shutdownNow();
  }

  private static HttpServer bind(int port) {
    Require.count("the port", port, 0, 65_535);
    try {
      // Not getLoopbackAddress, which may be IPv6's and so differ from the name that Guard allows.
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      return HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (IOException e) {
      throw new PrimacyException("cannot listen on port " + port + ": " + e.getMessage(), e);
    }
  }
}
