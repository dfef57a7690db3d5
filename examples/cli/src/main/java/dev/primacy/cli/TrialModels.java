package dev.primacy.cli;

import dev.primacy.experiments.ListParseOrder;
import dev.primacy.experiments.ListParseRank;
import dev.primacy.experiments.TrialFit;
import dev.primacy.experiments.TrialFit.Criterion;
import dev.primacy.experiments.TrialModel;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import dev.primacy.rivals.Cmr;
import dev.primacy.rivals.PrimacyModel;
import dev.primacy.rivals.Sem;
import dev.primacy.rivals.Simple;
import java.util.List;
import java.util.Optional;

/** The models that have a likelihood, by name. */
final class TrialModels {
  static final String NAMES =
      "list-parse-order, list-parse-order-full and cmr for free recall;"
          + " list-parse-rank, sem, simple and primacy-model for serial recall";

  private TrialModels() {}

  static List<TrialModel> all() {
    return List.of(
        ListParseOrder.core(),
        ListParseOrder.full(),
        new Cmr(),
        new ListParseRank(),
        new Sem(),
        new Simple(),
        new PrimacyModel());
  }

  static Optional<TrialModel> find(String name) {
    return all().stream().filter(model -> model.name().equalsIgnoreCase(name.strip())).findFirst();
  }

  static List<TrialModel> named(List<String> names) {
    return names.stream().map(name -> find(name).orElseThrow(() -> unknown(name))).toList();
  }

  /** A fit with so many starts, unless the model has more of its own. */
  static TrialFit.Builder fit(TrialModel model, Criterion objective, int starts, long seed) {
    int extra =
        Require.count("the number of starts", starts, 1, 1000) - 1 - model.otherStarts().size();
    return TrialFit.builder(model).criterion(objective).extraStarts(Math.max(extra, 0)).seed(seed);
  }

  private static PrimacyException unknown(String name) {
    return new PrimacyException("'" + name + "' is not a model with a likelihood; use " + NAMES);
  }
}
