package dev.primacy.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DamagedFilesTest {
  private static final List<String> SAMPLES =
      List.of(
          "cat K AE1 T # pet\n\"dog\",\"D AO1 G\"\ndog(2) D AA1 G\n",
          "kat\r\nS^t\r\nbab",
          """
          <?xml version="1.0" encoding="UTF-8"?>
          <lexicon xmlns='urn:example'><!-- words -->
          <lexeme><phonology>kat</phonology><frequency>2.5</frequency></lexeme>
          <lexeme><phonology>S&#94;t</phonology></lexeme></lexicon>
          """);

  @Property(seed = "3", tries = 600)
  void damageGivesUsableWordsOrAOneLineError(
      @ForAll @IntRange(max = 2) int sample, @ForAll long seed, @ForAll boolean cutOff)
      throws IOException {
    Random random = new Random(seed);
    byte[] bytes = SAMPLES.get(sample).getBytes(UTF_8);
    for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
    }
    Path file = Files.createTempFile("damaged", ".dict");
    try {
      Files.write(file, cutOff ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      Lexicon lexicon = Lexicon.read(file);
      assertThat(lexicon.entries())
          .isNotEmpty()
          .allMatch(entry -> lexicon.symbols().containsAll(entry.phonemes()));
    } catch (PrimacyException e) {
      assertThat(e.getMessage()).startsWith(file.toString()).hasLineCount(1);
    } finally {
      Files.delete(file);
    }
  }
}
