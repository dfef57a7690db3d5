package dev.primacy.tutorials;

import dev.primacy.experiments.Comparison;
import dev.primacy.experiments.FittedModel;
import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.ListParseOrder;
import dev.primacy.experiments.Measure;
import dev.primacy.experiments.Observations;
import dev.primacy.experiments.Prediction;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.SearchRange;
import dev.primacy.experiments.SerialModel;
import dev.primacy.experiments.Standing;
import dev.primacy.experiments.Trial;
import dev.primacy.experiments.TrialFit;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.rivals.PrimacyModel;
import dev.primacy.rivals.Sem;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Recalls a list in order, fits by likelihood, and holds a new model against a rival. */
public final class ComparingModels {
  private ComparingModels() {}

  /** Serial recall in which evidence falls with the distance from the position asked for. */
  static final class Neighbours extends SerialModel {
    private static final Parameter SLOPE = Parameter.positive("slope", "k", 2);

    Neighbours() {
      super("neighbours", List.of(SLOPE), List.of(SearchRange.of(SLOPE, 0.1, 20)), Set.of());
    }

    @Override
    public double[][] evidence(Parameters values, ListDesign list) {
      double[][] evidence = new double[list.length()][list.length()];
      for (int p = 0; p < list.length(); p++) {
        for (int i = 0; i < list.length(); i++) {
          evidence[p][i] = -values.get(SLOPE) * Math.abs(p - i);
        }
      }
      return evidence;
    }
  }

  /** Prints a lag-CRP, a recovered parameter and a difference between two models. */
  public static void main(String[] args) {
    System.out.println("forward weight " + recoverForwardWeight());
    System.out.println(compareOwnModel());
  }

  static double recoverForwardWeight() {
    ListDesign list = ListDesign.of(10, 1000);
    Prediction words = ListParseOrder.core().predict(Map.of("fw", 5.0), list);
    RecallData trials = words.simulate(300, 1);
    System.out.println(trials.score(Measure.LAG_CRP).at(1).value());
    System.out.println(words.logLikelihood(Trial.of(10, 8, 9, 0, 1)));

    var data = new Observations("ten words", trials, list);
    FittedModel fit = TrialFit.builder(ListParseOrder.core()).free("fw").build().run(data);
    System.out.println(fit.standardErrors() + ", AIC " + fit.aic());
    return fit.parameters().getOrDefault("forward", Double.NaN);
  }

  static Standing.Difference compareOwnModel() {
    ListDesign list = ListDesign.of(5, 500);
    var data = new Observations("digits", new Sem().predict(Map.of(), list).simulate(200, 1), list);

    Comparison comparison =
        Comparison.builder()
            .add(new Neighbours())
            .add(new PrimacyModel())
            .add(data)
            .holdOut(0.5)
            .build();
    List<Standing> standings = comparison.run(Parallel.allCores()).standings();
    return standings.get(0).minus(standings.get(1));
  }
}
