package dev.primacy.explorer;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.Locale;

/**
 * Keeps other sites out. A browser lets any page send requests to this machine, but it names that
 * page in Origin, and a foreign name that resolves to this machine shows in Host.
 */
final class Guard {
  private static final String POLICY =
      "default-src 'self'; img-src 'self' blob:; base-uri 'none'; form-action 'none';"
          + " frame-ancestors 'none'";

  private final List<String> hosts;

  Guard(int port) {
    String suffix = port == 80 ? "" : ":" + port;
    hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
  }

  void check(Headers request) {
    List<String> host = request.getOrDefault("Host", List.of());
    if (host.size() != 1 || !hosts.contains(host.get(0).toLowerCase(Locale.ROOT))) {
      throw new Refusal(HTTP_FORBIDDEN, "the explorer answers only at " + hosts.get(0));
    }
    String own = "http://" + host.get(0);
    if (!request.getOrDefault("Origin", List.of()).stream().allMatch(own::equalsIgnoreCase)) {
      throw new Refusal(HTTP_FORBIDDEN, "the explorer answers only its own page");
    }
  }

  static void protect(Headers response) {
    response.set("Content-Security-Policy", POLICY);
    response.set("Cross-Origin-Resource-Policy", "same-origin");
    response.set("X-Content-Type-Options", "nosniff");
    response.set("Cache-Control", "no-store");
  }
}
