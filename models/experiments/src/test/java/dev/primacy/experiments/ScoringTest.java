package dev.primacy.experiments;

import static dev.primacy.experiments.Trial.INTRUSION;
import static dev.primacy.experiments.Trial.OMISSION;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.experiments.Score.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ScoringTest {
  private final RecallData twoLists =
      RecallData.of(Task.FREE, List.of(Trial.of(3, 1, 2, INTRUSION), Trial.of(3, 2, 0, 2)));

  @Test
  void matchesTheSmallCaseOfPsifr() {
    assertThat(twoLists.score(Measure.POSITION_CURVE).values()).containsExactly(.5, .5, 1);
    assertThat(twoLists.score(Measure.FIRST_RECALL).values()).containsExactly(0, .5, .5);
    assertThat(twoLists.nthRecall(1).values()).containsExactly(.5, 0, 1);
    assertThat(twoLists.nthRecall(2).values()).containsExactly(NaN, NaN, NaN);
    List<Estimate> lags = twoLists.score(Measure.LAG_CRP).estimates();
    assertThat(lags).extracting(Estimate::count).containsExactly(1., 0., 0., 1., 0.);
    assertThat(lags).extracting(Estimate::chances).containsExactly(1., 2., 0., 1., 0.);
    assertThat(twoLists.score(Measure.INTRUSIONS).value()).isEqualTo(0.5);
    assertThat(twoLists.score(Measure.REPEATS).value()).isEqualTo(0.5);
  }

  @Test
  void aTransitionIsNotBridgedOverAnIntrusionOrARepeat() {
    var data = RecallData.of(Task.FREE, List.of(Trial.of(4, 0, INTRUSION, 1, 1, 2)));
    assertThat(data.score(Measure.LAG_CRP).estimates()).allMatch(lag -> lag.chances() == 0);
  }

  @Test
  void scoresSerialRecall() {
    var data =
        RecallData.of(
            Task.SERIAL,
            List.of(
                Trial.of(3, 0, 1, 2),
                Trial.of(3, 1, 0),
                Trial.of(3, OMISSION, 1, 0),
                Trial.of(3, 0, 0, 2)));
    assertThat(data.score(Measure.ACCURACY).values()).containsExactly(.5, .5, .5);
    assertThat(data.score(Measure.WHOLE_LIST).value()).isEqualTo(0.25);
    assertThat(data.score(Measure.TRANSPOSITIONS).values()).containsExactly(.75, .25);
  }

  @Test
  void theMeanOfSubjectsWeighsEachAlike() {
    Trial hit = Trial.of(1, 0);
    Trial miss = Trial.of(1);
    var data =
        RecallData.of(
            Task.FREE,
            List.of(
                hit.with("subject", "a"),
                hit.with("subject", "a"),
                hit.with("subject", "a"),
                miss.with("subject", "b")));
    assertThat(data.score(Measure.POSITION_CURVE).value()).isEqualTo(0.75);
    Estimate mean = data.meanOfSubjects(Measure.RECALLED).at(0);
    assertThat(mean.value()).isEqualTo(0.5);
    assertThat(mean.upper()).isCloseTo(0.5 + 12.706 * 0.5, within(1e-3));
  }

  @Test
  void intervalsCoverTheTruthWhenSubjectsDiffer() {
    var random = new Random(1);
    int covered = 0;
    for (int experiment = 0; experiment < 300; experiment++) {
      List<Trial> trials = new ArrayList<>();
      for (int subject = 0; subject < 12; subject++) {
        double ability = 0.2 + 0.6 * random.nextDouble();
        Trial hit = Trial.of(1, 0).with("subject", "s" + subject);
        Trial miss = Trial.of(1).with("subject", "s" + subject);
        random.doubles(30).forEach(draw -> trials.add(draw < ability ? hit : miss));
      }
      Estimate estimate = RecallData.of(Task.FREE, trials).score(Measure.POSITION_CURVE).at(0);
      covered += estimate.lower() < 0.5 && 0.5 < estimate.upper() ? 1 : 0;
    }
    assertThat(covered / 300.0).isBetween(0.92, 0.98);
  }

  @Test
  void anIntervalKeepsItsWidthAtCeiling() {
    Estimate last = twoLists.score(Measure.POSITION_CURVE).at(2);
    assertThat(last.lower()).isLessThan(0.5);
    assertThat(last.upper()).isEqualTo(1);
  }

  @Test
  void measuresOfOrderAreRefusedWithoutOne() {
    var data = RecallData.of(Task.UNORDERED, twoLists.trials());
    assertThat(data.score(Measure.RECALLED).value()).isEqualTo(2);
    assertThatThrownBy(() -> data.score(Measure.LAG_CRP))
        .hasMessageContaining("needs recall order");
    assertThatThrownBy(() -> data.nthRecall(0)).hasMessageContaining("needs recall order");
  }

  @Test
  void aSplitKeepsEachSubjectOnOneSide() {
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      trials.add(Trial.of(2, i % 2).with("subject", Integer.toString(i % 10)));
    }
    RecallData.Split split = RecallData.of(Task.FREE, trials).split(0.3, 5);
    assertThat(split.heldOut().trials()).hasSize(12);
    assertThat(split.kept().by("subject").keySet())
        .hasSize(7)
        .doesNotContainAnyElementsOf(split.heldOut().by("subject").keySet());
  }
}
