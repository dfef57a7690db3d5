package dev.primacy.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The page's own files. All are read at the start, so no request ever opens one. */
final class Assets {
  private static final String UPLOT = "META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final List<String> OWN =
      List.of(
          "index.html",
          "icon.svg",
          "page.css",
          "activity.js",
          "address.js",
          "controls.js",
          "dom.js",
          "drawing.js",
          "main.js",
          "moment.js",
          "panel.js",
          "server.js",
          "tabs.js",
          "transport.js");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "svg", "image/svg+xml", "css", "text/css", "js", "text/javascript");

  private Assets() {}

  /** Each file by its path in an address. */
  static Map<String, Reply> readAll() {
    Map<String, Reply> files = new HashMap<>();
    for (String name : OWN) {
      String path = name.equals("index.html") ? "/" : "/" + name;
      files.put(path, read(name, Assets.class.getResourceAsStream(name)));
    }
    for (String name : List.of("uPlot.iife.min.js", "uPlot.min.css")) {
      // On the module path, only the class loader finds a file of another jar.
      files.put(
          "/" + name, read(name, Assets.class.getClassLoader().getResourceAsStream(UPLOT + name)));
    }
    return Map.copyOf(files);
  }

  private static Reply read(String name, @Nullable InputStream stream) {
    if (stream == null) {
      throw new PrimacyException("the explorer's file " + name + " is missing from its jars");
    }
    try (stream) {
      String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain");
      return new Reply(type, new String(stream.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new PrimacyException("cannot read the explorer's file " + name, e);
    }
  }
}
