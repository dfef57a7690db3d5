package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Fields.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.lexicon.Lexicon;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldFileTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1.field");

  @TempDir Path folder;

  @Test
  void aSavedFieldRecognizesAndLearnsTheSame() {
    MaskingField fresh = Fields.unbalanced(3).set("L", 80).build();
    Learner learner = fresh.supervisedLearner();
    learner.learn(fresh.lists().subList(0, 12), 2);
    for (MaskingField field :
        List.of(learner.field(), MaskingField.ofWords(Lexicon.builtIn().sample(20, 1)).build())) {
      field.save(folder.resolve("saved"));
      MaskingField loaded = MaskingField.load(folder.resolve("saved"));
      assertThat(loaded.chunks()).isEqualTo(field.chunks());
      assertThat(loaded.parameters()).isEqualTo(field.parameters());
      assertThat(loaded.recognizeAll(field.lists(), Parallel.threads(1)))
          .isEqualTo(field.recognizeAll(field.lists(), Parallel.threads(1)));
      assertThat(loaded.supervisedLearner().learn(field.lists(), 1))
          .isEqualTo(field.supervisedLearner().learn(field.lists(), 1));
    }
  }

  @Test
  void opensFormat1() {
    MaskingField field = MaskingField.load(FIXTURE);
    assertThat(field.isDeferred()).isTrue();
    assertThat(field.parameters().get("L")).isEqualTo(80);
    assertThat(field.recognize(list("T UW")).winner().orElseThrow().words())
        .containsExactly("two", "too");
  }

  @Test
  void refusesAFileThatIsCutOff() throws IOException {
    Path file = Files.write(folder.resolve("cut"), Arrays.copyOf(Files.readAllBytes(FIXTURE), 300));
    assertThatThrownBy(() -> MaskingField.load(file)).hasMessageContaining("cut off");
  }

  @Property(seed = "5", tries = 80)
  void damageBehindAValidChecksumGivesAFieldOrAClearError(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    byte[] bytes = Files.readAllBytes(FIXTURE);
    int end = bytes.length - Integer.BYTES;
    bytes[random.nextInt(end)] = (byte) random.nextInt();
    var crc = new CRC32();
    crc.update(bytes, 0, end);
    ByteBuffer.wrap(bytes).putInt(end, (int) crc.getValue());
    Path file = Files.write(Files.createTempFile("damaged", ".field"), bytes);
    try {
      assertThat(MaskingField.load(file).size()).isPositive();
    } catch (PrimacyException e) {
      assertThat(e.getMessage()).contains(file.toString()).hasLineCount(1);
    } finally {
      Files.delete(file);
    }
  }
}
