package dev.primacy.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  @TempDir Path folder;

  @Test
  void readsLikeTheSameTableAsText() throws IOException {
    RecallData text = RecallData.read(Samples.write(folder, Samples.SERIAL.getBytes(UTF_8)));
    RecallData book = RecallData.read(workbook("Collected in spring", Samples.SERIAL));
    assertThat(book.trials()).isEqualTo(text.trials());
    assertThat(book.notes()).contains("only sheet 'page2' of 2 was read");
  }

  @Test
  void severalTablesNeedAChoice() throws IOException {
    Path file = workbook(Samples.SERIAL, "r1,r2,r3\n1,2,3\n1,3,2");
    assertThatThrownBy(() -> RecallData.read(file))
        .hasMessageContaining("page1, page2; choose one, as in --sheet");
    assertThat(RecallReader.builder().sheet("PAGE2").build().read(file).length()).isEqualTo(3);
    assertThat(RecallReader.builder().sheet("1").build().read(file).length()).isEqualTo(4);
    assertThatThrownBy(() -> RecallReader.builder().sheet("3").build().read(file))
        .hasMessageContaining("no sheet '3'");
  }

  @Test
  void errorsGiveTheRowOfTheSheet() throws IOException {
    Path file = workbook("\n\n" + Samples.SERIAL.replace("-9", "?"));
    assertThatThrownBy(() -> RecallData.read(file)).hasMessageContaining("line 5: '?'");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
    assertThatThrownBy(() -> RecallData.read(file)).hasMessageContaining("no whole .xlsx workbook");
  }

  private Path workbook(String... sheets) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        var book = new Workbook(out, "test", "1.0")) {
      for (int i = 0; i < sheets.length; i++) {
        Worksheet sheet = book.newWorksheet("page" + (i + 1));
        String[] rows = sheets[i].split("\n", -1);
        for (int row = 0; row < rows.length; row++) {
          String[] cells = rows[row].split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            if (cells[column].matches("-?[\\d.]+")) {
              sheet.value(row, column, Double.parseDouble(cells[column]));
            } else if (!cells[column].isEmpty()) {
              sheet.value(row, column, cells[column]);
            }
          }
        }
      }
    }
    return file;
  }
}
