package dev.primacy.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListenCommandTest {
  private final InputStream standardInput = System.in;
  @TempDir Path folder;

  @AfterEach
  void restoreStandardInput() {
    System.setIn(standardInput);
  }

  @Test
  void givesEachInputItsWordsInOrder() {
    JsonNode results = Run.of("listen --json", "D * G ZH K AE T", "_").json().get("results");
    assertThat(results.findValuesAsText("input")).containsExactly("D * G ZH K AE T", "_");
    JsonNode words = results.get(0).get("words");
    assertThat(words.findValuesAsText("word")).containsExactly("dog", "null", "cat");
    assertThat(words.findValuesAsText("percept")).containsExactly("D AO G", "ZH", "K AE T");
    assertThat(words.get(1).get("phonemes").isNull()).isTrue();
    assertThat(words.findValues("time")).map(JsonNode::asDouble).isSorted().allMatch(t -> t > 6);
    assertThat(results.get(1).get("words")).isEmpty();
  }

  @Test
  void printsAWordBeforeStandardInputEnds() {
    var out = new StringWriter();
    List<String> printedAtTheEnd = new ArrayList<>();
    var end =
        new InputStream() {
          @Override
          public int read() {
            printedAtTheEnd.add(out.toString());
            return -1;
          }

          @Override
          public int read(byte[] bytes, int from, int length) {
            return read();
          }
        };
    System.setIn(new SequenceInputStream(bytes("\uFEFFD AO G _ _\r\nK AE\tT"), end));
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(out), "listen", "-")).isZero();
    assertThat(printedAtTheEnd.get(0)).contains("dog").doesNotContain("cat");
    assertThat(out.toString()).hasLineCount(2).contains("cat");
  }

  @Test
  void standardInputGivesTheSameJson() {
    System.setIn(bytes("D AO G\nK AE T\n"));
    assertThat(Run.of("listen --json -").json())
        .isEqualTo(Run.of("listen --json", "D AO G K AE T").json());
  }

  @Test
  void takesFrequenciesFromTheLexicon() throws IOException {
    String table = "word,pronunciation,frequency\nbat,B AE T,3\ncat,K AE T,90\n";
    Path file = Files.writeString(folder.resolve("words.csv"), table);
    assertThat(Run.of("listen --lexicon", file, "* AE T").text()).contains("cat   K AE T");
    assertThat(Run.of("listen --set phi=0 --lexicon", file, "* AE T").text()).contains("  * AE T");
  }

  @Test
  void savesTheWordsAndTheirRivals() throws IOException {
    Path plot = folder.resolve("words.svg");
    Path csv = folder.resolve("words.csv");
    Run.of("listen", "M AY S EH L F", "ZH", "_", "--plot", plot, "--csv", csv).text();
    assertThat(plot).content().contains(">myself<", ">self@2<", ">[ZH]<");
    assertThat(Files.readAllLines(csv)).hasSize(3).element(2).asString().startsWith("ZH,,,ZH,");
  }

  @Test
  void tracesChosenWords() throws IOException {
    Path csv = folder.resolve("course.csv");
    JsonNode cells =
        Run.of("listen --json --trace dog@2,door@2 --csv", csv, "M AY D AO G").json().get("cells");
    assertThat(cells.get(0).get("recognitionTime").asDouble()).isBetween(4.0, 4.5);
    assertThat(cells.get(1).get("recognitionTime").isNull()).isTrue();
    assertThat(Files.readAllLines(csv).get(0))
        .isEqualTo("time,c dog@2,c door@2,share dog@2,share door@2");
  }

  @Test
  void refusesBadInput() {
    assertThat(Run.of("listen", "K Q").refusal()).contains("unknown symbol 'Q'");
    assertThat(Run.of("listen", "").refusal()).contains("the input is empty");
    assertThat(Run.of("listen - K").refusal()).contains("the only INPUT");
    assertThat(Run.of("listen --lexicon - -").refusal()).contains("both the lexicon and");
    assertThat(Run.of("listen --trace cow K").refusal()).contains("'cow'");
    assertThat(Run.of("listen --set banks=10,d=20", "ZH ".repeat(11)).refusal())
        .contains("the working memory is full");
    System.setIn(bytes(" \n"));
    assertThat(Run.of("listen -").refusal()).contains("standard input is empty");
    System.setIn(bytes("K".repeat(20_000)));
    assertThat(Run.of("listen -").refusal()).contains("without a blank");
    System.setIn(new ByteArrayInputStream("K AE T".getBytes(UTF_16)));
    assertThat(Run.of("listen -").refusal()).contains("not UTF-8");
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
