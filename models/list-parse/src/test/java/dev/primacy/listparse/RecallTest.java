package dev.primacy.listparse;

import static dev.primacy.listparse.Reference.HUMAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.listparse.FreeRecall.Rehearsal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

class RecallTest {
  private static final StudyList WORDS = StudyList.of(20).withIoi(12.5);

  @Test
  void threadsDoNotChangeResults() {
    SerialRecall serial = HUMAN.serialRecall(StudyList.of(7));

    assertThat(serial.simulate(5003, 9, Parallel.threads(3)).transposition())
        .isDeepEqualTo(serial.simulate(5003, 9, Parallel.threads(1)).transposition());
    assertThat(HUMAN.freeRecall(WORDS, 30, 9, Parallel.threads(3)).recall())
        .isEqualTo(HUMAN.freeRecall(WORDS, 30, 9, Parallel.threads(1)).recall());
  }

  @Test
  void serialTrialsOneByOneAddUpToTheScores() {
    StudyList list = StudyList.ofItems(4, 0, 9, 2).auditory();
    SerialRecall recall = ListParse.human().threshold(0.34).build().serialRecall(list);
    SerialScores scores = recall.simulate(500, 3);
    List<List<Integer>> trials =
        IntStream.range(0, 500).mapToObj(k -> recall.trial(3, k).recalled()).toList();

    assertThat(trials)
        .allMatch(recalled -> recalled.get(3) == 2)
        .anyMatch(recalled -> recalled.contains(RecallTrial.OMISSION));
    assertThat(scores.wholeList())
        .isEqualTo(trials.stream().filter(list.items()::equals).count() / 500.0);
    assertThat(scores.omissions()[2])
        .isEqualTo(trials.stream().filter(recalled -> !recalled.contains(9)).count() / 500.0);
  }

  @Test
  void freeTrialsOneByOneAverageToTheCurve() {
    FreeRecall recall = HUMAN.freeRecall(WORDS, 10, 4);
    double[] shares = new double[20];
    for (int trial = 0; trial < 5000; trial++) {
      recall.trial(trial).recalled().forEach(item -> shares[item] += 1.0 / 5000);
    }

    assertThat(shares).containsExactly(recall.recall(), within(0.025));
    assertThat(recall.trial(0).ordered()).isFalse();
  }

  @Test
  void aSeedGivesTheSameDrawsWhateverTheParameters() {
    FreeRecall one = HUMAN.freeRecall(WORDS, 10, 5);
    FreeRecall other =
        ListParse.human().storageGain(2).inhibition(0.5).build().freeRecall(WORDS, 10, 5);

    assertThat(other.rehearsalsPerSet()).isEqualTo(one.rehearsalsPerSet());
    assertThat(other.meanActivity()).isNotEqualTo(one.meanActivity());
  }

  @Test
  void rescoringEqualsANewRun() {
    ListParse other = ListParse.human().noise(0.04).threshold(0.1).build();

    assertThat(HUMAN.freeRecall(WORDS, 5, 1).rescored(other).recall())
        .isEqualTo(other.freeRecall(WORDS, 5, 1).recall());
    assertThat(HUMAN.serialRecall(WORDS).rescored(other).expectedCorrect())
        .isEqualTo(other.serialRecall(WORDS).expectedCorrect());
    assertThat(HUMAN.storesLike(HUMAN.toBuilder().rehearsal(RehearsalSchedule.NONE).build()))
        .isFalse();
  }

  @Test
  void aRelativeThresholdFollowsTheStoredActivity() {
    StudyList list = WORDS.withDistracters();
    double total = Arrays.stream(HUMAN.workingMemory().store(list)).sum();
    ListParse relative =
        ListParse.human()
            .threshold(0)
            .set("thresholdPerMean", 0.5)
            .set("thresholdPerTotal", 0.025)
            .build();
    ListParse fixed = ListParse.human().threshold(total / 20).build();

    assertThat(relative.freeRecall(list, 1, 0).recall())
        .containsExactly(fixed.freeRecall(list, 1, 0).recall(), within(1e-9));
  }

  @Test
  void aScheduleOfOnesOwnDecidesWhereRehearsalsFall() {
    ListParse model =
        ListParse.human()
            .rehearsal((position, length) -> position == length - 1 ? 1 : 0)
            .set("rehearsalsPerGap", 2)
            .build();
    FreeRecall recall = model.freeRecall(StudyList.of(2), 3, 0);

    assertThat(recall.rehearsals(0)).containsExactly(new Rehearsal(1, 0), new Rehearsal(1, 0));
    assertThat(recall.rehearsalLag()).containsExactly(1, 0);
    assertThat(recall.recallByLastRehearsal()[0]).isNaN();
  }

  @Test
  void aStrongHabitKeepsRehearsingTheFirstItem() {
    FreeRecall recall = ListParse.human().set("rehearsalHabit", 1).build().freeRecall(WORDS, 1, 0);

    assertThat(recall.rehearsals(0)).hasSizeGreaterThan(3).allMatch(r -> r.position() == 0);
    assertThat(HUMAN.freeRecall(WORDS, 1, 0).rehearsals(0)).anyMatch(r -> r.position() > 0);
  }

  @Test
  void theTabulatedNormalDistributionIsAccurate() {
    var exact = new NormalDistribution();
    for (double z = -8; z < 8; z += 0.0137) {
      assertThat(StandardNormal.cumulative(z))
          .isCloseTo(exact.cumulativeProbability(z), within(1e-9));
    }
  }

  @Test
  void functionalOrderPutsARehearsedItemAfterTheOneJustShown() {
    FreeRecall recall = ListParse.human().noise(0.2).build().freeRecall(StudyList.of(2), 1, 0);
    double[] byPosition = recall.recall();

    assertThat(byPosition[0]).isGreaterThan(byPosition[1]);
    assertThat(recall.recallByFunctionalOrder()).containsExactly(byPosition[1], byPosition[0]);
  }

  @Test
  void withoutNoiseRecallIsCertain() {
    ListParse model = ListParse.human().noise(0).threshold(0.3).build();

    assertThat(model.serialRecall(StudyList.of(6)).expectedCorrect())
        .containsExactly(1, 1, 1, 1, 0, 0);
  }

  @Test
  void aBurstOfInhibitionPutsTheListUnderThresholdButTheFirstItemRecovers() {
    StudyList list = StudyList.of(6);
    WorkingMemory memory = HUMAN.workingMemory();
    double[] soon = memory.store(list.withDelay(25).withInhibition(15, 30, 60));
    double[] late = memory.store(list.withDelay(300).withInhibition(15, 30, 340));

    assertThat(Arrays.stream(soon).max().orElseThrow()).isLessThan(0.165);
    assertThat(late[0]).isGreaterThan(0.165);
  }

  @Property(seed = "5", tries = 60)
  void theQuickStepOfFreeRecallIsAccurate(
      @ForAll @IntRange(min = 2, max = 40) int length,
      @ForAll @DoubleRange(min = 2, max = 30) double ioi,
      @ForAll @DoubleRange(max = 5) double b,
      @ForAll @DoubleRange(max = 0.2) double e,
      @ForAll @DoubleRange(max = 20) double f) {
    ListParse model =
        ListParse.human()
            .storageGain(b)
            .feedbackGain(e)
            .inhibition(f)
            .rehearsal(RehearsalSchedule.NONE)
            .build();
    StudyList list = StudyList.of(length).withIoi(ioi);

    assertThat(model.freeRecall(list, 1, 0).activity(0))
        .containsExactly(model.workingMemory().store(list), within(2e-4));
  }
}
