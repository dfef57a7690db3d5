package dev.primacy.rivals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.experiments.Comparison;
import dev.primacy.experiments.FittedModel;
import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.ListParseOrder;
import dev.primacy.experiments.ListParseRank;
import dev.primacy.experiments.Observations;
import dev.primacy.experiments.Standing;
import dev.primacy.experiments.TrialModel;
import dev.primacy.kernel.support.Parallel;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Each model makes data in turn, away from where fits start, and all are fitted to them. */
@EnabledIfSystemProperty(named = "primacy.long", matches = "true")
class RecoveryTest {
  @Test
  void inFreeRecall() {
    Map<TrialModel, Map<String, Double>> makers = new LinkedHashMap<>();
    makers.put(ListParseOrder.core(), Map.of("F", 3.0, "A", 0.02, "bw", 2.5, "lam", 0.4));
    makers.put(new Cmr(), Map.of("enc", 0.75, "rec", 0.6, "gamma", 0.4, "tau", 3.0));
    recover(makers, ListDesign.of(12, 1000));
  }

  @Test
  void inSerialRecall() {
    Map<TrialModel, Map<String, Double>> makers = new LinkedHashMap<>();
    makers.put(new ListParseRank(), Map.of("r", 4.0, "sharp", 2.0, "supp", 5.0, "rg", 0.5));
    makers.put(new Sem(), Map.of("S", 0.65, "E0", 0.9, "supp", 5.0));
    makers.put(new Simple(), Map.of("c", 25.0, "w", 0.02, "supp", 5.0, "t0", -1.0));
    makers.put(new PrimacyModel(), Map.of("g", 30.0, "fade", 0.8, "supp", 12.0, "t0", 0.0));
    recover(makers, ListDesign.of(6, 500).grouped(500, 3, 3));
  }

  private static void recover(Map<TrialModel, Map<String, Double>> makers, ListDesign list) {
    makers.forEach(
        (maker, truth) -> {
          var data = new Observations("made", maker.predict(truth, list).simulate(2000, 1), list);
          Comparison.Builder comparison = Comparison.builder().add(data);
          makers.keySet().forEach(comparison::add);
          List<Standing> byAic =
              comparison.build().run(Parallel.allCores()).standings().stream()
                  .sorted(Comparator.comparingDouble(Standing::aic))
                  .toList();
          assertThat(byAic.get(0).model()).isSameAs(maker);
          assertThat(byAic.get(1).aic() - byAic.get(0).aic()).isGreaterThan(10);

          FittedModel fit = byAic.get(0).fits().get(0).fitted();
          Map<String, Double> errors = fit.standardErrors();
          truth.forEach(
              (symbol, value) -> {
                String name = maker.parameters().find(symbol).name();
                double found = fit.parameters().get(name);
                System.out.printf(
                    "%s %s: %s, found %.3f (%.3f)%n",
                    maker.name(), symbol, value, found, errors.get(name));
                assertThat(found).as(name).isCloseTo(value, within(3 * errors.get(name)));
              });
        });
  }
}
