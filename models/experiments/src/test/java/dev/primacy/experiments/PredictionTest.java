package dev.primacy.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PredictionTest {
  private static final int OTHER = Trial.OMISSION;

  private static Map<String, Double> values(String text) {
    return Arrays.stream(text.split(" "))
        .map(pair -> pair.split("="))
        .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
  }

  @Test
  void freeRecallAgreesWithASeparateImplementation() {
    Prediction four =
        ListParseOrder.core()
            .predict(
                values("F=5 A=.02 y0=10 m=2 m0=4 fw=4 bw=1.5 lam=.5 s0=2 s1=.25 eta=1"),
                ListDesign.of(4, 1000));
    assertThat(four.logLikelihood(Trial.of(4, 3, 0, 1))).isCloseTo(-5.3100, within(1e-3));
    assertThat(four.logLikelihood(Trial.of(4, 3, Trial.INTRUSION, 0, 3, 1)))
        .as("intrusions and repeats are removed")
        .isEqualTo(four.logLikelihood(Trial.of(4, 3, 0, 1)));
  }

  @Test
  void serialRecallAgreesWithASeparateImplementation() {
    Prediction four =
        new ListParseRank()
            .predict(
                values(
                    "e=.05 F=1.25 A=.1 g=20 r=5 sharp=1.3 c0=1 spread=.5 eta=1 t0=0 t1=.1 supp=4"
                        + " skip=.2 lapse=.02"),
                ListDesign.of(4, 500));
    assertThat(four.logLikelihood(Trial.of(4, 0, 2, OTHER, 3))).isCloseTo(-4.8127, within(1e-3));
    assertThat(four.logLikelihood(Trial.of(4, 0, 2, Trial.INTRUSION, 3)))
        .isEqualTo(four.logLikelihood(Trial.of(4, 0, 2, OTHER, 3)));
  }

  @Test
  void simulatedTrialsOccurAsOftenAsTheirLikelihoodSays() {
    int lists = 20_000;
    for (TrialModel model : List.of(ListParseOrder.full(), new ListParseRank())) {
      Prediction three = model.predict(Map.of(), ListDesign.of(3, 700));
      Map<Trial, Long> counts =
          three.simulate(lists, 1).trials().stream()
              .collect(Collectors.groupingBy(trial -> trial, Collectors.counting()));
      assertThat(counts).hasSizeGreaterThan(10);
      counts.forEach(
          (trial, count) -> {
            double expected = lists * Math.exp(three.logLikelihood(trial));
            assertThat((double) count).isCloseTo(expected, within(4 * Math.sqrt(expected) + 2));
          });
    }
  }

  @Test
  void pausesHelpTheRankCue() {
    var model = new ListParseRank();
    ListDesign nine = ListDesign.of(9, 500);
    double plain = Forgetful.shareKept(model.predict(Map.of(), nine).simulate(2000, 1));
    double grouped =
        Forgetful.shareKept(model.predict(Map.of(), nine.grouped(1000, 3, 3, 3)).simulate(2000, 1));
    assertThat(grouped).isGreaterThan(plain + 0.03);
  }

  @Test
  void aChunkHelpsItsOwnItemsMoreWithEachExposure() {
    ListDesign six = ListDesign.of(6, 500);
    double[] second =
        IntStream.of(0, 1, 10).mapToDouble(k -> inOrder(six.withKnownRun(0, 3, k))[1]).toArray();
    assertThat(second[0]).isEqualTo(inOrder(six)[1]).isLessThan(second[1]);
    assertThat(second[1]).isLessThan(second[2]);
    assertThat(inOrder(six.withKnownRun(3, 3, 10))[1]).isEqualTo(second[0]);
  }

  @Test
  void aRepeatSuffersUnlessItComesNextAndTheLastItemHeardGains() {
    ListDesign six = ListDesign.of(6, 500);
    assertThat(inOrder(six.withRepeat(1, 4))[4]).isLessThan(inOrder(six)[4] / 2);
    assertThat(inOrder(six.withRepeat(1, 2))[2]).isEqualTo(inOrder(six)[2]);
    assertThat(inOrder(six.spoken())[5]).isGreaterThan(inOrder(six)[5]);
  }

  private static double[] inOrder(ListDesign six) {
    return new ListParseRank().predict(Map.of(), six).chances(Trial.of(6, 0, 1, 2, 3, 4, 5));
  }

  @Test
  void aDesignKnowsEachPositionsPlace() {
    ListDesign list = ListDesign.of(7, 500).grouped(1000, 3, 4).withDelay(200);
    assertThat(List.of(list.group(2), list.rank(2), list.group(3), list.rank(3), list.rank(6)))
        .containsExactly(0, 2, 1, 0, 3);
    for (int p = 0; p < 7; p++) {
      double units = list.studyList().cueTime() - list.studyList().onsets()[p];
      assertThat(list.age(p)).isCloseTo(100 * units, within(1e-9));
    }
    assertThat(list).isNotEqualTo(list.grouped(1000, 4, 3)).isEqualTo(list.withDelay(200));
    assertThatThrownBy(() -> list.grouped(500, 3, 3)).hasMessageContaining("3-3 do not make");
    assertThatThrownBy(() -> ListDesign.of(4, 50)).hasMessageContaining("overlap");
  }

  @Test
  void whatAModelCannotRepresentIsRefused() {
    assertThatThrownBy(
            () -> ListParseOrder.core().predict(Map.of(), ListDesign.of(4, 500).withSimilar(0, 1)))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("list-parse-order has no term for similarity");
    Prediction four = new Forgetful("f").predict(Map.of(), Forgetful.LIST);
    assertThatThrownBy(() -> four.logLikelihood(Trial.of(5, 0))).hasMessageContaining("size 5");
    assertThat(four.logLikelihood(Trial.of(4, 1, 0))).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aModelWhoseChancesAreNoDistributionIsNamed() {
    var broken =
        new SerialModel("broken", List.of(), List.of(), Set.of()) {
          @Override
          public double[][] evidence(Parameters values, ListDesign list) {
            return new double[][] {{Double.NaN}};
          }
        };
    assertThatThrownBy(() -> broken.predict(Map.of(), ListDesign.of(1, 500)).simulate(1, 0))
        .hasMessage("broken gave chances that sum to NaN, not 1");
  }
}
