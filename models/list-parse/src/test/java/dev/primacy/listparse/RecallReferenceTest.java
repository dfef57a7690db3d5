package dev.primacy.listparse;

import static dev.primacy.listparse.Reference.HUMAN;
import static dev.primacy.listparse.Reference.assertClose;
import static dev.primacy.listparse.Reference.doubles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecallReferenceTest {
  // The tolerances allow for 100,000 trials and 2,000 orders; fewer make them harder to meet.
  private static final boolean LONG = Boolean.getBoolean("primacy.long");

  static Stream<JsonNode> serial() {
    return Reference.cases("serialVisual", "serialAuditory", "retention", "timing", "volition");
  }

  static Stream<JsonNode> free() {
    return Reference.cases("freeRecall");
  }

  static Stream<JsonNode> fixedRehearsals() {
    return Reference.cases("freeRecallFixed");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("serial")
  void serialRecall(JsonNode expected) {
    ListParse model = ListParse.human().inhibition(expected.get("F").asDouble()).build();
    StudyList list = list(expected).withOnsets(doubles(expected.get("onsets")));
    SerialRecall recall =
        model.serialRecall(expected.get("auditory").asBoolean() ? list.auditory() : list);
    SerialScores scores = recall.simulate(LONG ? 100_000 : 30_000, 1);

    assertClose(recall.activity(), expected.get("Y"), 1e-4);
    assertClose(scores.correct(), expected.get("correct"), 0.01);
    assertClose(recall.expectedCorrect(), expected.get("correct"), 0.01);
    assertThat(scores.wholeList()).isCloseTo(expected.get("wholeList").asDouble(), within(0.01));
    for (int item = 0; item < expected.path("transposition").size(); item++) {
      assertClose(scores.transposition()[item], expected.get("transposition").get(item), 0.01);
    }
    if (expected.has("fillInShare")) {
      assertThat(scores.fillInShare())
          .hasValueCloseTo(expected.get("fillInShare").asDouble(), within(0.01));
    }
    if (expected.has("span")) {
      assertThat(model.span(5)).isEqualTo(expected.get("span").asInt());
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("free")
  void freeRecall(JsonNode expected) {
    FreeRecall recall = HUMAN.freeRecall(list(expected), LONG ? 2000 : 400, 1);

    assertClose(recall.recall(), expected.get("recall"), 0.04);
    assertClose(recall.meanActivity(), expected.get("meanY"), 0.004);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("fixedRehearsals")
  void freeRecallWithGivenRehearsals(JsonNode expected) {
    var items = IntStream.builder();
    var onsets = DoubleStream.builder();
    double ioi = expected.get("ioi").asDouble();
    for (int p = 0; p < expected.get("n").asInt(); p++) {
      items.add(p);
      onsets.add(p * ioi);
      int rehearsed = expected.get("rehearsals").get(p).asInt();
      if (rehearsed > 0) {
        items.add(rehearsed - 1);
        onsets.add((p + 0.5) * ioi);
      }
    }
    StudyList list =
        StudyList.ofItems(items.build().toArray())
            .withIoi(ioi)
            .withOnsets(onsets.build().toArray())
            .withDelay(expected.get("delay").asDouble());
    boolean continuous = expected.get("mode").asText().equals("continuous");
    double[] stored = HUMAN.workingMemory().store(continuous ? list.withDistracters() : list);

    assertClose(stored, expected.get("Y"), 1e-4);
    assertClose(
        new NoisyReadout(HUMAN.parameters(), stored).probabilities(), expected.get("recall"), 0.01);
  }

  private static StudyList list(JsonNode expected) {
    return StudyList.of(expected.get("n").asInt())
        .withIoi(expected.get("ioi").asDouble())
        .withDelay(expected.get("delay").asDouble());
  }
}
