package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.benchmarks.Benchmark.Test;
import dev.primacy.experiments.benchmarks.Verdict.Status;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The benchmarks, with the data that were found for them in a folder. Immutable. */
public final class Benchmarks {
  private static final Logger LOG = LoggerFactory.getLogger(Benchmarks.class);
  private static final List<Benchmark> ALL = collect();

  private final DataFolder folder;
  private final Map<Benchmark, Test> tests = new HashMap<>();

  private Benchmarks(DataFolder folder) {
    this.folder = folder;
    for (Benchmark benchmark : ALL) {
      if (absent(benchmark).isEmpty()) {
        tests.put(benchmark, read(benchmark));
      }
    }
  }

  /** Every benchmark: those of serial recall, and then those of free recall. */
  public static List<Benchmark> all() {
    return ALL;
  }

  /** Every file that some benchmark needs. */
  public static List<DataFile> files() {
    return ALL.stream().flatMap(benchmark -> benchmark.files().stream()).distinct().toList();
  }

  /** Reads those of the {@link #files} that are in a folder, or up to six levels below it. */
  public static Benchmarks in(Path folder) {
    return new Benchmarks(new DataFolder(folder, files()));
  }

  /** Where a file was found. */
  public Optional<Path> find(DataFile file) {
    return folder.find(file);
  }

  /** Fits and judges each model. The verdicts are by benchmark, and then by model. */
  public List<Verdict> run(List<Entrant> models, long seed, Parallel parallel) {
    if (models.stream().map(Entrant::name).distinct().count() < models.size()) {
      throw new PrimacyException("two of the models have the same name");
    }
    List<Subject> subjects =
        models.stream().map(model -> model.subject.apply(folder, seed)).toList();
    int count = models.size();
    return parallel.map(
        ALL.size() * count,
        i -> judge(ALL.get(i / count), models.get(i % count), subjects.get(i % count)));
  }

  private Test read(Benchmark benchmark) {
    try {
      // The fits come minutes later, so their data are checked now too.
      var unused = benchmark.experiment.fitted(folder);
      return benchmark.test.apply(folder);
    } catch (PrimacyException e) {
      throw new PrimacyException(
          "the benchmark '%s' cannot use %s: %s"
              .formatted(benchmark, benchmark.files(), e.getMessage()),
          e);
    }
  }

  private Verdict judge(Benchmark benchmark, Entrant model, Subject subject) {
    Test test = tests.get(benchmark);
    if (test == null) {
      String reason = "needs " + absent(benchmark);
      return new Verdict(benchmark, model.name(), Status.NOT_RUN, List.of(), List.of(), reason);
    }
    List<Double> human = boxed(test.human);
    Optional<String> obstacle = obstacle(benchmark, test, model, subject);
    if (obstacle.isPresent()) {
      return new Verdict(
          benchmark, model.name(), Status.CANNOT_ATTEMPT, human, List.of(), obstacle.get());
    }
    double[] measured = test.attempt.apply(subject);
    Rule.Finding finding = benchmark.rule.check().apply(test.human, measured);
    Status status = finding.holds() ? Status.PASSES : Status.FAILS;
    LOG.info("{} {} '{}': {}", model.name(), status, benchmark, finding.text());
    return new Verdict(benchmark, model.name(), status, human, boxed(measured), finding.text());
  }

  private static Optional<String> obstacle(
      Benchmark benchmark, Test test, Entrant model, Subject subject) {
    if (!model.does(benchmark.task())) {
      return Optional.of("not a model of " + word(benchmark.task()) + " recall");
    } else if (!subject.meets(benchmark.need)) {
      return Optional.of(benchmark.need.lack);
    }
    return test.lists.stream()
        .flatMap(list -> list.features().stream())
        .filter(feature -> !subject.covers(feature))
        .findFirst()
        .map(feature -> "no term for " + word(feature));
  }

  private String absent(Benchmark benchmark) {
    return benchmark.files().stream()
        .filter(file -> find(file).isEmpty())
        .map(DataFile::name)
        .collect(Collectors.joining(", "));
  }

  private static List<Benchmark> collect() {
    List<Benchmark> all = new ArrayList<>(SerialBenchmarks.all());
    all.addAll(SummaryBenchmarks.all());
    all.add(Protrusions.benchmark());
    all.add(Latencies.benchmark());
    all.addAll(FreeBenchmarks.all());
    return List.copyOf(all);
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
