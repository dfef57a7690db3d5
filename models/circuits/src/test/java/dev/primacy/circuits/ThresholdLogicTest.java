package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThresholdLogicTest {
  @ParameterizedTest
  @CsvSource({"-1,-1", "-1,1", "1,-1", "1,1"})
  void mcCullochPittsCellsAreLogicGates(int p, int q) {
    var net = Network.builder();
    Term both = Term.constant(p + q, p + q, 0);
    Pathway orButNotAnd = Pathway.dense(new double[][] {{0, 0, 0}, {0, 0, 0}, {-1, 1, 0}});
    var gates = ThresholdLogic.addMcCullochPitts(net, "gates", both, orButNotAnd, 1, -1, 1);
    var sim = net.build().simulate();
    sim.run(2);
    assertThat(sim.values(gates))
        .as("and, or, xor")
        .containsExactly(Math.min(p, q), Math.max(p, q), -p * q);
  }

  @Property(tries = 10, seed = "1")
  void aCaianielloCellEchoesAnotherAfterItsLag(@ForAll long seed) {
    var draw = new Draws(seed);
    int lag = draw.count(0, 5);
    List<Pathway> weights =
        IntStream.rangeClosed(0, lag)
            .mapToObj(k -> Pathway.dense(new double[][] {{0, 0}, {k == lag ? 1 : 0, 0}}))
            .toList();
    var net = Network.builder();
    var input = net.input("input", 2);
    var cells = ThresholdLogic.addCaianiello(net, "x", input, weights, 1);
    var sim = net.build().simulate();
    double[] bits = IntStream.range(0, 30).mapToDouble(t -> draw.count(0, 1)).toArray();
    for (int t = 0; t < bits.length; t++) {
      sim.setCell(input, 0, bits[t]);
      sim.run(1);
      assertThat(sim.values(cells)).containsExactly(bits[t], t > lag ? bits[t - lag - 1] : 0);
    }
  }

  @Property(tries = 20, seed = "2")
  void rosenblattCellsStoreWhatReachesThreshold(@ForAll long seed) {
    double[] start = new Draws(seed).vector(4, 0, 1);
    start[0] = 0.5;
    var net = Network.builder();
    var cells =
        ThresholdLogic.addRosenblatt(net, "x", Term.constant(0), Pathway.oneToOne(2, 2, 2, 2), 0.5);
    cells.startingAt(start);
    var sim = net.build().simulate(Integrator.rk4(0.1));
    sim.run(25);
    assertThat(sim.values(cells))
        .containsExactly(Arrays.stream(start).map(x -> x >= 0.5 ? 2 : 0).toArray(), within(1e-9));
  }
}
