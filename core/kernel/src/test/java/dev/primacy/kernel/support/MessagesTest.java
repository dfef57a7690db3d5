package dev.primacy.kernel.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The words for numbers and for failures of files. */
class MessagesTest {
  @Test
  void numbers() {
    assertThat(Numbers.text(1e12)).isEqualTo("1e12");
    assertThat(Numbers.text(1e11)).isEqualTo("100000000000");
    assertThat(Numbers.fixed(1234.567, 2)).isEqualTo("1234.57");
  }

  @Test
  void failuresOfFiles() {
    assertThat(reasonFor(new AccessDeniedException("f"))).endsWith("f: permission denied");
    assertThat(reasonFor(new FileSystemException("g", null, "full"))).endsWith("f: full");
    assertThat(reasonFor(new IOException("broken"))).isEqualTo("cannot write f: broken");
  }

  private static String reasonFor(IOException cause) {
    return FileErrors.cannot("write", Path.of("f"), cause).getMessage();
  }
}
