package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.Observations;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.benchmarks.Subject.Need;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** One finding about people's recall, and the rule by which a model passes it. Immutable. */
public final class Benchmark {
  /** People's values, the lists that a model must be able to take, and how it gets its own. */
  static final class Test {
    final double[] human;
    final List<ListDesign> lists;
    final Function<Subject, double[]> attempt;

    Test(double[] human, List<ListDesign> lists, Function<Subject, double[]> attempt) {
      this.human = human;
      this.lists = lists;
      this.attempt = attempt;
    }
  }

  /** What the values are: of which quantity, at which points of which axis. */
  public record Axes(String quantity, String axis, List<String> points) {
    static Axes of(String quantity, String axis, String points) {
      return new Axes(quantity, axis, List.of(points.split(", ", -1)));
    }
  }

  final Experiment experiment;
  final Rule rule;
  final Function<DataFolder, Test> test;
  final Need need;
  private final String name;
  private final Axes axes;
  private final String method;
  private final List<DataFile> files;

  private Benchmark(
      Draft draft, String method, List<DataFile> more, Function<DataFolder, Test> test) {
    name = draft.name;
    experiment = draft.experiment;
    axes = draft.axes;
    rule = draft.rule;
    need = draft.need;
    this.method = method;
    this.test = test;
    files = Stream.concat(more.stream(), experiment.files.stream()).distinct().toList();
  }

  /** The finding, such as {@code Set size}. */
  public String name() {
    return name;
  }

  /** Free or serial recall. */
  public Task task() {
    return experiment.task;
  }

  /** What the values are. */
  public Axes axes() {
    return axes;
  }

  /** The rule for a pass, in words. The limits are ours. */
  public String rule() {
    return rule.text();
  }

  /** What is fitted to what, and so how much a pass says. */
  public String method() {
    return method;
  }

  /** The files that it needs. */
  public List<DataFile> files() {
    return files;
  }

  @Override
  public String toString() {
    return name;
  }

  /** A benchmark that lacks only its test. */
  record Draft(String name, Experiment experiment, Axes axes, Rule rule, Need need) {
    Draft(String name, Experiment experiment, Axes axes, Rule rule) {
      this(name, experiment, axes, rule, Need.NOTHING);
    }

    /** One statistic of the fitted trials, and of the model's in the same conditions. */
    Benchmark ofTrials(Function<List<RecallData>, double[]> statistic) {
      return ofTrials("", experiment::read, statistic);
    }

    Benchmark ofTrials(
        String remark,
        Function<DataFolder, List<Observations>> conditions,
        Function<List<RecallData>, double[]> statistic) {
      return tested(
          remark,
          List.of(),
          folder -> {
            List<Observations> people = conditions.apply(folder);
            List<ListDesign> lists = people.stream().map(Observations::design).toList();
            return new Test(
                statistic.apply(people.stream().map(Observations::data).toList()),
                lists,
                subject -> {
                  Map<String, Double> values = subject.fitted(experiment);
                  return statistic.apply(
                      lists.stream().map(l -> subject.recall(values, experiment, l)).toList());
                });
          });
    }

    Benchmark remarking(String remark, Function<List<RecallData>, double[]> statistic) {
      return ofTrials(remark, experiment::read, statistic);
    }

    Benchmark tested(String remark, List<DataFile> more, Function<DataFolder, Test> test) {
      String fit =
          experiment == Experiment.MEANS ? "" : "Fitted to " + experiment.description + ". ";
      return new Benchmark(this, (fit + remark).strip(), more, test);
    }
  }
}
