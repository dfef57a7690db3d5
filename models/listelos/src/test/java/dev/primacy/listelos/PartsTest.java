package dev.primacy.listelos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The memory, the gate and the whole model, in networks of a user's own. */
class PartsTest {
  private final NetworkBuilder net = Network.builder();

  @Test
  void theMemoryHoldsSixItemsWithRepeatsAndRefusesALongerListThatBows() {
    var memory = RankMemory.builder().ranks(8).build().addTo(net, "m", List.of("A", "B", "C"));
    var sim = net.build().simulate();
    memory.store(sim, "A A B A C B");
    assertThat(memory.order(sim)).containsExactly("A", "A", "B", "A", "C", "B");
    sim.reset();
    assertThatThrownBy(() -> memory.store(sim, "A A B A C B A C"))
        .hasMessageContaining("no primacy gradient");
  }

  @Test
  void aloneTheMemoryStoresTheModelsGradientAndIsErasedCellByCell() {
    var items = net.input("items", 3);
    var done = net.input("done", 12);
    var memory = RankMemory.builder().build().addTo(net, "m", items).erasedBy(done);
    var sim = net.build().simulate();
    sim.present(items, Stimulus.sequence(0.08, 1.92, 0, 1, 0, 2));
    sim.run(8.4);
    Term used = memory.stored().select(0, 5, 2, 11);
    assertThat(sim.values(used))
        .containsExactly(new double[] {0.631, 0.501, 0.342, 0.220}, within(0.005));
    assertThat(Arrays.stream(sim.values(memory.stored())).filter(m -> m != 0)).hasSize(4);
    sim.present(done, Stimulus.cells(0).lasting(0.1));
    sim.run(1);
    assertThat(sim.value(memory.signal(), 0)).isZero();
    assertThat(sim.value(memory.signal(), 2)).isGreaterThan(0.3);
  }

  @Test
  void theMemorysNoiseDiffusesAsTheAuthorsDoes() {
    var item = net.input("item", 1);
    var m = RankMemory.builder().ranks(1).set("noise", 1).build().addTo(net, "m", item).stored();
    m.startingAt(0.5);
    var results = net.build().ensemble(Integrator.rk4(0.002), 1000).reading(m).run(0.1);
    double[] ends = IntStream.range(0, 1000).mapToDouble(k -> results.values(m, k)[0]).toArray();
    double mean = Arrays.stream(ends).average().orElseThrow();
    double variance = Arrays.stream(ends).map(v -> (v - mean) * (v - mean)).sum() / 999;
    // 100 steps of 0.001, each with a draw of SD 0.527 that is multiplied by 0.7 m (1 - m).
    double expected = 0.7 * 0.25 * 0.527 * 0.001 * Math.sqrt(100);
    assertThat(Math.sqrt(variance) / expected).isCloseTo(1, within(0.08));
  }

  @Test
  void theGateOpensForTheStrongestBidUnlessItIsHeld() {
    var bids = net.input("bids", 3);
    var hold = net.input("hold", 1);
    var gate =
        BasalGangliaGate.addTo(net, "gate", bids.times(20), bids.sum().times(5).plus(1), hold);
    var passed = net.additive("passed", 3).decay(1).excitedBy(bids.times(gate.open()));
    var sim = net.build().simulate();
    sim.run(5);
    assertThat(sim.values(gate.nigra())).containsOnly(new double[] {0.4894}, within(1e-4));
    sim.set(bids, 0.2, 0.9, 0.4);
    sim.run(10);
    assertThat(sim.values(passed)).containsExactly(new double[] {0, 0.9, 0}, within(1e-3));
    sim.set(hold, 10);
    sim.run(10);
    assertThat(sim.values(gate.open())).containsOnly(0);
  }

  @Test
  void aChannelOpensWhenItsGoSignalPassesTheStatedShareOfItsRivalry() {
    var gate =
        BasalGangliaGate.addTo(
            net, "gate", Term.constant(1.4, 1.5), Term.constant(1), Term.constant(0));
    var sim = net.build().simulate();
    sim.run(10);
    assertThat(sim.values(gate.open())).containsExactly(0, 1);
  }

  @Test
  void theModelDrivesAUsersLayerResumesFromASnapshotAndSurvivesALongStep(@TempDir Path folder) {
    var cues = net.input("cues", Place.GRID.size());
    var model = LisTelos.builder().quick().build().addTo(net, "eye", cues);
    var jumps = net.additive("jumps", 1);
    model.saccade().set(jumps, jumps.plus(1));
    Network network = net.build();
    var sim = network.simulate();
    sim.present(cues, Stimulus.cells(Place.CENTRE.cell()).lasting(2));
    sim.present(cues, Stimulus.cells(13).after(2));
    sim.run(2.2);
    sim.save(folder.resolve("eye.snapshot"));
    sim.run(1.5);
    assertThat(sim.values(Term.concat(jumps, model.eye()))).containsExactly(2, 14);

    var resumed = network.simulate(Integrator.rk4(0.01));
    resumed.load(folder.resolve("eye.snapshot"));
    resumed.run(1.5);
    assertThat(resumed.value(model.eye(), 0)).isEqualTo(14);
    assertThat(resumed.times(model.saccade()))
        .containsExactly(sim.times(model.saccade()), within(0.01));
  }
}
