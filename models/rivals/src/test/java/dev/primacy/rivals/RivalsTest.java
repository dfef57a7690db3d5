package dev.primacy.rivals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.ListParseOrder;
import dev.primacy.experiments.ListParseRank;
import dev.primacy.experiments.Prediction;
import dev.primacy.experiments.SerialModel;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import dev.primacy.experiments.TrialModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RivalsTest {
  static Stream<Named<TrialModel>> models() {
    return Stream.<TrialModel>of(
            ListParseOrder.core(),
            ListParseOrder.full(),
            new Cmr(),
            new ListParseRank(),
            new Sem(),
            new Simple(),
            new PrimacyModel())
        .map(model -> Named.of(model.name(), model));
  }

  @ParameterizedTest
  @MethodSource("models")
  void theChancesOfAllPossibleOutputsSumToOne(TrialModel model) {
    ListDesign four = ListDesign.of(4, 600);
    var random = new Random(1);
    for (ListDesign list :
        List.of(
            ListDesign.of(1, 500),
            four,
            four.withDelay(5000),
            four.withDistracters(),
            four.withKnownRun(1, 2, 3),
            four.grouped(500, 1, 3).withSimilar(0, 2, 3).spoken().withRepeat(0, 3))) {
      if (model.features().containsAll(list.features())) {
        Map<String, Double> values = new HashMap<>(model.parameters().asMap());
        values.replaceAll((name, value) -> value * (1 - 0.1 * random.nextDouble()));
        assertThat(total(model.task(), model.predict(values, list), list.length()))
            .as("%s", list)
            .isCloseTo(1, within(1e-12));
      }
    }
  }

  /** Sums over every output that starts with the given responses. */
  private static double total(Task task, Prediction prediction, int length, int... given) {
    boolean free = task == Task.FREE;
    double sum =
        free || given.length == length
            ? Math.exp(prediction.logLikelihood(Trial.of(length, given)))
            : 0;
    for (int next = free ? 0 : Trial.INTRUSION; next < length && given.length < length; next++) {
      int[] longer = IntStream.concat(Arrays.stream(given), IntStream.of(next)).toArray();
      if (!free || Arrays.stream(longer).distinct().count() == longer.length) {
        sum += total(task, prediction, length, longer);
      }
    }
    return sum;
  }

  @Test
  void cmrAgreesWithASeparateImplementation() {
    Map<String, Double> values =
        new HashMap<>(Map.of("enc", 0.7, "rec", 0.8, "start", 0.2, "gamma", 0.3, "alpha", 0.2));
    values.putAll(Map.of("delta", 1.0, "ps", 2.0, "pd", 1.0, "tau", 2.0));
    values.putAll(Map.of("s0", -3.0, "s1", 0.3, "sleft", 0.0));
    assertThat(
            new Cmr().predict(values, ListDesign.of(4, 1000)).logLikelihood(Trial.of(4, 3, 0, 1)))
        .isCloseTo(-5.0534, within(1e-3));
  }

  @Test
  void theSerialEvidenceIsAsWorkedByHand() {
    ListDesign two = ListDesign.of(2, 1000);
    assertThat(evidence(new PrimacyModel(), two)[1][1])
        .isCloseTo(20 * 0.9 * (1 - 1 / 11.5), within(1e-12));
    assertThat(evidence(new Simple(), two)[1][0]).isCloseTo(-15 * Math.log(4 / 3.0), within(1e-12));
    // The codes are (1, 0.3) and (0.8, 0.6).
    assertThat(evidence(new Sem(), two)[0][1])
        .isCloseTo(12 * Math.sqrt(0.98) * Math.exp(-Math.sqrt(0.13)), within(1e-12));
  }

  private static double[][] evidence(SerialModel model, ListDesign list) {
    return model.evidence(model.parameters(), list);
  }
}
