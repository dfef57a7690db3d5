package dev.primacy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.kernel.support.AtomicFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What shows only in a process of its own: pipes, descriptors, signals and a 256 MB heap. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ProcessTest {
  private static final String TABLE = "r1,r2,r3\n1,2,3\n1,3,2\n";
  private static final String PSIFR = "subject,list,trial_type,position,item\n";

  @TempDir Path folder;

  /** Begins a save, says so, and never ends it. */
  static final class EndlessSave {
    private EndlessSave() {}

    public static void main(String[] args) {
      AtomicFiles.write(
          Path.of(args[0]),
          out -> {
            System.out.println("saving");
            LockSupport.parkNanos(TimeUnit.MINUTES.toNanos(1));
          });
    }
  }

  @Test
  void pipesAreReadAndStandardOutputIsAppendedTo() throws Exception {
    Files.writeString(folder.resolve("log"), "earlier\n");
    Files.writeString(folder.resolve("table"), TABLE);
    shell("cat table | primacy score /dev/stdin --csv /dev/stdout >> log");
    assertThat(Files.readString(folder.resolve("log")))
        .startsWith("earlier\ngroup,measure")
        .contains("\nSerial recall: 2 lists");
  }

  @Test
  void aLexiconAndAFieldMayComeThroughNamedPipes() throws Exception {
    shell("mkfifo pipe");
    Path pipe = folder.resolve("pipe");
    Path field = folder.resolve("field");
    Files.writeString(folder.resolve("words"), "cat K AE T\n");
    Process words = start("cat words > pipe");
    assertThat(Run.of("chunk recognize --all --lexicon", pipe, "--save", field).text())
        .contains("cat");
    assertThat(words.waitFor()).isZero();
    Process saved = start("cat field > pipe");
    assertThat(Run.of("chunk recognize --all --load", pipe).text()).contains("cat");
    assertThat(saved.waitFor()).isZero();
  }

  @Test
  void skippedPositionsAndLongLinesAreRefused() throws IOException {
    write(PSIFR, 600, i -> "1," + i + ",study,1,a\n1," + i + ",recall,10000,a\n");
    assertThat(Run.of("score --task serial", folder.resolve("data")).refusal())
        .contains("limit of 5000000");
    write("", 1, i -> "1 ".repeat(100_000));
    assertThat(Run.of("score", folder.resolve("data")).refusal())
        .contains("limit of 100000 characters");
  }

  @Test
  void aDashIsStandardInput() {
    InputStream before = System.in;
    try {
      System.setIn(new ByteArrayInputStream(TABLE.getBytes(UTF_8)));
      assertThat(Run.of("score -").text()).contains("2 lists of 3");
      System.setIn(new ByteArrayInputStream("cat K AE T\ndog\n".getBytes(UTF_8)));
      assertThat(Run.of("chunk recognize --all --lexicon -").refusal())
          .contains("standard input, line 2");
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void terminationLeavesNoDraft() throws Exception {
    Path file = Files.writeString(folder.resolve("result"), "earlier");
    Process save = start("exec " + java(EndlessSave.class.getName()) + " result");
    assertThat(save.inputReader(UTF_8).readLine()).isEqualTo("saving");
    assertThat(folder.toFile().list()).hasSize(2);
    save.destroy();
    save.waitFor();
    assertThat(folder.toFile().list()).containsExactly("result");
    assertThat(file).hasContent("earlier");
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void skippedPositionsAreLimitedInASmallHeap() throws Exception {
    write(PSIFR, 14_000, i -> "1," + i + ",study,1,a\n1," + i + ",recall,10000,a\n");
    assertThat(shell("! primacy score data --task serial"))
        .contains("limit of 5000000 output positions");
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void otherLimitsHoldInASmallHeap() throws Exception {
    write("", 63, i -> "1 ".repeat(1 << 19));
    assertThat(shell("! primacy score data")).contains("limit of 100000 characters");
    write("subject,trial,r1,r2,r3\n", 1_000_001, i -> "1," + i + ",1,2,3\n");
    assertThat(shell("! primacy score data")).contains("limit of 1000000 lists");
    write(PSIFR, 1_000_001, i -> "1," + i + ",study,1,a\n");
    assertThat(shell("! primacy score data")).contains("limit of 1000000 lists");
    write("length,serpos,writtenSP\n", 1_000_001, i -> "1,1,1\n");
    assertThat(shell("! primacy score data")).contains("limit of 1000000 lists");
    write("", 500_001, i -> "w" + i + " " + String.join(" ", Integer.toString(i).split("")) + "\n");
    assertThat(shell("! primacy chunk recognize --all --lexicon data"))
        .contains("at most 500000 words");
  }

  @ParameterizedTest
  @CsvSource({
    "xl/sharedStrings.xml, <si><t>a</t></si>, 16777216",
    "xl/worksheets/sheet1.xml, <row></row>, 67108864"
  })
  void aWorkbookIsMeasuredBeforeItIsParsed(String part, String element, String limit)
      throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry(part));
      byte[] block = element.repeat(100_000).getBytes(UTF_8);
      for (long size = 0; size <= Long.parseLong(limit); size += block.length) {
        zip.write(block);
      }
    }
    assertThat(Run.of("score", file).refusal()).contains("limit of " + limit);
  }

  private void write(String header, int count, IntFunction<String> text) throws IOException {
    try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("data")))) {
      out.write(
          IntStream.range(0, count)
              .mapToObj(text)
              .collect(Collectors.joining("", header, ""))
              .getBytes(UTF_8));
    }
  }

  /** What a script prints, which must succeed. */
  private String shell(String script) throws IOException, InterruptedException {
    Process process = start(script.replace("primacy", java(Main.class.getName())));
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private Process start(String script) throws IOException {
    var builder =
        new ProcessBuilder("sh", "-c", script).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return builder.start();
  }

  private static String java(String main) {
    return "'"
        + Path.of(System.getProperty("java.home"), "bin", "java")
        + "' -Xmx256m -XX:TieredStopAtLevel=1 '"
        + main
        + "'";
  }
}
