package dev.primacy.listparse;

import static dev.primacy.listparse.Reference.HUMAN;
import static dev.primacy.listparse.Reference.assertClose;
import static dev.primacy.listparse.Reference.fromZero;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.listparse.ChunkTrial.Takeover;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ChunkLayerTest {
  static Stream<JsonNode> nested() {
    return Reference.cases("chunksNested");
  }

  static Stream<JsonNode> taught() {
    return Reference.cases("chunksTaught");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("nested")
  void nestedChunksTakeOverInTurnAndHardlyLearn(JsonNode expected) {
    ListParse model = ListParse.human().set("h", expected.get("halfPoint").asDouble()).build();
    ChunkTrial trial = model.chunkLayer(6).withNestedChunks().learn(StudyList.of(6));

    assertThat(trial.takeovers())
        .extracting(Takeover::chunk)
        .isEqualTo(fromZero(expected.get("winners")));
    assertClose(
        trial.takeovers().stream().mapToDouble(Takeover::time).toArray(),
        expected.get("takeoverTimes"),
        0.2);
    for (int k = 0; k < expected.get("sampleTimes").size(); k++) {
      int sample = 10 * expected.get("sampleTimes").get(k).asInt();
      assertClose(trial.activity().sample(sample), expected.get("COverHalfPoint").get(k), 0.003);
    }
    double largestChange =
        IntStream.range(0, 6)
            .mapToObj(trial.layer()::filter)
            .flatMapToDouble(Arrays::stream)
            .filter(weight -> weight > 0)
            .map(weight -> Math.abs(weight - 0.001))
            .max()
            .orElseThrow();
    assertThat(largestChange)
        .isCloseTo(expected.get("largestWeightChange").asDouble(), withinPercentage(5));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("taught")
  void aTaughtListIsReadOutOfItsChunkAndPerformed(JsonNode expected) {
    int length = expected.get("n").asInt();
    ChunkLayer layer = HUMAN.chunkLayer(length).taught(StudyList.of(length));
    Performance performance = layer.perform(0);

    assertClose(layer.filter(0), expected.get("W"), 0.001);
    assertClose(layer.expectation(0), expected.get("M"), 0.001);
    assertClose(layer.readOut(0), expected.get("readOutY"), 1e-4);
    assertThat(performance.order()).isEqualTo(fromZero(expected.get("performedOrder")));
    assertClose(performance.selectionTimes(), expected.get("selectionTimes"), 0.1);
  }

  @Test
  void taughtChunksTellOrdersApart() {
    JsonNode expected = Reference.cases("chunksOrder").findFirst().orElseThrow();
    List<StudyList> lists =
        expected
            .get("lists")
            .valueStream()
            .map(items -> StudyList.ofItems(fromZero(items).stream().mapToInt(i -> i).toArray()))
            .toList();

    assertThat(winners(3, lists)).isEqualTo(fromZero(expected.get("winnerAtReadTime")));
  }

  private static List<Integer> winners(int items, List<StudyList> lists) {
    ChunkLayer layer = HUMAN.chunkLayer(items);
    for (StudyList list : lists) {
      layer = layer.taught(list);
    }
    return lists.stream().map(layer::recognize).map(trial -> trial.winner().orElseThrow()).toList();
  }

  @Test
  void theWholePathRunsFromTeachingToPerformance() {
    StudyList list = StudyList.ofItems(5, 1, 3, 0, 6);
    ChunkLayer layer = HUMAN.chunkLayer(8).taught(StudyList.ofItems(1, 5, 3, 0, 6)).taught(list);

    int chunk = layer.recognize(list).winner().orElseThrow();

    assertThat(chunk).isEqualTo(1);
    assertThat(layer.perform(chunk).order()).isEqualTo(list.items());
  }

  @Test
  void chunksThatKnowTheSameListHaveNoWinner() {
    StudyList list = StudyList.of(2);

    assertThat(HUMAN.chunkLayer(2).taught(list).taught(list).recognize(list).winner()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 5e-4, false", "1e-3, 0.2, false", "1e-3, 0.01, true"})
  void aStepThatIsTooLargeIsRefused(double half, double step, boolean taught) {
    ChunkLayer empty = ListParse.human().set("h", half).set("step", step).build().chunkLayer(2);
    StudyList list = StudyList.of(2).withIoi(1);

    assertThatThrownBy(
            () ->
                (taught ? empty.taught(list) : empty.withNestedChunks()).recognize(StudyList.of(2)))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("too large for the chunk layer");
  }

  @Test
  void aStepThatIsAcceptedAgreesWithTheAdaptiveOne() {
    StudyList list = StudyList.of(3);
    ChunkLayer fixed = ListParse.human().set("step", 0.003).build().chunkLayer(3).taught(list);

    assertThat(fixed.filter(0))
        .containsExactly(HUMAN.chunkLayer(3).taught(list).filter(0), within(1e-5));
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void allOrdersOfFourItemsSelectTheirOwnChunk() {
    List<StudyList> lists =
        IntStream.range(0, 256)
            .mapToObj(code -> new int[] {code / 64, code / 16 % 4, code / 4 % 4, code % 4})
            .filter(items -> Arrays.stream(items).distinct().count() == 4)
            .map(StudyList::ofItems)
            .toList();

    assertThat(winners(4, lists)).isEqualTo(IntStream.range(0, 24).boxed().toList());
  }
}
