package dev.primacy.listparse;

import static dev.primacy.listparse.Reference.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.primacy.listparse.Performance.Ending;
import dev.primacy.listparse.Performance.Movement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PerformanceTest {
  static Stream<JsonNode> reference() {
    return Reference.cases("motor", "motorAsPrinted", "motorMonkey");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reference")
  void matchesTheReference(JsonNode expected) {
    int length = expected.get("n").asInt();
    var model = expected.get("monkey").asBoolean() ? ListParse.monkey() : ListParse.human();
    for (String name : List.of("Vm", "estimatorDecay", "moveGain")) {
      model.set(name, expected.get(name).asDouble());
    }
    model.set("boost", expected.has("boostOnsets") ? 0.4 : 0);
    Performance performance = model.build().perform(StudyList.of(length));
    List<Movement> first = performance.movements().subList(0, length);

    assertThat(performance.goTime()).isEqualTo(expected.get("goTime").asDouble());
    assertThat(performance.ending()).isEqualTo(Ending.COMPLETED);
    assertThat(first)
        .extracting(Movement::item)
        .isEqualTo(Reference.fromZero(expected.get("order")));
    assertClose(performance.plansAtGo(), expected.get("planAtGo"), 0.001);
    assertClose(
        first.stream().mapToDouble(Movement::selected).toArray(),
        expected.get("selectionTimes"),
        0.1);
    assertClose(
        first.stream().mapToDouble(m -> m.ended().orElseThrow()).toArray(),
        expected.get("movementEnds"),
        0.1);
    assertClose(
        first.stream().mapToDouble(Movement::endPosition).toArray(),
        expected.get("endPositions"),
        0.02);
  }
}
