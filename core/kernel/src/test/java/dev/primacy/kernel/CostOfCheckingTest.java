package dev.primacy.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of a step seldom evaluate the equations, which is counted here and not timed. */
class CostOfCheckingTest {
  private static final int STEPS = 2000;

  private final NetworkBuilder net = Network.builder();
  private final AtomicInteger evaluations = new AtomicInteger();

  private Term counted(Term term) {
    Formula counting =
        (in, out) -> {
          evaluations.incrementAndGet();
          System.arraycopy(in[0], 0, out, 0, out.length);
        };
    return Term.of("counted", term.size(), counting, term);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 0.3", "2, 0", "4, 0"})
  void switchingInputsTurningPointsAndNoiseAreSeldomAudited(int stages, double noise) {
    var input = net.input("input", 1);
    var x = net.additive("x", 1).decay(0.1).startingAt(3).excitedBy(input);
    var y = net.additive("y", 1).excitedBy(x);
    x.inhibitedBy(counted(y));
    if (noise > 0) {
      x.withNoise(noise);
    }
    Integrator integrator =
        switch (stages) {
          case 1 -> Integrator.euler(0.05);
          case 2 -> Integrator.exponentialMidpoint(0.05);
          default -> Integrator.rk4(0.05);
        };
    var sim = net.build().simulate(integrator, 1);
    sim.present(input, Stimulus.sequence(0.5, 0.5, new int[100]));
    sim.run(STEPS * 0.05);
    assertThat(evaluations.get()).isBetween(stages * STEPS, stages * STEPS + STEPS / 8);
  }

  @Test
  void onlyFunctionsOfTheTimeThatCouldHideAnInputAreScanned() {
    Term time = Term.time();
    List<UnaryOperator<Term>> harmless =
        List.of(
            x -> time.times(time).plus(time).times(x),
            x -> x.through(Signal.exp()).times(time),
            x -> x.through(Signal.exp()).through(Signal.tanh()));
    for (UnaryOperator<Term> drive : harmless) {
      var builder = Network.builder();
      var x = builder.additive("x", 1);
      x.inhibitedBy(drive.apply(x));
      builder.additive("y", 1).excitedBy(x.through(this::count));
      var sim = builder.build().simulate(Integrator.adaptive(1e-6));
      evaluations.set(0);
      sim.run(2);
      assertThat(evaluations.get()).isLessThan(15 * (int) sim.steps());
    }
  }

  private double count(double value) {
    evaluations.incrementAndGet();
    return value;
  }
}
