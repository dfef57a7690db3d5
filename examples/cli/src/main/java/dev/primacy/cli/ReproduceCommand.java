package dev.primacy.cli;

import dev.primacy.cli.report.Report;
import dev.primacy.cli.report.Scope;
import dev.primacy.cli.report.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reruns the simulations of the papers and writes the report. */
@Command(
    name = "reproduce",
    description = "Rerun the papers' simulations and write a report as one HTML page.",
    footer = {
      "%nExamples:",
      "  primacy reproduce",
      "  primacy reproduce --only store --out lecture"
    })
final class ReproduceCommand extends Action {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder of index.html and figures/ (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("primacy-report");

  @Option(
      names = "--only",
      paramLabel = "PART",
      split = ",",
      description = "Run only these sections or experiments, as named by --list.")
  List<String> only = new ArrayList<>();

  @Option(names = "--list", description = "Name the experiments, and run none.")
  boolean list;

  @Mixin final ThreadsOption threads = new ThreadsOption();

  @Override
  Result execute() {
    var result = new Result();
    if (list) {
      List<String> names = Report.experiments(only);
      names.forEach(result::line);
      return result.put("experiments", names);
    }
    Report report =
        Report.write(only, out, Main.version(), threads.parallel(progress("reproduce")));
    List<Report.Finding> claims = report.findings();
    wrap(result, "", Report.BASIS);
    result.line("");
    describe(claims, result);
    Map<String, Long> summary = new LinkedHashMap<>();
    for (Status status : Status.values()) {
      summary.put(status.toString(), claims.stream().filter(c -> c.status() == status).count());
    }
    Map<String, Map<String, Long>> counts = new LinkedHashMap<>();
    for (Scope scope : Scope.values()) {
      counts.put(scope.toString(), tally(report, scope, result));
    }
    return result
        .line("")
        .line("Report: " + report.page())
        .put("report", report.page().toString())
        .put("basis", Report.BASIS)
        .put("summary", summary)
        .put("counts", counts)
        .put("claims", claims);
  }

  private static void describe(List<Report.Finding> claims, Result result) {
    String model = "";
    for (Report.Finding claim : claims) {
      if (!claim.model().equals(model)) {
        model = claim.model();
        result.line(model);
      }
      String mark = String.format("  %-10s", "[" + claim.scope().brief(claim.status()) + "]");
      String preset = claim.preset().isEmpty() ? "" : ", preset " + claim.preset();
      wrap(result, mark, claim.figure() + preset + ": " + claim.claim());
      if (claim.status() != Status.REPRODUCES) {
        wrap(result, " ".repeat(mark.length()), "Measured: " + claim.measured());
      }
    }
  }

  /** Counts a scope's claims by verdict, and prints the counts if it has any. */
  private static Map<String, Long> tally(Report report, Scope scope, Result result) {
    Map<String, Long> counts = new LinkedHashMap<>();
    scope.statuses().forEach(s -> counts.put(scope.verdict(s), report.count(scope, s)));
    if (counts.values().stream().anyMatch(count -> count > 0)) {
      result.line("").line(scope.heading());
      for (Status s : scope.statuses()) {
        String mark = scope.brief(s).equals(scope.verdict(s)) ? "" : " [" + scope.brief(s) + "]";
        result.line(String.format("%4d  %s%s", report.count(scope, s), scope.verdict(s), mark));
      }
    }
    return counts;
  }

  private static void wrap(Result result, String margin, String text) {
    var line = new StringBuilder(margin);
    for (String word : text.split(" ", -1)) {
      if (line.length() + word.length() >= 100 && line.length() > margin.length()) {
        result.line(line.toString());
        line = new StringBuilder(" ".repeat(margin.length()));
      }
      line.append(line.length() > margin.length() ? " " : "").append(word);
    }
    result.line(line.toString());
  }
}
