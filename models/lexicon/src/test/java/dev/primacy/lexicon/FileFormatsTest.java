package dev.primacy.lexicon;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileFormatsTest {
  private static final String CMUDICT =
      """
      ;;; an old-style comment
      cat K AE1 T # a pet

      either IY1 DH ER0
      either(2)  AY1 DH ER0
      """;

  @TempDir Path folder;

  @Test
  void readsCmudictHoweverItWasSaved() throws IOException {
    List<Entry> expected =
        Lexicon.builder()
            .add("cat", "K AE T")
            .add("either", "IY DH ER")
            .add("either", "AY DH ER")
            .build()
            .entries();
    for (byte[] content :
        List.of(
            CMUDICT.getBytes(UTF_8),
            CMUDICT.replace("\n", "\r\n").getBytes(UTF_16),
            ("My words\n" + CMUDICT).getBytes(UTF_8),
            "word;sounds\ncat;K AE T;\n;;\neither,iy dh er\n\"either\",\"AY DH ER\""
                .getBytes(UTF_8))) {
      assertThat(Lexicon.read(Files.write(folder.resolve("a.xml"), content)).entries())
          .isEqualTo(expected);
    }
    assertThat(Lexicon.read(gzip(CMUDICT)).entries()).isEqualTo(expected);
  }

  @Test
  void keepsPunctuationInWordsAndDigitsInOwnSymbols() {
    assertThat(Lexicon.of(",COMMA K AA1 M AH0", "\"QUOTE K W OW1 T", "<b>&\" B IY1").entries())
        .extracting(Entry::word)
        .containsExactly(",COMMA", "\"QUOTE", "<b>&\"");
    assertThat(Lexicon.of("<b>&\" B IY1").entries().get(0).word()).isEqualTo("<b>&\"");
    assertThat(Lexicon.of("first 1 2 P1", "second 1 4").symbols())
        .containsExactly("1", "2", "4", "P1");
  }

  @Test
  void readsTiskWithOneCharacterForEachPhoneme() {
    assertThat(Lexicon.of("Sip\r\nsip \r\n\r\n^s").entries())
        .extracting(Entry::pronunciation)
        .containsExactly("S i p", "s i p", "^ s");
  }

  @Test
  void readsJtraceWithPaddingSilenceAndDuplicates() {
    List<Entry> entries =
        Lexicon.of(
                "",
                "<lexicon xmlns='urn:example'>",
                "<lexeme><phonology> kap </phonology><frequency> 22 </frequency></lexeme>",
                "<lexeme><phonology>-</phonology><frequency>1000</frequency></lexeme>",
                "<lexeme><phonology>-S^t-</phonology></lexeme>",
                "<lexeme><frequency>0.5</frequency><phonology>kap</phonology></lexeme>",
                "</lexicon>")
            .entries();
    assertThat(entries).extracting(Entry::pronunciation).containsExactly("k a p", "S ^ t");
    assertThat(entries.get(0).frequency()).hasValue(22.5);
    assertThat(entries.get(1).frequency()).isEmpty();
  }

  @Test
  void followsADeclaredEncodingAndComposesAccents() throws IOException {
    String xml =
        "<?xml version='1.0' encoding='%s'?><lexicon><lexeme><phonology>да</phonology></lexeme></lexicon>";
    Path file = folder.resolve("declared.xml");
    Files.write(file, xml.formatted("windows-1251").getBytes("windows-1251"));
    assertThat(Lexicon.read(file).symbols()).containsExactly("а", "д");
    Files.write(file, xml.formatted("UTF-8").getBytes("windows-1251"));
    assertThatThrownBy(() -> Lexicon.read(file)).hasMessageContaining("is not UTF-8 text");
    assertThat(Lexicon.of("ne\u0301").symbols()).containsExactly("n", "é");
  }

  @Test
  void xmlOpensNoOtherFile() throws IOException {
    String entity = Files.writeString(folder.resolve("entity.txt"), "kat").toUri().toString();
    String broken = Files.writeString(folder.resolve("broken.xsd"), "<<<").toUri().toString();
    String body = "><lexeme><phonology>%s</phonology></lexeme></lexicon>";
    assertRefused(
        "line 1: a DOCTYPE",
        "<!DOCTYPE lexicon [<!ENTITY e SYSTEM '" + entity + "'>]><lexicon" + body.formatted("&e;"));
    assertRefused(
        "line 1: a DOCTYPE",
        "<!DOCTYPE lexicon SYSTEM '" + broken + "'><lexicon" + body.formatted("a"));
    // Opening this schema would fail the parse.
    Lexicon lexicon =
        Lexicon.of(
            "<lexicon xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'",
            "xsi:noNamespaceSchemaLocation='" + broken + "'" + body.formatted("ab"));
    assertThat(lexicon.symbols()).containsExactly("a", "b");
  }

  @Test
  void reportsABadLineByNumber() {
    assertRefused("line 3: 'dog' has no phonemes", "cat K AE T", "", "dog");
    assertRefused("line 1: 'dog' has no phonemes", "dog", "cat K AE T");
    assertRefused("line 2: 'AO7' is not an ARPAbet", "cat K AE T", "dog D AO7 G");
    assertRefused("line 3: expected one word", "kat", "bat", "d a g");
    assertRefused("line 3: the XML is not well-formed", "", "<lexicon>", "<lexeme></lexicon>");
    assertRefused("line 2: a <lexeme> has no phonemes", "<lexicon>", "<lexeme/>", "</lexicon>");
    assertRefused("line 2: the frequency '1,5'", "<lexicon><lexeme>", "<frequency>1,5</frequency>");
    assertRefused("holds no words", "# nothing");
    assertRefused("holds no words", "<html></html>");
  }

  @Test
  void refusesInputPastTheLimits() throws IOException {
    Path large = gzip("a".repeat(17 << 20));
    assertThatThrownBy(() -> Lexicon.read(large)).hasMessageContaining("limit of 16777216 bytes");
    assertRefused("line 1: longer than the limit", "a".repeat(2001));
    assertRefused("from 1 to 100, but is 101", "a".repeat(101));
    assertRefused("depth", "<lexicon>" + "<a>".repeat(40));
    Lexicon.Builder full = Lexicon.builder();
    List<String> sound = List.of("a");
    for (int i = 0; i < 500_000; i++) {
      full.add("a", sound);
    }
    assertThatThrownBy(() -> full.add("a", sound)).hasMessageContaining("at most 500000 words");
  }

  private Path gzip(String text) throws IOException {
    Path file = folder.resolve("packed");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(UTF_8));
    }
    return file;
  }

  private static void assertRefused(String message, String... lines) {
    assertThatThrownBy(() -> Lexicon.of(lines))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining(message);
  }
}
