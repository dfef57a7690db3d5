package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;

/** The first value outside each range is refused, and the last one inside is not. */
class RangesTest {
  private final NetworkBuilder net = Network.builder();
  private final Layer x = net.additive("x", 4).startingAt(1, 2, 3, 4);

  @Test
  void cellsOfATerm() {
    var sim = net.build().simulate();
    assertThat(sim.values(x.slice(3, 4))).containsExactly(4);
    refused(() -> x.slice(4, 4), "start of a slice");
    refused(() -> x.slice(2, 2), "end of a slice");
    refused(() -> x.select(4), "selected cell");
    refused(() -> sim.value(x, 4), "a cell of");
    refused(() -> sim.value(x, -1), "a cell of");
    refused(() -> sim.set(x, 1, 2), "2", "4");
  }

  @Test
  void wirings() {
    refused(() -> Wiring.dense(-1, -1), "sourceSize");
    refused(() -> Wiring.sparse(0, new int[][] {{0}}), "sourceSize");
    refused(() -> Wiring.sparse(2, new int[][] {{2}}), "wired source");
    refused(() -> Wiring.dense(2, 2).source(4), "synapse");
    refused(() -> Pathway.sparse(Wiring.dense(2, 2), 1, 2), "strengths");
    refused(() -> x.backVia(net.weights("w", Wiring.dense(4, 3))), "target of");
  }

  @Test
  void aBuiltNetworkTakesNoMoreChanges() {
    var input = net.input("input", 4);
    var w = net.weights("w", Wiring.dense(4, 4));
    var event = net.when("event", x.anyAbove(9));
    net.build();
    List.<Runnable>of(
            () -> input.startingAt(1),
            () -> input.withNoise(Noise.gaussian(1), 1),
            () -> x.startingAt(1),
            () -> x.excitedBy(input),
            () -> x.bounds(0, 1),
            () -> w.learning(LearningLaw.instar(1), x, x),
            () -> event.present(input, Stimulus.cells(0)),
            () -> net.suggest(Integrator.euler(1)),
            () -> net.additive("y", 1),
            net::build)
        .forEach(change -> refused(change::run, "built"));
  }

  @Test
  void settingsThatDoNotFit() {
    refused(() -> x.bounds(0, 1), "has no bounds");
    refused(() -> x.delayed(-1), "-1");
    refused(() -> x.delayed(Double.POSITIVE_INFINITY), "Infinity");
    refused(() -> net.habituativeGate("z", Network.builder().input("i", 1)), "another network");
    var unfit = new DMatrixSparseCSC(2, 2);
    unfit.set(0, 1, Double.NaN);
    refused(() -> Pathway.sparse(unfit), "NaN");
  }

  @Test
  void recordings() {
    var recording = Recording.of("r", new double[] {0, 1}, new double[][] {{1, 2}, {3, 4}});
    assertThat(recording.size()).isEqualTo(2);
    assertThat(recording.sample(1)).containsExactly(3, 4);
    assertThat(recording.labels()).containsExactly("r[0]", "r[1]");
    refused(() -> recording.trace(2), "cell");
    refused(() -> recording.sample(2), "sample");
    var sim = net.build().simulate();
    var probe = sim.record(x, 1);
    refused(() -> probe.keepingLast(Probe.MAX_VALUES / 4 + 1), "samples kept");
    sim.run(3);
    assertThat(probe.keepingLast(2).recording().sample(0)).containsExactly(1, 2, 3, 4);
  }

  @Test
  void radii() {
    assertThat(Pathway.line(4, 3, offset -> 1).name()).isEqualTo("line");
    assertThat(Pathway.ring(4, 1, offset -> 1).name()).isEqualTo("ring");
    refused(() -> Pathway.line(4, 4, offset -> 1), "radius");
    refused(() -> Pathway.ring(4, 2, offset -> 1), "radius");
  }

  @Test
  void itemsOfAMemory() {
    var items = net.input("items", 2);
    var memory = MemoryCells.of(net, "memory", List.of("a", "b"), items, x, Pace.of(1, 1));
    assertThat(memory.items()).containsExactly("a", "b");
    assertThat(memory.itemOf(3)).isEqualTo("b");
    refused(() -> memory.itemOf(4), "cell");
  }

  @Test
  void eachCellMayHaveLimitsOfItsOwn() {
    x.floor(Term.constant(0, 1, -9, -9)).drivenBy(Term.constant(-1));
    var y = net.additive("y", 2).ceiling(Term.constant(1, 2)).drivenBy(Term.constant(1));
    var sim = net.build().simulate(Integrator.euler(0.5));
    sim.run(5);
    close(sim.values(Term.concat(x, y)), 0, 0, 1, -2, -1, 1, 2);
  }
}
