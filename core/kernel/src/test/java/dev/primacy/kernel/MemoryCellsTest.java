package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A memory whose activity is set by hand, with two cells for each of a, b and c. */
class MemoryCellsTest {
  private static final List<double[]> OWN =
      List.of(new double[] {9}, new double[] {8, 6}, new double[] {7, 5, 1});

  private final NetworkBuilder net = Network.builder();
  private final Input input = net.input("input", 3);
  private final Input activity = net.input("activity", 6);
  private final MemoryCells memory =
      MemoryCells.of(net, "m", List.of("a", "b", "c"), input, activity, Pace.of(1, 1));

  @Test
  void theCopyStandsStillFromTheReadTime() {
    Simulation sim = holding(0, 0, 8, 2, 4, 0);
    sim.set(activity, 1);
    sim.run(10);
    assertThat(memory.order(sim)).containsExactly("b", "c", "b");
    assertThat(memory.cellsInOrder(sim)).containsExactly(2, 4, 3);
    assertThat(sim.value(memory.scale(), 0)).isCloseTo(8, within(1e-4));
  }

  @Test
  void scalingKeepsTheSpacingOfLogarithms() {
    Term scaled = memory.scaledTo(List.of("c", "b", "b"), OWN);
    Simulation sim = holding(0, 0, 1600, 100, 800, 0);
    assertThat(sim.values(scaled)).containsExactly(new double[] {6, 7, 1, 0}, within(1e-9));
  }

  @Test
  void itemsThatAReaderLacksGoToItsLastCell() {
    Term scaled = memory.scaledTo(List.of("b"), OWN);
    Simulation sim = holding(1, 0, 4, 2, 0, 0);
    assertThat(sim.values(scaled)).containsExactly(new double[] {7, 5 + 1}, within(1e-9));
  }

  @Test
  void aReaderGetsNothingTooEarlyOrFromTooLongAList() {
    Term scaled = memory.scaledTo(List.of("a"), OWN);
    Simulation sim = holding(4, 3, 2, 1, 0, 0);
    assertThat(sim.values(scaled)).containsOnly(0);
    sim.reset();
    sim.setCell(activity, 0, 1);
    sim.run(5);
    assertThat(sim.values(scaled)).containsOnly(0);
    assertThatThrownBy(() -> memory.order(sim)).hasMessageContaining("given no list");
  }

  @Test
  void refusalsNameTheirCause() {
    assertThatThrownBy(
            () -> MemoryCells.of(net, "n", List.of("a", "a"), input, activity, Pace.of(1, 1)))
        .hasMessageContaining("'a' twice");
    assertThatThrownBy(
            () -> MemoryCells.of(net, "n", List.of("a", "b"), input, input, Pace.of(1, 1)))
        .hasMessageContaining("3 cells for 2 items");
    assertThatThrownBy(() -> memory.stimulus(List.of("a", "a", "a")))
        .hasMessageContaining("'a' 3 times");
    assertThatThrownBy(() -> memory.stimulus(List.of("d"))).hasMessageContaining("no item 'd'");
    Simulation sim = holding(1, 0, 1, 0, 0, 0);
    assertThatThrownBy(() -> memory.order(sim)).hasMessageContaining("'a' and 'b' equally");
    assertThatThrownBy(() -> memory.store(sim, "a")).hasMessageContaining("reset the simulation");
  }

  private Simulation holding(double... values) {
    Simulation sim = net.build().simulate(Integrator.exponentialMidpoint(0.01));
    sim.set(activity, values);
    memory.present(sim, Stimulus.silence(2));
    return sim;
  }
}
