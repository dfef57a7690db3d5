package dev.primacy.listparse;

import static dev.primacy.listparse.Reference.HUMAN;
import static dev.primacy.listparse.Reference.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.primacy.listparse.Performance.Ending;
import dev.primacy.listparse.Performance.Movement;
import dev.primacy.listparse.Performance.Trace;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 6, 7})
  void shortListsArePerformedOnceEachInOrder(int length) {
    StudyList list = StudyList.of(length);

    assertThat(HUMAN.perform(list).order()).isEqualTo(list.items());
  }

  @Test
  void anEighthItemLosesToTheFirstWhichReturns() {
    assertThat(HUMAN.perform(StudyList.of(8)).order()).containsExactly(0, 1, 2, 3, 4, 5, 6, 0);
  }

  @Test
  void startingAtTheCueLosesTheLastOfSix() {
    Performance performance = ListParse.human().asPrinted().build().perform(StudyList.of(6));

    assertThat(performance.goTime()).isEqualTo(30);
    assertThat(performance.order()).containsExactly(0, 1, 2, 3, 4, 0);
  }

  @Test
  void aPerformanceThatCannotFinishStillEnds() {
    Performance still = ListParse.human().speed(0).build().perform(StudyList.of(3));
    Performance looping = ListParse.human().threshold(0.37).build().perform(StudyList.of(6));

    assertThat(still.movements()).isEmpty();
    assertThat(List.of(still, looping))
        .extracting(Performance::ending)
        .containsOnly(Ending.STALLED);
    assertThat(looping.order()).containsExactly(0);
    assertThat(looping.movements()).hasSizeGreaterThan(1).allMatch(m -> m.item() == 0);
  }

  @Test
  void theNextPlanIsSelectedOnlyAfterAMovementHasEnded() {
    List<Movement> movements = HUMAN.perform(StudyList.of(4)).movements();

    for (int k = 1; k < movements.size(); k++) {
      assertThat(movements.get(k).selected() - movements.get(k - 1).ended().orElseThrow())
          .isBetween(0.9, 2.0);
    }
  }

  @Test
  void velocityAndAccelerationAreTheRatesOfPositionAndVelocity() {
    Performance performance = ListParse.human().set("g", 0.8).build().perform(StudyList.of(1));
    double[] position = performance.trace(Trace.POSITION).trace(0);
    double[] velocity = performance.trace(Trace.VELOCITY).trace(0);
    double[] acceleration = performance.trace(Trace.ACCELERATION).trace(0);
    Movement movement = performance.movements().get(0);
    int from = (int) (10 * (performance.goTime() + movement.selected())) + 6;
    int to = (int) (10 * (performance.goTime() + movement.ended().orElseThrow())) - 2;

    assertThat(to - from).isGreaterThan(20);
    for (int k = from; k < to; k++) {
      assertThat(velocity[k]).isCloseTo(slope(position, k), within(0.003));
      assertThat(acceleration[k]).isCloseTo(slope(velocity, k), within(0.003));
    }
  }

  /** A fourth-order difference over samples 0.1 apart. */
  private static double slope(double[] trace, int k) {
    return (8 * (trace[k + 1] - trace[k - 1]) - (trace[k + 2] - trace[k - 2])) / 1.2;
  }
}
