package dev.primacy.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;

/** Talks to an explorer of its own over a bare socket, so that a test can set any header. */
final class Client implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  record Response(int status, String headers, String body) {}

  final Explorer explorer;

  Client(View... views) {
    this(Explorer.start(0, views));
  }

  Client(Explorer explorer) {
    this.explorer = explorer;
  }

  String host() {
    return explorer.address().getAuthority();
  }

  Response send(String request, String body, String... headers) throws IOException {
    try (var socket = new Socket(explorer.address().getHost(), explorer.address().getPort())) {
      var text = new StringBuilder(request + " HTTP/1.1\r\n");
      for (String header : headers) {
        text.append(header).append("\r\n");
      }
      text.append("Content-Length: " + body.length() + "\r\n\r\n" + body);
      socket.getOutputStream().write(text.toString().getBytes(UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Response(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
    }
  }

  Response get(String path) throws IOException {
    return send("GET " + path, "", "Host: " + host());
  }

  Response post(String path, String form) throws IOException {
    return send("POST " + path, form, "Host: " + host(), "Origin: http://" + host());
  }

  JsonNode json(String path, String form) throws IOException {
    Response response = post(path, form);
    assertThat(response.status).as(response.body).isEqualTo(200);
    return JSON.readTree(response.body);
  }

  static double[] numbers(JsonNode array) {
    return JSON.convertValue(array, double[].class);
  }

  @Override
  public void close() {
    explorer.close();
  }
}
