package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.primacy.kernel.internal.loops.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes at which loops are fused further, and use the Vector API if the JVM has it. */
class LargeLoopsTest {
  private static final double STEP = 0.01;

  private final NetworkBuilder net = Network.builder();
  private final Random random = new Random(1);

  @Test
  void theVectorApiIsUsedJustWhenItsModuleIsThere() {
    assertThat(Vectors.WIDTH > 0)
        .isEqualTo(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
  }

  @ParameterizedTest
  @ValueSource(ints = {256, 301})
  void sumsComeOutRightWhateverTheyAddUp(int size) {
    double[] start = random.doubles(size, -1, 1).toArray();
    var x = net.additive("x", size).startingAt(start);
    var sim = net.build().simulate();
    for (Signal signal :
        List.of(
            Signal.linear(1),
            Signal.sigmoid(0.3),
            Signal.step(0),
            Signal.threshold(0.2),
            (Signal) Math::sin)) {
      Term sent = x.through(signal);
      double total = Arrays.stream(start).map(signal::apply).sum();
      close(
          sim.values(sent.offSurround()),
          1e-11,
          Arrays.stream(start).map(v -> total - signal.apply(v)).toArray());
    }
  }

  /** Rounding shows the order of the additions, and so which loop made them. */
  @Test
  void vectorsAddUpLaneByLane() {
    assumeTrue(Vectors.WIDTH > 0);
    double[] start = random.doubles(301).map(v -> Math.exp(20 * v) * Math.sin(1e3 * v)).toArray();
    var x = net.additive("x", start.length).startingAt(start);
    var sim = net.build().simulate();
    for (int k = 1; k < 20; k++) {
      double factor = 1 + k / 7.0;
      double[] terms = Arrays.stream(start).map(v -> factor * v).toArray();
      assertThat(sim.value(x.times(factor).sum(), 0)).isEqualTo(laneByLane(terms, 1));
      sim.set(x, terms);
      assertThat(sim.value(x.sum(), 0)).isEqualTo(laneByLane(terms, 4));
      sim.set(x, start);
    }
  }

  private static double laneByLane(double[] terms, int sums) {
    int width = Vectors.WIDTH;
    double[] lanes = new double[sums * width];
    int inRounds = terms.length - terms.length % lanes.length;
    int inVectors = terms.length - terms.length % width;
    IntStream.range(0, inVectors)
        .forEach(i -> lanes[i % (i < inRounds ? lanes.length : width)] += terms[i]);
    IntStream.range(width, lanes.length).forEach(i -> lanes[i % width] += lanes[i]);
    return DoubleStream.concat(Arrays.stream(lanes, 0, width), Arrays.stream(terms).skip(inVectors))
        .reduce(0, Double::sum);
  }

  @ParameterizedTest
  @CsvSource({"64, 64, 0", "77, 59, 1", "77, 59, 2", "77, 59, 3", "4100, 1, 0"})
  void aFilterThatLearnsGivesWhatTwoPassesWould(int sources, int targets, int law) {
    double[] x = random.doubles(sources).toArray();
    double[] y = random.doubles(targets, -1, 1).toArray();
    double[] w = random.doubles((long) sources * targets).toArray();
    Term input = Term.constant(x);
    var weights = net.weights("w", Wiring.dense(sources, targets)).startingAt(w);
    var output = net.additive("y", targets).startingAt(y).decay(1);
    Term filtered = input.via(weights);
    output.excitedBy(filtered.dividedBy(sources).minus(filtered.sum().times(1e-4)));
    // The third law reads the filter itself, so the two cannot share a loop.
    Term teacher = law == 2 ? filtered.dividedBy(sources) : output.rectified();
    weights.learning(
        law == 1 ? LearningLaw.outstar(1) : LearningLaw.instar(law == 3 ? 0 : 1), input, teacher);
    var sim = net.build().simulate(Integrator.euler(STEP));
    for (int step = 0; step < 3; step++) {
      double[] drive = new double[targets];
      IntStream.range(0, w.length).forEach(k -> drive[k / sources] += w[k] * x[k % sources]);
      IntToDoubleFunction taught =
          j -> law == 2 ? drive[j] / sources : law == 3 ? 0 : Math.max(y[j], 0);
      Arrays.setAll(
          w,
          k ->
              w[k]
                  + STEP
                      * (law == 1
                          ? x[k % sources] * (taught.applyAsDouble(k / sources) - w[k])
                          : taught.applyAsDouble(k / sources) * (x[k % sources] - w[k])));
      Arrays.setAll(
          y, j -> y[j] + STEP * (drive[j] / sources - 1e-4 * Arrays.stream(drive).sum() - y[j]));
      sim.run(STEP);
    }
    close(sim.values(output), 1e-13, y);
    close(sim.values(weights), 1e-13, w);
  }

  @Test
  void filtersInARowAndInALoopWaitForEachOther() {
    var x = net.additive("x", 64).startingAt(random.doubles(64).toArray());
    var up = net.weights("up", Wiring.dense(64, 64)).startingAt(random.doubles(4096).toArray());
    var down = net.weights("down", Wiring.dense(64, 64)).startingAt(random.doubles(4096).toArray());
    Term both = x.via(down).through(Signal.sigmoid(9)).via(up);
    up.learning(LearningLaw.instar(1), x, x);
    down.learning(LearningLaw.instar(1), x, x);
    x.drivenBy(both, x.via(up));
    var sim = net.build().simulate();
    close(sim.rates(x), 1e-12, sim.values(both.plus(x.via(up))));
  }

  @Test
  void aFailedStepLeavesTheLastFiniteWeights() {
    var x = net.input("x", 64).startingAt(1);
    var w = net.weights("w", Wiring.dense(64, 64)).startingAt(0.5);
    var y = net.additive("y", 64).excitedBy(x.via(w));
    w.learning(s -> Rate.of(Term.constant(1).dividedBy(s.source()), Term.constant(0)), x, y);
    var sim = net.build().simulate(Integrator.euler(0.25));
    sim.present(x, Stimulus.cells(17).times(-1).after(0.5));
    Expect.refused(() -> sim.run(1), "weights 'w' diverged at synapse 17");
    assertThat(sim.values(w)).containsOnly(1);
  }
}
