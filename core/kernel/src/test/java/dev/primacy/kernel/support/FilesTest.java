package dev.primacy.kernel.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void textReadsTheSameInEveryEncoding(String encoding) {
    Charset charset = Charset.forName(encoding);
    for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
      byte[] bytes = (mark + "café;1\r\nnaïve;2\rend\n").getBytes(charset);
      assertThat(TextFiles.decode(bytes, "sample")).isEqualTo("café;1\nnaïve;2\nend\n");
      assertThat(TextFiles.lines(bytes, "sample", 8)).containsExactly("café;1", "naïve;2", "end");
      assertThat(TextFiles.isLegacy(bytes, "sample")).isEqualTo(!encoding.startsWith("UTF"));
    }
  }

  @Test
  void mixedEncodingsAreRefusedWithTheLine() {
    byte[] bytes = "café\nna?ve\n".getBytes(UTF_8);
    bytes[8] = (byte) 0xef;
    assertThatThrownBy(() -> TextFiles.decode(bytes, "sample")).hasMessageContaining("line 2");
  }

  @Test
  void gzipIsUnpackedUpToTheLimit() throws IOException {
    Path file = folder.resolve("packed");
    try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("a".repeat(5000).getBytes(UTF_8));
    }
    assertThat(TextFiles.read(file, 5000)).hasSize(5000);
    assertThatThrownBy(() -> TextFiles.read(file, 4999)).hasMessageContaining("limit of 4999");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 20));
    assertThatThrownBy(() -> TextFiles.read(file, 5000)).hasMessageContaining("cut-off gzip");
  }

  @Test
  void errorsNameTheFileAndTheCause() {
    assertThatThrownBy(() -> TextFiles.read(folder.resolve("absent"), 9))
        .hasMessageContainingAll("absent", "no such file");
    assertThatThrownBy(() -> TextFiles.read(folder, 1 << 20)).hasMessageContaining("folder");
    assertThatThrownBy(() -> AtomicFiles.writeText(folder, "")).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFiles.decode(new byte[] {'P', 'K', 3, 4, 0, 0, 9, 9}, "book.xlsx"))
        .hasMessageContaining("book.xlsx is not a text file");
  }

  @Test
  void aFailedSaveLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = folder.resolve("result");
    AtomicFiles.writeText(file, "earlier");
    AtomicFiles.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> AtomicFiles.write(file, failing)).hasMessageContaining("disk full");
    assertThat(file).hasContent("earlier");
    try (var files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
  }

  /** Writes half a file, says so, and waits to be killed. */
  static final class HalfSave {
    public static void main(String[] arguments) {
      SaveFormat.of("sample", 1, 1 << 20)
          .save(
              Path.of(arguments[0]),
              out -> {
                out.write(new byte[100_000]);
                out.flush();
                System.out.println("halfway");
                LockSupport.parkNanos(60_000_000_000L);
              });
    }
  }

  @Test
  void aProcessKilledDuringASaveLeavesTheEarlierFileWhole() throws Exception {
    Path file = folder.resolve("result");
    var format = SaveFormat.of("sample", 1, 1 << 20);
    format.save(file, out -> out.writeUTF("earlier"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process saver =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                HalfSave.class.getName(),
                file.toString())
            .start();
    assertThat(saver.inputReader(UTF_8).readLine()).isEqualTo("halfway");
    saver.destroyForcibly().waitFor();
    assertThat(format.<String>load(file, (in, version) -> DataInputStream.readUTF(in)))
        .isEqualTo("earlier");
  }

  @Test
  void aFileFromALaterReleaseIsRefused() {
    Path file = folder.resolve("later");
    SaveFormat.of("sample", 2, 99).save(file, out -> out.writeInt(7));
    assertThatThrownBy(
            () -> SaveFormat.of("sample", 1, 99).load(file, (in, version) -> in.readInt()))
        .hasMessageContainingAll("format 2", "up to 1");
  }

  @Test
  void anInterruptNeitherStopsASaveNorIsLost() throws IOException {
    Path file = folder.resolve("result");
    AtomicFiles.Content interruptedMidway =
        out -> {
          Thread.currentThread().interrupt();
          out.write(new byte[100_000]);
        };
    try {
      AtomicFiles.write(file, interruptedMidway);
      assertThat(Files.size(file)).isEqualTo(100_000);
      SaveFormat format = SaveFormat.of("sample", 1, 100);
      format.save(file, out -> out.writeInt(7));
      assertThat(format.<Integer>load(file, (in, version) -> in.readInt())).isEqualTo(7);
      assertThat(Thread.currentThread().isInterrupted()).isTrue();
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDanglingLinkIsFollowedAndALoopRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("absent"));
    AtomicFiles.writeText(link, "text");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("absent")).hasContent("text");
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> AtomicFiles.writeText(loop, "")).hasMessageContaining("loop");
  }

  @Test
  void aStreamIsReadThroughEveryGzipMember() throws IOException {
    var packed = new ByteArrayOutputStream();
    for (String member : List.of("one ", "two")) {
      try (var out = new GZIPOutputStream(packed)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    var trickle =
        new ByteArrayInputStream(packed.toByteArray()) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, Math.min(length, 1));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    assertThat(TextFiles.bytes(trickle, "the pipe", 100)).asString(UTF_8).isEqualTo("one two");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+a", "-a", "@x", " =1", "'=1"})
  void formulasAreGuardedReversibly(String text) {
    assertThat(CsvFiles.line(List.of(text, -1.5, "-2"))).isEqualTo("'" + text + ",-1.5,-2");
    assertThat(CsvFiles.unguard("'" + text)).isEqualTo(text);
    assertThat(CsvFiles.unguard("'tis")).isEqualTo("'tis");
  }
}
