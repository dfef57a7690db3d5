package dev.primacy.tutorials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunningSpeechTest {
  @Test
  void printsWhatItsCommentsSay(@TempDir Path folder) {
    var printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      RunningSpeech.main(new String[] {folder.toString()});
    } finally {
      System.setOut(console);
    }
    assertThat(printed.toString(UTF_8).lines())
        .containsExactly(
            "[myself, stop]",
            "[D, IH, L, IH, V, ER, IY]",
            "[]",
            "[big]",
            "[dog, sleep]",
            "[]",
            "Recognized at 3.5");
    assertThat(folder.resolve("shares.csv")).content().startsWith("time,cat,candle,bat,dog");
  }
}
