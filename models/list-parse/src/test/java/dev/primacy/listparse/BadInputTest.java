package dev.primacy.listparse;

import static dev.primacy.listparse.Reference.HUMAN;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class BadInputTest {
  private static final StudyList THREE = StudyList.of(3);

  @Test
  void overlappingPulsesAreRefused() {
    assertRefused(() -> THREE.withIoi(0.5), "50 ms apart make pulses overlap");
    assertRefused(() -> THREE.withOnsets(0, 4, 4.5), "400 ms and 450 ms");
    assertRefused(() -> THREE.withOnsets(0, 9, 4), "900 ms and 400 ms");
    assertRefused(
        () -> HUMAN.freeRecall(THREE.withIoi(1.5), 1, 0), "rehearsals within an IOI of 150 ms");
    assertRefused(
        () -> HUMAN.serialRecall(THREE.withDistracters().withInhibition(3, 2, 4)),
        "two changes of F overlap");
  }

  @Test
  void impossibleListsAreRefused() {
    assertRefused(() -> StudyList.of(0), "from 1 to 200");
    assertRefused(() -> StudyList.of(Integer.MAX_VALUE), "from 1 to 200");
    assertRefused(() -> StudyList.ofItems(0, -1), "an item");
    assertRefused(() -> THREE.withIoi(Double.NaN), "the IOI");
    assertRefused(() -> THREE.withDelay(1e9), "within one hour");
    assertRefused(() -> THREE.withPause(2, 1), "between two items");
    assertRefused(() -> HUMAN.serialRecall(StudyList.ofItems(0, 1, 0)), "without repeats");
    assertRefused(() -> HUMAN.perform(THREE.auditory()), "auditory");
  }

  @Test
  void impossibleRunsAreRefused() {
    assertRefused(() -> HUMAN.serialRecall(THREE).simulate(0, 0), "number of trials");
    assertRefused(() -> HUMAN.freeRecall(THREE, Integer.MAX_VALUE, 0), "rehearsal orders");
    assertRefused(
        () -> HUMAN.serialRecall(THREE).rescored(ListParse.monkey().build()),
        "stores different patterns");
    assertRefused(
        () -> ListParse.human().rehearsal((p, n) -> 2).build().freeRecall(THREE, 1, 0),
        "probability of rehearsal");
  }

  @Test
  void impossibleChunksAreRefused() {
    ChunkLayer empty = HUMAN.chunkLayer(2);

    assertRefused(() -> empty.recognize(StudyList.of(2)), "no chunks yet");
    assertRefused(() -> empty.taught(THREE), "number of items of a chunk");
    assertRefused(() -> empty.withChunk(1, 1), "wired twice");
    assertRefused(() -> empty.withChunk(0).recognize(THREE), "an item of this chunk layer");
    assertRefused(() -> empty.withChunk(0).readOut(1), "chunk must be");
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(PrimacyException.class).hasMessageContaining(cause);
  }
}
