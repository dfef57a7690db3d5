package dev.primacy.explorer;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Answers requests. A GET only fetches the page. Work takes a POST, which a browser never sends
 * without an Origin: {@code /VIEW/run}, {@code /VIEW/plot.svg} or {@code /VIEW/data.csv}, with the
 * controls' values as a form.
 */
final class Routes implements HttpHandler {
  private static final int MAX_BODY = 16_384;
  private static final Pattern WORK = Pattern.compile("/([^/]+)/(run|plot\\.svg|data\\.csv)");

  private final Map<String, View> views;
  private final Runs runs;
  private final Guard guard;
  private final Map<String, Reply> files = new HashMap<>(Assets.readAll());
  private final Diagrams diagrams = new Diagrams();

  Routes(Catalog catalog, Runs runs, int port) {
    views = catalog.byId();
    this.runs = runs;
    guard = new Guard(port);
    files.put("/views", PageJson.of(views));
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        guard.check(exchange.getRequestHeaders());
        send(exchange, HTTP_OK, answer(exchange));
      } catch (Refusal refusal) {
        send(exchange, refusal.status, new Reply("text/plain", refusal.getMessage() + "\n"));
      }
    }
  }

  private Reply answer(HttpExchange exchange) throws IOException {
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    Reply file = files.get(path);
    if (file != null) {
      requireMethod(exchange, "GET");
      return file;
    }
    Matcher work = WORK.matcher(path);
    View view = work.matches() ? views.get(work.group(1)) : null;
    if (view == null) {
      throw new Refusal(HTTP_NOT_FOUND, "there is nothing at this address");
    }
    requireMethod(exchange, "POST");
    Map<String, String> query =
        form(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
    var controls = new Controls(form(body(exchange)));
    Function<Scene, Reply> show =
        switch (work.group(2)) {
          case "plot.svg" -> scene -> SceneFiles.plot(view.title(), scene);
          case "data.csv" -> SceneFiles::data;
          default -> scene -> PageJson.of(controls, scene, query.get("tab"), diagrams);
        };
    try {
      return runs.run(turn(query), () -> show.apply(scene(view, controls)));
    } catch (PrimacyException failure) {
      if (work.group(2).equals("run")) {
        return PageJson.of(controls, failure);
      }
      throw new Refusal(HTTP_BAD_REQUEST, String.valueOf(failure.getMessage()));
    }
  }

  private static Scene scene(View view, Controls controls) {
    Supplier<Scene> run = view.prepare(controls);
    controls.requireReadable();
    return run.get();
  }

  /** A request from no page replaces none. */
  private static Runs.Turn turn(Map<String, String> query) {
    String number = query.getOrDefault("turn", "0");
    if (!number.matches("\\d{1,18}")) {
      throw new Refusal(HTTP_BAD_REQUEST, "the turn is not a number");
    }
    String page = query.get("page");
    return new Runs.Turn(
        page == null ? UUID.randomUUID().toString() : page, Long.parseLong(number));
  }

  private static void requireMethod(HttpExchange exchange, String method) {
    if (!exchange.getRequestMethod().equals(method)) {
      exchange.getResponseHeaders().set("Allow", method);
      throw new Refusal(HTTP_BAD_METHOD, "this address takes only " + method);
    }
  }

  private static String body(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY + 1);
    if (body.length > MAX_BODY) {
      throw new Refusal(HTTP_ENTITY_TOO_LARGE, "the settings are over " + MAX_BODY + " bytes");
    }
    return new String(body, UTF_8);
  }

  private static Map<String, String> form(String encoded) {
    Map<String, String> values = new HashMap<>();
    for (String pair : encoded.split("&", -1)) {
      String[] sides = pair.split("=", 2);
      try {
        if (sides.length == 2) {
          values.put(URLDecoder.decode(sides[0], UTF_8), URLDecoder.decode(sides[1], UTF_8));
        }
      } catch (IllegalArgumentException e) {
        throw new Refusal(HTTP_BAD_REQUEST, "the settings are not encoded as a form");
      }
    }
    return values;
  }

  private static void send(HttpExchange exchange, int status, Reply reply) throws IOException {
    Guard.protect(exchange.getResponseHeaders());
    exchange.getResponseHeaders().set("Content-Type", reply.type() + "; charset=utf-8");
    // On a connection that stays open, Nagle's algorithm holds the end of a body back for 40 ms.
    exchange.getResponseHeaders().set("Connection", "close");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
      return;
    }
    byte[] body = reply.body().getBytes(UTF_8);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }
}
