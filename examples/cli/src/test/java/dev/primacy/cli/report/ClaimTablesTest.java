package dev.primacy.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.support.AtomicFiles;
import dev.primacy.kernel.support.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Ties the manual's tables to claims.tsv, and that file to the report. */
class ClaimTablesTest {
  private static final Path CLAIMS = Path.of("src/test/resources/claims.tsv");
  private static final List<String> SECTIONS = Sections.all().stream().map(Section::name).toList();

  @TempDir static Path scratch;

  /**
   * What .ci/claims asks for: runs the sections that the property names, and rewrites the files.
   */
  @BeforeAll
  static void rewriteIfAsked() throws IOException {
    String asked = System.getProperty("primacy.claims");
    if (asked == null) {
      return;
    }
    List<String> sections =
        Stream.of(asked.split(",")).filter(name -> !name.equals("none")).toList();
    assertThat(sections).as("the sections to run").isSubsetOf(SECTIONS);
    List<String> rows = new ArrayList<>(Files.readAllLines(CLAIMS));
    rows.removeIf(row -> sections.contains(ClaimTables.sectionOf(row)));
    rows.addAll(sections.isEmpty() ? List.of() : run(sections));
    rows.sort(Comparator.comparing(row -> SECTIONS.indexOf(ClaimTables.sectionOf(row))));
    AtomicFiles.writeText(CLAIMS, String.join("\n", rows) + "\n");
    for (Path page : pages()) {
      AtomicFiles.writeText(page, ClaimTables.refreshed(Files.readString(page), rows));
    }
  }

  @Test
  void noPageIsStale() throws IOException {
    List<String> rows = Files.readAllLines(CLAIMS);
    for (Path page : pages()) {
      String text = Files.readString(page);
      assertThat(ClaimTables.sectionsIn(text))
          .as("the well-formed tables of %s", page)
          .hasSize((int) text.lines().filter(line -> line.startsWith("<!-- claims")).count());
      assertThat(text.lines().toList())
          .as("%s, which .ci/claims rewrites", page)
          .containsExactlyElementsOf(ClaimTables.refreshed(text, rows).lines().toList());
    }
  }

  @Test
  void everySectionHasItsTable() throws IOException {
    List<String> shown = new ArrayList<>();
    for (Path page : pages()) {
      shown.addAll(ClaimTables.sectionsIn(Files.readString(page)));
    }
    assertThat(shown).containsAll(SECTIONS);
  }

  @Test
  void aTableHoldsItsSectionAsText() {
    String page = "a\n<!-- claims: a-model -->\nold\n<!-- /claims -->\nb\n";
    var rows = List.of("does not hold\tA Model\tFigure 1\t1 * 3 | $1", "holds\tOther\tc\td");
    assertThat(ClaimTables.refreshed(page, rows))
        .isEqualTo(
            page.replace(
                "old",
                "| Source | Claim | Result |\n|---|---|---|\n| Figure 1 | 1 \\* 3 \\| $1 | **does not hold** |"));
    assertThatThrownBy(() -> ClaimTables.refreshed(page, List.of()))
        .hasMessageContaining("a-model");
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void everyClaimHasItsExpectedStatus() throws IOException {
    assertThat(run(List.of())).containsExactlyElementsOf(Files.readAllLines(CLAIMS));
  }

  private static List<String> run(List<String> sections) {
    return Report.write(sections, scratch, "test", Parallel.allCores()).findings().stream()
        .map(ClaimTables::row)
        .toList();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../../docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }
}
