package dev.primacy.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.experiments.TrialFit.Criterion;
import dev.primacy.kernel.support.Parallel;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TrialFitTest {
  private static final TrialModel FORGETFUL = new Forgetful("forgetful");

  private static Observations made(
      TrialModel model, Map<String, Double> truth, ListDesign list, int lists) {
    return new Observations("made", model.predict(truth, list).simulate(lists, 7), list);
  }

  @Test
  void aProportionGetsItsTextbookEstimateErrorAndAic() {
    Observations data = Forgetful.people(500, 0.8);
    double p = Forgetful.shareKept(data.data());
    FittedModel fit = TrialFit.builder(FORGETFUL).build().run(data);
    double logLikelihood = 2000 * (p * Math.log(p) + (1 - p) * Math.log(1 - p));
    assertThat(fit.parameters().get("kept")).isCloseTo(p, within(1e-4));
    assertThat(fit.standardErrors().get("kept"))
        .isCloseTo(Math.sqrt(p * (1 - p) / 2000), within(1e-3));
    assertThat(fit.responses()).isEqualTo(2000);
    assertThat(fit.aic()).isCloseTo(2 - 2 * logLikelihood, within(1e-3));
    assertThat(fit.converged()).isTrue();
  }

  @Test
  void aBoundStopsTheSearchAndIsReported() {
    FittedModel fit =
        TrialFit.builder(FORGETFUL).free("p", 0.2, 0.6).build().run(Forgetful.people(100, 0.9));
    assertThat(fit.parameters().get("kept")).isCloseTo(0.6, within(1e-9));
    assertThat(fit.atBounds()).containsExactly("kept");
    assertThat(fit.standardErrors().get("kept")).isNaN();
  }

  @Test
  void theCoresParametersAreRecoveredFromItsTrialsOnAnyNumberOfThreads() {
    TrialModel core = ListParseOrder.core();
    Map<String, Double> truth =
        Map.of("F", 3.0, "A", 0.03, "fw", 5.5, "bw", 2.5, "lam", 0.35, "m", 1.0, "s1", 0.4);
    List<Observations> data = List.of(made(core, truth, ListDesign.of(8, 1000), 1000));
    TrialFit search = TrialFit.builder(core).build();
    FittedModel fit = search.run(data, Parallel.threads(1));
    Map<String, Double> errors = fit.standardErrors();
    Prediction.changed(core.parameters(), truth)
        .asMap()
        .forEach(
            (name, value) ->
                assertThat(fit.parameters().get(name))
                    .as(name)
                    .isCloseTo(value, within(3 * errors.getOrDefault(name, 0.0))));
    assertThat(errors.get("persistence")).isLessThan(0.07);
    assertThat(search.run(data, Parallel.threads(3)).parameters()).isEqualTo(fit.parameters());
  }

  @Test
  void onlyWhatTheDataCanIdentifyIsFree() {
    TrialModel core = ListParseOrder.core();
    Observations fast = made(core, Map.of(), ListDesign.of(3, 1000), 1);
    Observations slow = made(core, Map.of(), ListDesign.of(3, 2000), 1);
    TrialFit fit = TrialFit.builder(core).fix("eta", 1).build();
    assertThat(fit.space(List.of(fast)).names).hasSize(10).doesNotContain("stopPerIoi", "urge");
    assertThat(fit.space(List.of(fast, slow)).names).hasSize(11).contains("stopPerIoi");
  }

  @Test
  void aFitToCurvesBeatsTheLikelihoodOnTheCurves() {
    // The model cannot make these omissions, and the likelihood pays for them with its accuracy.
    var model = new ListParseRank();
    ListDesign list = ListDesign.of(3, 500);
    Observations data = made(model, Map.of("t0", 5.0), list, 1000);
    double[] errors = new double[2];
    for (Criterion criterion : Criterion.values()) {
      FittedModel fit = TrialFit.builder(model).free("r").criterion(criterion).build().run(data);
      RecallData simulated = fit.predict(list).simulate(5000, 1);
      for (Measure measure : Overlay.measures(Task.SERIAL)) {
        errors[criterion == Criterion.CURVES ? 1 : 0] +=
            Math.pow(Overlay.of(data, simulated, measure).rmse(), 2);
      }
    }
    assertThat(errors[1]).isLessThan(0.9 * errors[0]);
  }

  @Test
  void publishedMeansCanStandInForTrials() {
    var whole =
        new Summary(Forgetful.LIST, trial -> trial.equals(Trial.of(4, 0, 1, 2, 3)) ? 1 : 0, 0.41);
    Map<String, Double> found =
        TrialFit.builder(FORGETFUL).build().match(List.of(whole), Parallel.threads(1));
    assertThat(found.get("kept")).isCloseTo(Math.pow(0.41, 0.25), within(0.01));
  }

  @Test
  void dataOfTheWrongKindAreRefused() {
    Observations serial = Forgetful.people(1, 0.5);
    assertThatThrownBy(() -> TrialFit.builder(ListParseOrder.core()).build().run(serial))
        .hasMessage("list-parse-order is a model of free recall, but people is serial recall");
    assertThatThrownBy(() -> new Observations("a", serial.data(), ListDesign.of(5, 500)))
        .hasMessageContaining("a list of 4 items, but its design has 5");
    var scores = RecallData.of(Task.SERIAL, List.of(Trial.ofScores(true, false, true, true)));
    assertThatThrownBy(() -> new Observations("a", scores, Forgetful.LIST))
        .hasMessageContaining("which item");
    var unordered = RecallData.of(Task.UNORDERED, serial.data().trials());
    assertThatThrownBy(() -> new Observations("a", unordered, Forgetful.LIST))
        .hasMessageContaining("in order");
  }
}
