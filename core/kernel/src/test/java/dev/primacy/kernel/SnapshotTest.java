package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SnapshotTest {
  private final NetworkBuilder net = Network.builder("learner");
  private final Input input = net.input("input", 3).withNoise(Noise.gaussian(0.05), 0.3);
  private final Weights learning = net.weights("learning", Wiring.dense(3, 2)).startingAt(0.2);
  private final Weights frozen = net.weights("frozen", Wiring.sparse(3, new int[][] {{0}, {2, 1}}));
  private final Layer out = net.shunting("out", 2).decay(1).excitedBy(input.via(learning));
  private Network network;
  private Path file;

  @BeforeEach
  void build(@TempDir Path folder) {
    learning.learning(LearningLaw.instar(0.5), input, out.times(net.habituativeGate("gate", out)));
    frozen.learning(LearningLaw.outstar(1), input, out);
    network = net.build();
    file = folder.resolve("run.snapshot");
  }

  private Simulation midway(Integrator integrator) {
    var sim = network.simulate(integrator, 42);
    sim.freezeLearning(frozen);
    sim.set(input, 0.1, 0.2, 0.3);
    sim.present(input, Stimulus.sequence(1, 0.25, 2, 0, 1).and(Stimulus.pattern(0.1, 0, 0.7)));
    sim.run(1.777);
    return sim;
  }

  private double[] everything(Simulation sim) {
    return sim.values(
        Term.concat(Term.concat(network.variables().toArray(Term[]::new)), input, Term.time()));
  }

  static List<Integrator> integrators() {
    return List.of(
        Integrator.euler(0.01),
        Integrator.rk4(0.05),
        Integrator.exponentialMidpoint(0.05),
        Integrator.adaptive(1e-9));
  }

  @ParameterizedTest
  @MethodSource("integrators")
  void resumesBitForBit(Integrator integrator) {
    var original = midway(integrator);
    original.save(file);
    var resumed = network.simulate(integrator, 1);
    resumed.present(input, Stimulus.cells(0));
    resumed.run(9);
    resumed.load(file);
    for (Simulation sim : List.of(original, resumed)) {
      sim.run(3);
    }
    assertThat(everything(resumed)).containsExactly(everything(original));
    assertThat(resumed.steps()).isEqualTo(original.steps());
    original.reset();
    resumed.reset();
    assertThat(everything(resumed)).containsExactly(everything(original));
  }

  @Test
  void aFileOfFormatOneStillOpens() {
    var original = midway(Integrator.rk4(0.05));
    var resumed = network.simulate(Integrator.rk4(0.05));
    resumed.load(Path.of("src/test/resources/format-1.snapshot"));
    original.run(3);
    resumed.run(3);
    assertThat(everything(resumed)).containsExactly(everything(original), within(1e-12));
  }

  @Test
  void everyCutAndEveryFlippedByteIsRefusedAndChangesNothing() throws IOException {
    var sim = midway(Integrator.euler(0.1));
    sim.save(file);
    byte[] whole = Files.readAllBytes(file);
    sim.run(1);
    double[] before = everything(sim);
    for (int k = 0; k < whole.length; k++) {
      byte[] flipped = whole.clone();
      flipped[k] ^= 4;
      for (byte[] damaged : List.of(Arrays.copyOf(whole, k), flipped)) {
        Files.write(file, damaged);
        assertThatThrownBy(() -> sim.load(file))
            .isInstanceOf(PrimacyException.class)
            .hasMessageMatching(".*(cut off|not a Primacy snapshot).*");
      }
    }
    assertThat(everything(sim)).containsExactly(before);
  }

  @Test
  void damageBehindAValidChecksumGivesOnlyClearErrors() throws IOException {
    var sim = midway(Integrator.euler(0.1));
    sim.save(file);
    byte[] whole = Files.readAllBytes(file);
    var random = new Random(5);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
      var crc = new CRC32();
      crc.update(damaged, 0, damaged.length - 4);
      Files.write(
          file, ByteBuffer.wrap(damaged).putInt(damaged.length - 4, (int) crc.getValue()).array());
      try {
        sim.load(file);
      } catch (PrimacyException e) {
        assertThat(e).hasMessageNotContaining("null");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  @Test
  void aSnapshotOfAnotherNetworkIsRefusedWithTheDifference() {
    Field.of(3).network().simulate(Integrator.euler(1)).save(file);
    assertThatThrownBy(() -> Field.of(4).network().simulate(Integrator.euler(1)).load(file))
        .hasMessageContainingAll("another network", "size 3", "size 4");
    assertThatThrownBy(() -> midway(Integrator.euler(1)).load(file))
        .hasMessageContaining("'learner'");
  }
}
