package dev.primacy.cli;

import dev.primacy.cli.report.Report;
import dev.primacy.cli.report.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
    Map<String, Long> summary = new LinkedHashMap<>();
    Arrays.stream(Status.values()).forEach(s -> summary.put(s.toString(), count(claims, s)));
    String model = "";
    for (Report.Finding claim : claims) {
      if (!claim.model().equals(model)) {
        model = claim.model();
        result.line(model);
      }
      String mark = String.format("  %-9s", "[" + claim.status().brief() + "]");
      wrap(result, mark, claim.figure() + ": " + claim.claim());
      if (claim.status() != Status.REPRODUCES) {
        wrap(result, " ".repeat(mark.length()), "Measured: " + claim.measured());
      }
    }
    result.line("");
    for (Status status : Status.values()) {
      result.line(String.format("%4d  %s [%s]", count(claims, status), status, status.brief()));
    }
    return result
        .line("")
        .line("Report: " + report.page())
        .put("report", report.page().toString())
        .put("summary", summary)
        .put("claims", claims);
  }

  private static long count(List<Report.Finding> claims, Status status) {
    return claims.stream().filter(claim -> claim.status() == status).count();
  }

  private static void wrap(Result result, String margin, String text) {
    var line = new StringBuilder(margin);
    for (String word : text.split(" ", -1)) {
      if (line.length() + word.length() >= 100 && line.length() > margin.length()) {
        result.line(line.toString());
        line = new StringBuilder(" ".repeat(margin.length()));
      }
      line.append(' ').append(word);
    }
    result.line(line.toString());
  }
}
