package dev.primacy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a checkout of its own, with scripts that stand in for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String BUILD = "echo built; echo jar > examples/cli/target/primacy.jar";

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void setUp() throws IOException {
    checkout = folder.resolve("my checkout");
    script(checkout.resolve("primacy"), Files.readString(Path.of("../../primacy")));
    script(checkout.resolve("pom.xml"), "");
    script(checkout.resolve("core/kernel/src/main/java/A.java"), "");
    script(checkout.resolve("models/store/src/test/java/ATest.java"), "");
    tool("java", "printf '[%s]' \"$@\"");
    tool("javac", "echo javac 17.0.2");
    tool("mvn", BUILD);
    Files.createSymbolicLink(folder.resolve("link"), checkout.resolve("primacy"));
  }

  @Test
  void itBuildsOnceAndPassesItsArgumentsOn() throws Exception {
    Run first = launch();
    assertThat(first.text()).contains("[-Xmx1g][-Da=*][-jar]").endsWith("primacy.jar][1 * 3]");
    assertThat(first.err()).contains("built");
    assertThat(launch()).isEqualTo(new Run(0, first.out(), ""));
  }

  @Test
  void onlyAChangedMainSourceMakesItBuildAgain() throws Exception {
    launch().text();
    FileTime later = FileTime.fromMillis(System.currentTimeMillis() + 60_000);
    Files.setLastModifiedTime(checkout.resolve("models/store/src/test/java/ATest.java"), later);
    assertThat(launch().err()).isEmpty();
    Files.setLastModifiedTime(checkout.resolve("core/kernel/src/main/java/A.java"), later);
    assertThat(launch().err()).contains("built");
  }

  @Test
  void theJarOfAFailedBuildIsNeverRun() throws Exception {
    tool("mvn", BUILD + "; exit 1");
    assertThat(launch().status()).isEqualTo(1);
    assertThat(launch().err()).contains("the build failed");
  }

  @Test
  void anOldOrMissingJdkIsNamed() throws Exception {
    tool("javac", "echo javac 11.0.2");
    assertThat(launch().err()).contains("version 17 or later");
    Files.delete(folder.resolve("the jdk/bin/java"));
    assertThat(launch().err()).contains("has no bin/java");
  }

  private Run launch() throws IOException, InterruptedException {
    var builder = new ProcessBuilder("./link", "1 * 3").directory(folder.toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("the jdk").toString());
    builder.environment().put("JAVA_OPTS", "-Xmx1g -Da=*");
    builder.environment().merge("PATH", folder + "/the jdk/bin", (old, own) -> own + ":" + old);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private void tool(String name, String body) throws IOException {
    script(folder.resolve("the jdk/bin/" + name), "#!/bin/sh\n" + body + "\n");
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
