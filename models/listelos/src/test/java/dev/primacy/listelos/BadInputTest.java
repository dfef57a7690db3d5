package dev.primacy.listelos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Term;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class BadInputTest {
  private static final Place PLACE = Place.numbered(14);
  private static final Task TASK = Task.fixateUntil(500);

  private static void refused(String cause, ThrowingCallable call) {
    assertThatThrownBy(call).isInstanceOf(PrimacyException.class).hasMessageContaining(cause);
  }

  @Test
  void placesOffTheGrid() {
    assertThat(Place.at(1, 4)).isEqualTo(PLACE).isEqualTo(Place.ofCell(13));
    refused("place 0 is off the grid", () -> Place.numbered(0));
    refused("place 82 is off the grid", () -> Place.numbered(82));
    refused("column", () -> Place.at(0, 9));
    refused("from 0 to 80", () -> Place.ofCell(81));
  }

  @Test
  void stepsThatAreTooLong() {
    refused("0.005 is too long", () -> LisTelos.builder().step(0.005).build());
    refused("0.0021 is too long", () -> LisTelos.builder().set("dt", 0.0021).build());
    refused("0.01 is too long", () -> LisTelos.builder().quick().step(0.01).build());
    refused("too short", () -> LisTelos.builder().step(1e-9).build());
  }

  @Test
  void timesThatMakeNoTrial() {
    refused("fixation point goes off", () -> Task.fixateUntil(0));
    refused("finite", () -> TASK.cue(PLACE, Double.NaN, 1));
    refused("must go off after", () -> TASK.stimulate(PLACE, 200, 200));
    refused("60000", () -> TASK.cue(PLACE, 0, 1e9));
    refused("from 500", () -> TASK.until(499));
    refused("meets the cue 14:0-100", () -> TASK.cue(PLACE, 0, 100).cue(PLACE, 100, 200));
    refused("meets the fixation point", () -> TASK.cue(Place.CENTRE, 100, 200));
  }

  @Test
  void moreCuesThanRanks() {
    LisTelos model = LisTelos.builder().ranks(1).quick().build();
    Task two = Task.serialRecall(PLACE, PLACE).until(600);
    refused("2 different times, but ranks (K) is 1", () -> model.run(two));
    Trial trial = model.run(two.withoutMemory());
    refused("use LisTelos.record", () -> trial.trace(Trace.EYE));
  }

  @Test
  void termsOfTheWrongSize() {
    var net = Network.builder();
    Term three = net.input("three", 3);
    refused("size 81", () -> LisTelos.builder().build().addTo(net, "model", three));
    Term two = Term.constant(1, 1);
    refused("hold", () -> BasalGangliaGate.addTo(net, "gate", three, three, two));
    refused("rivalry", () -> BasalGangliaGate.addTo(net, "gate", three, two, three));
    assertThat(BasalGangliaGate.addTo(net, "gate", three, three, three).open().size()).isEqualTo(3);
  }
}
