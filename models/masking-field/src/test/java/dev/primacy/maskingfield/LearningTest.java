package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Fields.cell;
import static dev.primacy.maskingfield.Fields.list;
import static dev.primacy.maskingfield.Fields.unbalanced;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.support.CancelledException;
import dev.primacy.kernel.support.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

class LearningTest {
  @Test
  void balancedWeightsGiveEachListItsOwnChunk() {
    MaskingField field = MaskingField.full(4).build();
    Epoch epoch = field.unsupervisedLearner().learn(field.lists(), 1).get(0);
    assertThat(epoch.distinct()).isEqualTo(64);
    assertThat(epoch.trials()).allMatch(Recognition::isCorrect);
  }

  @Test
  void supervisionEndsTheResetsAndTunesTheWeights() {
    MaskingField field = unbalanced(3).build();
    Learner learner = field.supervisedLearner();
    List<Epoch> epochs = learner.learn(field.lists(), 20);
    assertThat(epochs.get(0).resets()).isPositive();
    assertThat(epochs.get(19).resets()).isZero();
    assertThat(epochs.get(19).weightError()).isLessThan(epochs.get(0).weightError() / 5);
    assertThat(field.lists()).allMatch(list -> learner.field().recognize(list).isCorrect());
    assertThat(field.chunks()).noneMatch(Chunk::isOwned);
  }

  @Test
  void listsLearnedLaterLeaveTheEarlierOnes() {
    List<List<String>> early = List.of(list("1 2 3"), list("2 1"));
    List<List<String>> late = List.of(list("3 2 1"), list("1 3 2"), list("1 2"));
    Learner first = unbalanced(3).build().supervisedLearner();
    first.learn(early, 12);
    Learner second = first.field().supervisedLearner();
    second.learn(late, 12);
    assertThat(late).allMatch(list -> second.field().recognize(list).isCorrect());
    for (List<String> list : early) {
      assertThat(cell(second.field().recognize(list)))
          .isEqualTo(cell(first.field().recognize(list)));
    }
  }

  @Test
  void listsWithRepeatedItemsAreLearned() {
    List<List<String>> lists = List.of(list("A B A"), list("A A B"), list("B A A"), list("A B"));
    Learner learner =
        MaskingField.builder()
            .lists(lists)
            .initialWeights(InitialWeights.UNBALANCED)
            .deferred(true)
            .build()
            .supervisedLearner();
    learner.learn(lists, 15);
    assertThat(lists).allMatch(list -> learner.field().recognize(list).isCorrect());
  }

  @Test
  void aListWithNoFreeCellEndsWithoutAChoice() {
    Learner learner =
        MaskingField.builder().lists(List.of(list("A B"))).build().supervisedLearner();
    Recognition result = learner.present(list("B A"));
    assertThat(result.winner()).isEmpty();
    assertThat(result.resets()).isEqualTo(1);
  }

  @Test
  void cancellationKeepsWhatWasLearned() {
    MaskingField field = unbalanced(3).build();
    Learner learner = field.supervisedLearner();
    var afterFour =
        new Progress() {
          private long done;

          @Override
          public void advanced(long trials, long total) {
            done = trials;
          }

          @Override
          public boolean cancelled() {
            return done == 4;
          }
        };
    assertThatThrownBy(() -> learner.learn(field.lists(), 5, afterFour))
        .isInstanceOf(CancelledException.class);
    assertThat(learner.field().chunks()).filteredOn(Chunk::isOwned).hasSize(4);
  }
}
