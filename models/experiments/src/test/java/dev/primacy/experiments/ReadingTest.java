package dev.primacy.experiments;

import static dev.primacy.experiments.Trial.INTRUSION;
import static dev.primacy.experiments.Trial.OMISSION;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingTest {
  @TempDir Path folder;

  @Test
  void readsEachLayout() {
    assertThat(responses(read(Samples.PSIFR)))
        .containsExactly(new int[] {1, 2, INTRUSION}, new int[] {2, 0, 2});
    assertThat(responses(read(Samples.LINES, length(5))))
        .containsExactly(
            new int[] {4, 3, 0, INTRUSION}, new int[] {3, 4}, new int[] {1, 4, 4, 0, 2});
    assertThat(responses(read(Samples.SERIAL).where("condition", "Noise")))
        .containsExactly(new int[] {0, 2, 1}, new int[] {1, 1, OMISSION, 3});
    assertThat(responses(read(Samples.TIMED, length(3)).where("subject", "8")))
        .containsExactly(new int[] {1, INTRUSION, 2});
    assertThat(responses(read(Samples.POOLED))).containsExactly(new int[] {2, INTRUSION});
    assertThat(responses(read(Samples.WORDS)))
        .containsExactly(new int[] {0, OMISSION, 2}, new int[] {0});
    assertThat(responses(read(Samples.WORDS, length(3).task(Task.FREE))))
        .containsExactly(new int[] {2, 0});
  }

  @Test
  void spreadsheetFormsReadLikeCleanFiles() {
    for (String clean : List.of(Samples.PSIFR, Samples.SERIAL)) {
      String hash = read(clean).hash();
      String semicolons = clean.replaceAll(",(?! )", ";").replace('.', ',');
      for (String form :
          List.of(
              "\uFEFF" + clean.replace("\n", "\r\n"),
              semicolons,
              "sep=;\n" + semicolons,
              clean.replaceAll(",(?! )", "\t"),
              clean.replaceAll(",(?! )", ", "),
              clean.toUpperCase(Locale.ROOT),
              "Experiment 2, spring term\n,,,,\n" + clean.replace("\n", ",,\n\n"),
              clean.replace(",1,", ",1.0,"))) {
        assertThat(read(form).hash()).as(form).isEqualTo(hash);
      }
      for (Charset charset : List.of(UTF_16, Charset.forName("windows-1252"))) {
        assertThat(RecallData.read(Samples.write(folder, clean.getBytes(charset))).hash())
            .isEqualTo(hash);
      }
    }
    assertThat(read("Recall of five words\n5;4;1;88;\n4;5;;;\n;;;;\n2;5;5;1;3\n", length(5)).hash())
        .isEqualTo(read(Samples.LINES, length(5)).hash());
  }

  @Test
  void takesAColumnMappingAndCodes() {
    var options =
        RecallReader.builder()
            .responseColumns("c,b")
            .subjectColumn("who")
            .omissionCodes("X")
            .intrusionCodes("-1");
    RecallData data = read("b,c,who\nx,2,Ann\n2,-1,Bo\n", options);
    assertThat(data.task()).isEqualTo(Task.SERIAL);
    assertThat(responses(data)).containsExactly(new int[] {1}, new int[] {INTRUSION, 1});
    assertThat(data.by("subject")).containsOnlyKeys("Ann", "Bo");
  }

  @Test
  void whateverIsLeftOutIsNoted() {
    assertThat(read("Pilot study\n2 1\n0\n\n3 7\n0\n", length(3)).notes())
        .contains(
            "rows above the data, left out: 1 (line 1)",
            "gaps between lists, not counted as empty lists: 1 (line 4)",
            "numbers above the list length, read as intrusions: 1 (line 5)",
            "a last line that holds only 0, left out: 1 (line 6)");
    RecallData table = read("1 2 3\n".repeat(150) + "1 2\n");
    assertThat(table.trials()).hasSize(150);
    assertThat(table.notes()).anyMatch(note -> note.endsWith("left out: 1 (line 151)"));
  }

  @Test
  void errorsNameTheLineAndTheCause() {
    assertRefused(
        Samples.PSIFR.replace("1,2,study,2", "1,2,study,two"),
        "line 9: position must be a whole number");
    assertRefused(
        Samples.PSIFR.replace("1,2,study,2", "1,2,study,1"), "line 9: line 8 has the same subject");
    assertRefused(
        Samples.PSIFR.replace("1,2,study,2", "1,2,stdy,2"),
        "line 9: trial_type must be study or recall");
    assertRefused(
        Samples.PSIFR.replace("1,2,recall,1", "1,3,recall,1"),
        "line 11: this list has no study rows");
    assertRefused(Samples.PSIFR.replace("piano", "\"piano"), "line 9: a quote opens");
    assertRefused(
        Samples.PSIFR.replace("position", "place"),
        "line 1: psifr's format needs one column 'position'");
    assertRefused(Samples.SERIAL.replace("-9", "?"), "line 3: '?' is not a study position");
    assertRefused(Samples.LINES, "give the length");
    assertRefused(Samples.POOLED + "7\t1\t2\t0\n", "line 6: the last record is cut off");
    assertRefused("\n \n", "is empty");
    assertRefused("1 ".repeat(60_000), "line 1: the line is past the limit");
    assertThatThrownBy(() -> read("1 9 10\n12 3\n11 10 2 4\n", length(8)))
        .hasMessageContaining("line 1: 9 is not a position in a list of 8");
  }

  @Test
  void paddedFreeRecallIsNotTakenForASerialTable() {
    RecallData data = read("1 2 3 0\n1 2 88 3\n", length(3));
    assertThat(data.task()).isEqualTo(Task.FREE);
    assertThat(data.score(Measure.RECALLED).value()).isEqualTo(3);
  }

  @Test
  void aSerialTableIsNotCutShortByItsLength() {
    assertThatThrownBy(
            () -> read("1 2 3 4 5 6\n1 3 2 4 6 5\n1 2 3 5 4 6\n1 2 3 4 5 6\n", length(5)))
        .hasMessageContaining("6 responses");
  }

  @Test
  void savedTrialsReadBackWithTheirTaskAndLabels() throws IOException {
    Path file = folder.resolve("saved.csv");
    for (Task task : Task.values()) {
      int[] responses =
          task == Task.SERIAL ? new int[] {2, OMISSION, INTRUSION} : new int[] {2, INTRUSION, 2};
      var saved =
          RecallData.of(
              task,
              List.of(
                  Trial.of(3, responses).with("subject", "=1+1").with("condition", "<b>&\""),
                  Trial.of(2).with("subject", "=1+1").with("condition", "b")));
      saved.saveCsv(file);
      assertThat(Files.readString(file)).contains("'=1+1,1,study,1,item1");
      RecallData read = RecallData.read(file);
      assertThat(read.hash()).isEqualTo(saved.hash());
      assertThat(read.by("condition")).containsOnlyKeys("<b>&\"", "b");
    }
  }

  @Test
  void opensFormatOneAndRefusesALaterOne() throws IOException {
    String text;
    try (var in = ReadingTest.class.getResourceAsStream("/format-1.trials.csv")) {
      text = new String(in.readAllBytes(), UTF_8);
    }
    assertThat(read(text).task()).isEqualTo(Task.SERIAL);
    assertThat(responses(read(text))).containsExactly(new int[] {1, OMISSION, INTRUSION});
    assertRefused(text.replace("serial,1", "serial,3"), "primacy_format");
  }

  private void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining(cause);
  }

  private static RecallReader.Builder length(int items) {
    return RecallReader.builder().length(items);
  }

  private RecallData read(String text) {
    return read(text, RecallReader.builder());
  }

  private RecallData read(String text, RecallReader.Builder options) {
    return options.build().read(Samples.write(folder, text.getBytes(UTF_8)));
  }

  private static List<int[]> responses(RecallData data) {
    return data.trials().stream().map(Trial::responses).toList();
  }
}
