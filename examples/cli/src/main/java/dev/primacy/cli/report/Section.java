package dev.primacy.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The experiments of one paper. They run at the same time as others, on one thread each. */
final class Section {
  /** Its name, such as {@code store/gradients}, is what {@code --only} takes. */
  record Experiment(Section section, String name, Supplier<List<Exhibit>> run) {}

  final String model;
  final String paper;
  final String summary;
  final List<Experiment> experiments = new ArrayList<>();

  /** Takes the model's name, the paper's citation, and a sentence or two on what the model does. */
  Section(String model, String paper, String summary) {
    this.model = model;
    this.paper = paper;
    this.summary = summary;
  }

  /** Adds an experiment under a short lower-case name. */
  Section add(String name, Supplier<Exhibit> experiment) {
    return addAll(name, () -> List.of(experiment.get()));
  }

  /** Adds an experiment whose one run yields several exhibits. */
  Section addAll(String name, Supplier<List<Exhibit>> experiment) {
    experiments.add(new Experiment(this, name() + "/" + name, experiment));
    return this;
  }

  String name() {
    return nameOf(model);
  }

  static String nameOf(String model) {
    return model.toLowerCase(Locale.ROOT).replace(' ', '-');
  }
}
