package dev.primacy.listparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Stimulus;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ItemOrderRankTest {
  private static final List<String> LIST = List.of("A", "B", "A", "C", "B", "D");
  private static final ItemOrderRank MODEL = ItemOrderRank.builder().build();

  @Test
  void recallsRepeatsInOrder() {
    assertThat(MODEL.store(LIST).recall()).isEqualTo(LIST);
    assertThat(MODEL.store(Collections.nCopies(12, "A")).recall()).hasSize(12);
  }

  @Property(seed = "7", tries = 12)
  void aCellIsActiveOnlyForItsItemAtItsPosition(
      @ForAll @Size(min = 1, max = 10) List<@IntRange(max = 3) Integer> list) {
    RankedList<Integer> stored = MODEL.store(list);
    double[][] cells = stored.hypercolumns();
    for (int column = 0; column < cells.length; column++) {
      for (int p = 0; p < cells[column].length; p++) {
        boolean presented =
            p < list.size() && list.get(p).equals(stored.distinctItems().get(column));
        assertThat(cells[column][p] != 0).isEqualTo(presented);
      }
    }
    assertThat(stored.recall()).isEqualTo(list);
  }

  @Test
  void theMapFollowsTheNumberOfEventsAndNotTheirTiming() {
    var net = Network.builder();
    var input = net.input("items", 1);
    ItemOrderRankLayers layers = MODEL.toBuilder().positions(50).build().addTo(net, "m", input);
    var simulation = net.build().simulate(Integrator.rk4(0.01));
    Random random = new Random(1);
    for (int position = 0; position < 50; position++) {
      simulation.present(input, Stimulus.cells(0).lasting(0.5 + 2 * random.nextDouble()));
      simulation.run(0.49);
      double[] expected = new double[50];
      expected[position] = 1;
      assertThat(simulation.values(layers.conjunction())).containsExactly(expected);
      assertThat(simulation.value(layers.count(), 0)).isCloseTo(position + 1, within(1e-6));
      simulation.runUntil(input.allBelow(0.5), 3);
      simulation.run(0.5 + random.nextDouble());
    }
  }

  @Test
  void nothingIsStoredWithoutTheCounter() {
    assertThat(MODEL.toBuilder().set("countRate", 0).build().store(LIST).recall()).isEmpty();
  }

  @Test
  void withEqualSlopesThePeakStaysPutAndRepeatsAreLost() {
    RankedList<String> stored = MODEL.toBuilder().set("slopeRatio", 1).build().store(LIST);
    assertThat(stored.recall()).doesNotHaveDuplicates();
    assertThat(stored.hypercolumns()[1][0]).isPositive();
  }

  @Test
  void noiseReordersSomeTrials() {
    RankedList<String> stored = MODEL.store(LIST);
    assertThat(LongStream.range(0, 50).mapToObj(stored::noisyRecall))
        .contains(LIST)
        .anyMatch(recalled -> !recalled.equals(LIST));
    assertThat(stored.noisyRecall(3)).isEqualTo(stored.noisyRecall(3));
  }

  @Test
  void refusesAListThatItCannotHold() {
    assertThatThrownBy(() -> MODEL.toBuilder().positions(5).build().store(LIST))
        .hasMessage("the list has 6 items, but positions (n) is 5");
    assertThatThrownBy(() -> MODEL.store(List.of())).hasMessageContaining("length of a list");
  }
}
