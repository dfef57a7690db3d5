package dev.primacy.cli.views;

import static java.util.stream.Collectors.joining;

import dev.primacy.explorer.Code;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the program and the command that repeat a run. */
final class Recipes {
  private Recipes() {}

  /** A whole source file, which imports the given types and {@code Path}. */
  static String program(String body, Class<?>... used) {
    String imports =
        Stream.concat(Stream.of(used), Stream.of(Path.class))
            .map(type -> "import " + type.getCanonicalName() + ";\n")
            .sorted()
            .collect(joining());
    return """
        // Save as Explored.java, and run: java -cp examples/cli/target/primacy.jar Explored.java
        %s
        public class Explored {
          public static void main(String[] args) {
        %s  }
        }
        """
        .formatted(imports, body.indent(4).replaceAll("(?m)^ +$", ""));
  }

  /** The calls that take a builder from its defaults to the model. */
  static String built(Map<String, Double> changed) {
    Stream<String> calls =
        changed.entrySet().stream()
            .map(e -> ".set(" + Code.literal(e.getKey()) + ", " + Code.literal(e.getValue()) + ")");
    String before = changed.isEmpty() ? "" : "\n    ";
    return Stream.concat(calls, Stream.of(".build()"))
        .map(call -> before + call)
        .collect(joining());
  }

  static String listOf(List<String> items) {
    return items.stream().map(Code::literal).collect(joining(", ", "List.of(", ")"));
  }

  /** The words of a command: options that hold no typed text, the settings, and the arguments. */
  static List<String> command(String options, Map<String, Double> changed, List<String> arguments) {
    List<String> words = new ArrayList<>(List.of(("./primacy " + options).split(" ", -1)));
    if (!changed.isEmpty()) {
      words.add("--set");
      words.add(
          changed.entrySet().stream()
              .map(e -> e.getKey() + "=" + Code.literal(e.getValue()))
              .collect(joining(",")));
    }
    if (arguments.stream().anyMatch(argument -> argument.startsWith("-"))) {
      words.add("--");
    }
    words.addAll(arguments);
    return words;
  }
}
