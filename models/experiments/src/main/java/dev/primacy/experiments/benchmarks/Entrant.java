package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.Task;
import dev.primacy.experiments.TrialModel;
import dev.primacy.listparse.ListParse;
import java.util.Set;
import java.util.function.BiFunction;

/** A model entered for the {@link Benchmarks}. Immutable. */
public final class Entrant {
  final BiFunction<DataFolder, Long, Subject> subject;
  private final String name;
  private final Set<Task> tasks;

  private Entrant(String name, Set<Task> tasks, BiFunction<DataFolder, Long, Subject> subject) {
    this.name = name;
    this.tasks = tasks;
    this.subject = subject;
  }

  /** A model with a likelihood, to be fitted as each {@link Benchmark#method} says. */
  public static Entrant of(TrialModel model) {
    return new Entrant(
        model.name(),
        Set.of(model.task()),
        (folder, seed) -> new FittedSubject(model, folder, seed));
  }

  /**
   * LIST PARSE as published, named {@code list-parse}. It has no likelihood, so it is fitted to the
   * accuracy curves of trials of serial recall, and elsewhere runs at the values given.
   */
  public static Entrant of(ListParse model) {
    return new Entrant(
        "list-parse",
        Set.of(Task.SERIAL, Task.FREE),
        (folder, seed) -> new PublishedSubject(model, folder, seed));
  }

  /** The name in tables. */
  public String name() {
    return name;
  }

  /** Whether the model does free or serial recall at all. */
  public boolean does(Task task) {
    return tasks.contains(task);
  }
}
