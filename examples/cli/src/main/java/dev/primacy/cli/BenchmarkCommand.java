package dev.primacy.cli;

import dev.primacy.experiments.benchmarks.Benchmark;
import dev.primacy.experiments.benchmarks.Benchmarks;
import dev.primacy.experiments.benchmarks.DataFile;
import dev.primacy.experiments.benchmarks.Entrant;
import dev.primacy.experiments.benchmarks.Verdict;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.AtomicFiles;
import dev.primacy.listparse.ListParse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Holds the models against the benchmarks of recall, and writes the page. */
@Command(
    name = "benchmark",
    description = "Hold models against 21 benchmarks of human recall, and write one HTML page.",
    footer = {
      "%nThe models are " + BenchmarkCommand.MODELS + ".",
      "No data come with Primacy. Run it on an empty folder to see which files it wants, and where"
          + " they come from.",
      "%nExamples:",
      "  primacy benchmark --data data",
      "  primacy benchmark --data data --models list-parse-rank,sem --out serial"
    })
final class BenchmarkCommand extends Action {
  static final String MODELS = TrialModels.NAMES + "; and list-parse, as published, for both";

  @Option(
      names = "--data",
      required = true,
      paramLabel = "FOLDER",
      description = "The folder that holds people's data, in it or below it.")
  Path folder = Path.of("");

  @Option(
      names = "--models",
      paramLabel = "NAME",
      split = ",",
      description = "The models (default: all).")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder of index.html (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("primacy-benchmarks");

  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    List<Entrant> models = entrants();
    Benchmarks data = Benchmarks.in(folder);
    Path page = page();
    List<Verdict> verdicts =
        data.run(models, seed.value(), threads.parallel(progress("benchmark")));
    List<BenchmarkGrid> grids = BenchmarkGrid.split(models, verdicts);
    AtomicFiles.writeText(page, new BenchmarkPage(grids, data, seed.value()).html());
    csv.save(
        List.of("name", "model", "status", "reason"),
        verdicts.stream()
            .map(v -> List.of(v.benchmark(), v.model(), v.status(), v.reason()))
            .toList());

    var result =
        new Result().put("benchmarks", verdicts.stream().map(BenchmarkCommand::json).toList());
    grids.forEach(grid -> addTable(grid, result));
    addFiles(data, result);
    return result.line("Page: " + page).put("page", page.toString()).put("seed", seed.value());
  }

  private List<Entrant> entrants() {
    List<Entrant> all = new ArrayList<>(TrialModels.all().stream().map(Entrant::of).toList());
    all.add(Entrant.of(ListParse.human().build()));
    List<Entrant> chosen = new ArrayList<>();
    for (String name : names) {
      chosen.add(
          all.stream()
              .filter(model -> model.name().equalsIgnoreCase(name.strip()))
              .findFirst()
              .orElseThrow(
                  () -> new PrimacyException("unknown model '" + name + "'; known are " + MODELS)));
    }
    return names.isEmpty() ? all : chosen;
  }

  /** Makes the folder now, so that a bad one is refused before the fits. */
  private Path page() {
    try {
      Path page =
          (Files.isDirectory(out) ? out : Files.createDirectories(out)).resolve("index.html");
      if (Files.isDirectory(page) || !Files.isWritable(out)) {
        throw new PrimacyException("cannot write " + page);
      }
      return page;
    } catch (IOException e) {
      throw new PrimacyException("cannot make the folder " + out, e);
    }
  }

  private static void addTable(BenchmarkGrid grid, Result result) {
    List<String> header = new ArrayList<>(List.of(grid.title()));
    header.addAll(grid.models());
    List<List<Object>> rows = new ArrayList<>();
    for (Benchmark benchmark : grid.benchmarks()) {
      List<Object> row = new ArrayList<>(List.of(benchmark.name()));
      grid.of(benchmark).forEach(v -> row.add(v.status()));
      rows.add(row);
    }
    List<Object> totals = new ArrayList<>(List.of("passed, of those attempted"));
    grid.models().forEach(model -> totals.add(grid.score(model)));
    rows.add(totals);
    result.table(header, rows).line("");
  }

  private static void addFiles(Benchmarks data, Result result) {
    List<Map<String, Object>> files = new ArrayList<>();
    List<List<String>> absent = new ArrayList<>();
    for (DataFile file : Benchmarks.files()) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("name", file.name());
      json.put("credit", file.credit());
      json.put("origin", file.origin());
      json.put("found", data.find(file).isPresent());
      files.add(json);
      if (data.find(file).isEmpty()) {
        absent.add(List.of(file.name(), file.origin()));
      }
    }
    result.put("files", files);
    if (!absent.isEmpty()) {
      result.table(List.of("absent file", "where it comes from"), absent).line("");
    }
  }

  private static Map<String, Object> json(Verdict verdict) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", verdict.benchmark().name());
    json.put("model", verdict.model());
    json.put("status", verdict.status().toString());
    json.put("points", verdict.benchmark().axes().points());
    json.put("human", verdict.human());
    json.put("measured", verdict.measured());
    json.put("rule", verdict.benchmark().rule());
    json.put("reason", verdict.reason());
    return json;
  }
}
