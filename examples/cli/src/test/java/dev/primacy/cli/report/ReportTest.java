package dev.primacy.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.plot.Plot;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  private Report report(Exhibit exhibit) {
    Section section = new Section("A Model", "paper", "summary").add("run", () -> exhibit);
    return Report.write(folder, section.experiments, "1.0", Parallel.threads(1));
  }

  @Test
  void aStatusFollowsTheMeasurement() {
    Report report =
        report(
            new Exhibit("Figure 1", "title")
                .claim(Claim.of("a", true, "%.1f", 0.5))
                .claim(Claim.of("b", true, "100%").withChange("another gain"))
                .claim(Claim.of("c", false, "none").withChange("another gain")));
    assertThat(report.findings())
        .extracting(Report.Finding::status)
        .containsExactly(Status.REPRODUCES, Status.CHANGED, Status.FAILS);
    assertThat(report.page())
        .content()
        .contains("<td>1</td><td>1</td><td>1</td>", "0.5", "100%", "A Model, Figure 1</a>: c")
        .contains("--only a-model/run", "ReportTest.java");
  }

  @Test
  void aPresetNeitherHidesNorDoublesAFailure() {
    Report report =
        report(
            new Exhibit("Figure 1", "title")
                .claim(Claim.of("a", false, "none"))
                .claim(Claim.of("a", true, "all").underPreset("fast"))
                .claim(Claim.of("a", false, "some").underPreset("slow"))
                .claim(Claim.of("b", true, "all").ours()));
    assertThat(Scope.PAPER.statuses())
        .map(s -> report.count(Scope.PAPER, s))
        .containsExactly(0L, 0L, 1L);
    assertThat(Scope.PRESET.statuses())
        .map(s -> report.count(Scope.PRESET, s))
        .containsExactly(1L, 1L);
    assertThat(report.page())
        .content()
        .containsSubsequence(
            "without their figures",
            "<th>All</th><td>0</td><td>0</td><td>1</td></tr>",
            "<th>All</th><td>1</td><td>1</td></tr>",
            "<th>All</th><td>1</td><td>0</td></tr>",
            ">holds under the preset fast<",
            ">does not hold under the preset slow<");
  }

  @Test
  void anExhibitOfOursHasNoClaimOfAPaper() {
    var exhibit =
        new Exhibit("Our extension", "title").claim(Claim.of("a", true, "all").underPreset("long"));
    Report.Finding finding = report(exhibit).findings().get(0);
    assertThat(finding.scope()).isEqualTo(Scope.EXTENSION);
    assertThat(finding.status()).isEqualTo(Status.CHANGED);
  }

  @Test
  void thePageHoldsTextAsTextAndLoadsNothing() {
    String text = "<b>&\" {0} $1";
    var exhibit = new Exhibit(text, text).caption(text).credit(text).command(text);
    exhibit.plot(Plot.of(text, text)).claim(Claim.of(text, false, text).withChange(text));
    assertThat(report(exhibit).page())
        .content()
        .contains("&lt;b>&amp;&quot; {0} $1")
        .doesNotContain("<b>&", "<script", "src=", "url(", "href=\"http");
  }
}
