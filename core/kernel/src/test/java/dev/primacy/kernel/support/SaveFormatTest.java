package dev.primacy.kernel.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveFormatTest {
  // The line "primacy k", a version and a checksum.
  private static final int ENVELOPE = 18;

  @TempDir Path folder;

  @Test
  void aFileMayReachItsLimitButNotPassIt() {
    Path file = folder.resolve("file");
    SaveFormat format = SaveFormat.of("k", 1, ENVELOPE + 1);
    format.save(file, out -> out.writeByte(7));
    assertThatThrownBy(() -> format.save(file, out -> out.writeShort(8)))
        .hasMessageContaining("past the limit of 19 bytes");
    assertThat(format.<Byte>load(file, (in, version) -> in.readByte())).isEqualTo((byte) 7);
    assertThatThrownBy(() -> SaveFormat.of("k", 1, ENVELOPE).load(file, (in, v) -> in.readByte()))
        .hasMessageContaining("past the limit of 18 bytes");
  }

  @Test
  void aPayloadMayBeEmpty() {
    SaveFormat format = SaveFormat.of("k", 3, 100);
    format.save(folder.resolve("file"), out -> {});
    assertThat(format.<Integer>load(folder.resolve("file"), (in, version) -> version)).isEqualTo(3);
  }

  @Test
  void aCountMustFitTheRestOfTheFile() throws IOException {
    byte[] bytes = {0, 0, 0, 2, 1, 1, 1, 1};
    assertThat(SaveFormat.readCount(stream(bytes), 2)).isEqualTo(2);
    assertThatThrownBy(() -> SaveFormat.readCount(stream(bytes), 3)).hasMessageContaining("of 2");
  }

  private static DataInputStream stream(byte[] bytes) {
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }
}
