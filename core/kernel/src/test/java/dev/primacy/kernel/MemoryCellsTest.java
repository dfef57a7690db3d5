package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryCellsTest {
  private static final List<String> ITEMS = List.of("A", "B", "New York");

  private final NetworkBuilder net = Network.builder();
  private final Input input = net.input("input", 6);
  private final Layer x = net.additive("x", 6).excitedBy(input);
  // An item takes its first cell at even positions, and each position has half the strength.
  private final Pace pace =
      Pace.of(1, 2)
          .readAfter(3)
          .entering(
              (item, position) ->
                  Stimulus.cells(2 * item + position / 2).times(Math.pow(0.5, position)));
  private final MemoryCells memory = MemoryCells.of(net, "m", ITEMS, input, x, pace);

  @Test
  void aListIsHeldFromItsReadTimeOn() {
    var sim = net.build().simulate();
    memory.store(sim, " B  A B");
    assertThat(sim.time()).isEqualTo(12);
    sim.set(x, 7);
    sim.run(5);
    close(sim.values(memory.held()), 1e-6, 0.5, 0, 1, 0.25, 0, 0);
    close(
        sim.values(Term.concat(memory.scale(), memory.ready(), memory.activity().max())),
        1e-6,
        1,
        1,
        7);
    assertThat(memory.order(sim)).containsExactly("B", "A", "B");
    assertThat(memory.cellsInOrder(sim)).containsExactly(2, 0, 3);
    refused(() -> memory.store(sim, "A"), "the memory 'm' holds a list already");
    sim.reset();
    memory.store(sim, "New York");
    assertThat(memory.order(sim)).containsExactly("New York");
  }

  @Test
  void aReaderGetsThePatternOnItsOwnScale() {
    List<double[]> own = List.of(new double[] {9}, new double[] {8, 6}, new double[] {5, 4, 1});
    Term scaled = memory.scaledTo(List.of("B", "B", "B", "New York"), own);
    Term ofShortLists = memory.scaledTo(ITEMS, own.subList(0, 2));
    var sim = net.build().simulate();
    sim.set(x, 1, 0, 16, 8, 0, 1e-9);
    sim.run(9);
    assertThat(sim.values(scaled)).containsOnly(0);
    memory.present(sim, Stimulus.silence(1));
    close(sim.values(scaled), 1e-6, 5, 4.5, 0, 0, 1);
    assertThat(sim.values(ofShortLists)).containsOnly(0);
    sim.reset();
    memory.store(sim, "New York");
    close(sim.values(scaled), 0, 0, 0, 0, 9, 0);
  }

  @Test
  void whatNoReaderCouldGetRightIsRefused() {
    refused(() -> MemoryCells.of(net, "n", List.of("A", "A"), input, x, pace), "'A' twice");
    refused(
        () -> MemoryCells.of(net, "n", List.of("A", "B", "C", "D"), input, x, pace),
        "6 cells for 4 items");
    refused(() -> memory.scaledTo(List.of("Z"), List.of()), "no item 'Z'");
    refused(() -> memory.scaledTo(ITEMS, List.of(new double[] {1, 2})), "size 2");
    var sim = net.build().simulate();
    refused(() -> memory.order(sim), "no list");
    refused(() -> memory.store(sim, "A A A"), "'A' 3 times", "2 cells");
    refused(() -> memory.store(sim, "A", "Z"), "no item 'Z'");
    sim.setCell(x, 2, 3);
    refused(() -> memory.store(sim, "A B"), "holds [A, B] as [B, A]");
    sim.reset();
    memory.present(sim, Stimulus.cells(0, 2).lasting(1));
    refused(() -> memory.order(sim), "'A' and 'B' equally");
  }
}
