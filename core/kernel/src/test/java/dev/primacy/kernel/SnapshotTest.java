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
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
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

  /** Stiff enough to be divided, and with a delay, an event and a parameter. */
  private static Simulation eventful(Integrator integrator) {
    var net = Network.builder("eventful");
    var input = net.input("input", 2);
    var gain = net.parameter("gain", 1);
    var v = net.additive("v", 2).decay(1).excitedBy(input.times(gain));
    var echo = net.additive("echo", 2).decay(0.5).excitedBy(v.delayed(0.618).delayed(0.3));
    echo.inhibitedBy(echo.times(v).times(60));
    net.when("spike", v.eachAbove(1))
        .set(v, 0)
        .present(input, Stimulus.cells(0).lasting(0.2).after(0.3));
    net.when("once", Term.time().anyAbove(0.1)).set(echo, 1);
    var sim = net.build().simulate(integrator);
    sim.set(gain, 2);
    sim.present(
        input,
        TimeSeries.of(new double[] {0, 2, 9}, new double[][] {{1, 2}, {2, 1}, {0, 3}})
            .interpolated());
    return sim;
  }

  private static double[] all(Simulation sim) {
    Network of = sim.network();
    Event spike = of.events().get(0);
    return DoubleStream.concat(
            Arrays.stream(
                sim.values(
                    Term.concat(
                        of.variables().get(0),
                        of.variables().get(1),
                        spike.count(),
                        of.events().get(1).count()))),
            Arrays.stream(sim.times(spike)))
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("integrators")
  void soDoDelaysEventsAndParametersFromAnyMoment(Integrator integrator) {
    for (double moment : new double[] {0, 0.25, 0.618, 1.777}) {
      var original = eventful(integrator);
      original.run(moment);
      original.save(file);
      var resumed = eventful(integrator);
      resumed.set(Map.of("gain", 3.0));
      resumed.run(1);
      resumed.load(file);
      original.run(1.5);
      resumed.run(1.5);
      assertThat(all(resumed)).containsExactly(all(original));
    }
  }

  @Test
  void aFileOfFormatTwoStillOpensAlsoUnderAnotherMethod() {
    var original = eventful(Integrator.rk4(0.05));
    original.run(1.777);
    original.run(1);
    var resumed = eventful(Integrator.adaptive(1e-6));
    resumed.load(Path.of("src/test/resources/format-2.snapshot"));
    resumed.run(1);
    assertThat(all(resumed)).containsExactly(all(original), within(1e-3));
  }

  private void expectRefusal(
      Consumer<NetworkBuilder> saved, Consumer<NetworkBuilder> other, String words) {
    List<Simulation> both =
        Stream.of(saved, other)
            .map(
                describe -> {
                  var builder = Network.builder();
                  describe.accept(builder);
                  return builder.build().simulate();
                })
            .toList();
    both.get(0).save(file);
    both.get(0).load(file);
    Expect.refused(() -> both.get(1).load(file), "another network", words);
  }

  @Test
  void aSnapshotThatOnlySeemsToFitIsRefused() {
    expectRefusal(n -> n.additive("x", 1).startingAt(5), n -> n.shunting("x", 1), "additive layer");
    expectRefusal(
        n -> n.shunting("x", 1).bounds(0, 9).startingAt(5),
        n -> n.shunting("x", 1),
        "out of range");
    expectRefusal(
        n -> n.shunting("x", 1).bounds(-9, 1).startingAt(-5),
        n -> n.shunting("x", 1),
        "out of range");
    expectRefusal(
        n -> n.shunting("x", 1).startingAt(5), n -> n.shunting("x", 1).ceiling(1), "out of range");
    expectRefusal(
        n -> n.weights("w", Wiring.sparse(32, new int[][] {{0}, {31}})),
        n -> n.weights("w", Wiring.sparse(32, new int[][] {{1}, {0}})),
        "sparse");
    expectRefusal(
        n -> n.additive("x", Shape.of(2, 3)), n -> n.additive("x", Shape.of(3, 2)), "2 x 3");
    expectRefusal(
        n -> n.additive("x", 1).delayed(1), n -> n.additive("x", 1).delayed(2), "a delay by 1");
    expectRefusal(
        n -> n.additive("x", 1).decay(n.parameter("a", 1)),
        n -> n.additive("x", 1).decay(n.parameter("b", 1)),
        "parameter 'a'");
    expectRefusal(
        n -> n.when("e", n.additive("x", 1).anyAbove(1)), n -> n.additive("x", 1), "event 'e'");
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
  @Tag("slow")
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
  @Tag("slow")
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
