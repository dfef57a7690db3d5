package dev.primacy.tutorials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Finds every tutorial and runs it. */
class TutorialsTest {
  private static final String SOURCES = "examples/tutorials/src/main/java/dev/primacy/tutorials";

  static Stream<String> tutorials() {
    return Checkout.files(SOURCES, ".java").stream()
        .filter(source -> Checkout.read(source).contains("static void main("))
        // These never end, so ExploringTest runs them.
        .filter(source -> !Checkout.read(source).contains("Explorer.start("))
        .map(source -> source.getFileName().toString().replace(".java", ""));
  }

  @ParameterizedTest
  @MethodSource("tutorials")
  void runsAndShowsSomething(String name, @TempDir Path scratch) throws Exception {
    var printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Class.forName("dev.primacy.tutorials." + name)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {scratch.toString()});
    } finally {
      System.setOut(console);
    }
    assertThat(printed.size() + scratch.toFile().list().length)
        .as("what %s printed or saved", name)
        .isPositive();
  }

  @ParameterizedTest
  @MethodSource("tutorials")
  void needsNoArgument(String name) {
    String source = Checkout.read(Checkout.ROOT.resolve(SOURCES).resolve(name + ".java"));
    assertThat(source.contains("args[") && !source.contains("args.length"))
        .as("%s reads an argument that may be missing; use Output.folder(args)", name)
        .isFalse();
  }
}
