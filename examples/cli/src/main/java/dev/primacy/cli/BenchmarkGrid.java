package dev.primacy.cli;

import dev.primacy.experiments.Task;
import dev.primacy.experiments.benchmarks.Benchmark;
import dev.primacy.experiments.benchmarks.Entrant;
import dev.primacy.experiments.benchmarks.Verdict;
import dev.primacy.experiments.benchmarks.Verdict.Status;
import java.util.ArrayList;
import java.util.List;

/** The verdicts of one task: its benchmarks by its models. */
record BenchmarkGrid(Task task, List<String> models, List<Verdict> verdicts) {
  /** A grid for each task that has a model. */
  static List<BenchmarkGrid> split(List<Entrant> models, List<Verdict> verdicts) {
    List<BenchmarkGrid> grids = new ArrayList<>();
    for (Task task : List.of(Task.SERIAL, Task.FREE)) {
      List<String> names = models.stream().filter(m -> m.does(task)).map(Entrant::name).toList();
      List<Verdict> own =
          verdicts.stream()
              .filter(v -> v.benchmark().task() == task && names.contains(v.model()))
              .toList();
      if (!names.isEmpty()) {
        grids.add(new BenchmarkGrid(task, names, own));
      }
    }
    return grids;
  }

  String title() {
    return task == Task.SERIAL ? "Serial recall" : "Free recall";
  }

  List<Benchmark> benchmarks() {
    return verdicts.stream().map(Verdict::benchmark).distinct().toList();
  }

  List<Verdict> of(Benchmark benchmark) {
    return verdicts.stream().filter(verdict -> verdict.benchmark() == benchmark).toList();
  }

  /** The benchmarks passed, of those attempted. */
  String score(String model) {
    long passes = count(model, Status.PASSES);
    return passes + " of " + (passes + count(model, Status.FAILS));
  }

  private long count(String model, Status status) {
    return verdicts.stream().filter(v -> v.model().equals(model) && v.status() == status).count();
  }
}
