package dev.primacy.listparse;

import static dev.primacy.listparse.Reference.HUMAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.listparse.Performance.Movement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PresetTest {
  @Test
  void aBurstClearsALoneItemForGoodButOnlyWithBothChanges() {
    ListParse.Builder clearing = ListParse.human().preset(ListParsePreset.CLEARING);
    ListParse model = clearing.build();
    StudyList burst = StudyList.of(1).withInhibition(1000, 5, 105).withDelay(1000);

    assertThat(model.workingMemory().store(burst)[0]).isLessThan(1e-4);
    assertThat(model.workingMemory().store(StudyList.of(1).withDelay(1000))[0]).isGreaterThan(0.5);
    for (String change : ListParsePreset.CLEARING.changes().keySet()) {
      ListParse without = model.toBuilder().set(change, 0).build();
      assertThat(without.workingMemory().store(burst)[0]).as(change).isGreaterThan(0.5);
      assertThat(without.storesLike(model)).isFalse();
    }
  }

  @Test
  void eachPlanIsSelectedDuringTheMovementBeforeIt() {
    StudyList list = StudyList.ofItems(3, 0, 4, 1, 2).withIoi(6);
    Performance run = ListParse.human().preset(ListParsePreset.ANTICIPATING).build().perform(list);
    List<Movement> moves = run.movements();

    assertThat(run.order()).isEqualTo(list.items());
    assertThat(moves).allMatch(move -> move.endPosition() > 0.9);
    for (int k = 1; k < moves.size(); k++) {
      assertThat(moves.get(k).selected()).isLessThan(moves.get(k - 1).ended().orElseThrow());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLongListIsLearnedWithoutLosingItsPartsWhicheverComesFirst(boolean longFirst) {
    StudyList whole = StudyList.ofItems(2, 0, 3, 1);
    List<StudyList> parts = List.of(StudyList.ofItems(2, 0), StudyList.ofItems(3, 1));
    ChunkLayer untaught =
        ListParse.human()
            .preset(ListParsePreset.SELF_ORGANIZING)
            .build()
            .chunkLayer(4)
            .withEverySet();
    List<StudyList> wholes = List.of(whole);
    ChunkLayer layer =
        practise(practise(untaught, longFirst ? wholes : parts), longFirst ? parts : wholes);

    for (StudyList list : List.of(whole, parts.get(0), parts.get(1))) {
      int chunk = layer.recognize(list).winner().orElseThrow();
      assertThat(layer.perform(chunk).order()).isEqualTo(list.items());
      assertThat(Arrays.stream(untaught.readOut(chunk)).max().orElseThrow()).isLessThan(0.01);
    }
  }

  @Test
  void everySetHasOneChunk() {
    ChunkLayer layer = HUMAN.chunkLayer(3).withEverySet();

    assertThat(layer.size()).isEqualTo(7);
    assertThat(IntStream.range(0, 3).filter(item -> layer.filter(4)[item] > 0))
        .containsExactly(0, 2);
    assertThatThrownBy(HUMAN.chunkLayer(14)::withEverySet).hasMessageContaining("1 to 13");
  }

  private static ChunkLayer practise(ChunkLayer start, List<StudyList> lists) {
    ChunkLayer layer = start;
    for (int round = 0; round < 3; round++) {
      for (StudyList list : lists) {
        layer = layer.learn(list).layer();
      }
    }
    return layer;
  }
}
