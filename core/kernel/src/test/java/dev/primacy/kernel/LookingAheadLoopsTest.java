package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With vectors, an Euler step computes the next one's signal. Nothing may leave that stale. */
class LookingAheadLoopsTest {
  private static final int SIZE = 301;
  private static final double STEP = 1.0 / 128;

  enum Twist {
    NONE,
    CEILING,
    GATE,
    SIGNAL_OF_TWO_LAYERS
  }

  private final Random random = new Random(1);
  private final double[] xs = random.doubles(SIZE, -0.2, 1).toArray();
  private final double[] before = new double[SIZE];
  private final double[] after = new double[SIZE];
  private final NetworkBuilder net = Network.builder();
  private final Input threshold = net.input("threshold", 1);
  private final Input gate = net.input("gate", 1).startingAt(1);
  private final Layer first = net.additive("first", SIZE);
  private final Layer x = net.additive("x", SIZE).decay(1).startingAt(xs);
  private final Layer last = net.additive("last", SIZE);
  private final Term all = Term.concat(first, x, last);

  @ParameterizedTest
  @EnumSource
  void stepsFollowTheEquationsWhateverHappensBetweenThem(Twist twist) {
    var sim = network(twist).simulate(Integrator.euler(STEP));
    sim.record(x, 2.7 * STEP);
    sim.present(threshold, Stimulus.pattern(0.3).lasting(5 * STEP).after(10 * STEP));
    sim.present(gate, Stimulus.pattern(-1).lasting(2 * STEP).after(30 * STEP));
    for (int step = 0; step < 40; step++) {
      if (step == 20) {
        Arrays.setAll(xs, i -> xs[i] - 0.01);
        sim.set(x, xs);
      }
      sim.run(STEP);
      stepByHand(twist, step >= 10 && step < 15 ? 0.3 : 0, step < 30 || step >= 32);
    }
    close(sim.values(first), 1e-12, before);
    close(sim.values(x), 1e-12, xs);
    close(sim.values(last), 1e-12, after);
  }

  @ParameterizedTest
  @EnumSource
  void aRunResumesBitForBit(Twist twist, @TempDir Path folder) {
    Network network = network(twist);
    var sim = network.simulate(Integrator.euler(STEP));
    sim.run(10 * STEP);
    sim.save(folder.resolve("saved"));
    sim.run(10 * STEP);
    var resumed = network.simulate(Integrator.euler(STEP));
    resumed.load(folder.resolve("saved"));
    resumed.run(10 * STEP);
    assertThat(resumed.values(all)).containsExactly(sim.values(all));
  }

  private Network network(Twist twist) {
    Term signal = x.minus(twist == Twist.SIGNAL_OF_TWO_LAYERS ? first : threshold).rectified();
    x.excitedBy(signal.times(2)).inhibitedBy(signal.sum().times(0.001));
    first.excitedBy(signal);
    last.inhibitedBy(signal.offSurround());
    if (twist == Twist.CEILING) {
      x.ceiling(1);
    } else if (twist == Twist.GATE) {
      x.gatedBy(gate);
    }
    return net.build();
  }

  private void stepByHand(Twist twist, double level, boolean open) {
    double[] signal = new double[SIZE];
    Arrays.setAll(
        signal,
        i -> Math.max(xs[i] - (twist == Twist.SIGNAL_OF_TWO_LAYERS ? before[i] : level), 0));
    double total = Arrays.stream(signal).sum();
    for (int i = 0; i < SIZE; i++) {
      if (open || twist != Twist.GATE) {
        xs[i] += STEP * (2 * signal[i] - 0.001 * total - xs[i]);
      }
      xs[i] = twist == Twist.CEILING ? Math.min(xs[i], 1) : xs[i];
      before[i] += STEP * signal[i];
      after[i] -= STEP * (total - signal[i]);
    }
  }
}
