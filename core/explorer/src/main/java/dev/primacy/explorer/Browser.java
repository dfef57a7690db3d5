package dev.primacy.explorer;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** Opens an address as the desktop would. AWT's {@code Desktop} cannot, in a headless JVM. */
final class Browser {
  private Browser() {}

  static boolean open(URI address) {
    List<String> command = command(System.getProperty("os.name", ""), System.getenv(), address);
    if (command.isEmpty()) {
      return false;
    }
    try {
      new ProcessBuilder(command)
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Empty where there is no screen, since xdg-open would then start a browser for terminals. */
  static List<String> command(String system, Map<String, String> environment, URI address) {
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler", address.toString());
    }
    if (system.startsWith("Mac")) {
      return List.of("open", address.toString());
    }
    boolean screen =
        !environment.getOrDefault("DISPLAY", "").isEmpty()
            || !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    return screen ? List.of("xdg-open", address.toString()) : List.of();
  }
}
