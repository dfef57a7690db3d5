package dev.primacy.benchmarks;

import dev.primacy.kernel.Condition;
import dev.primacy.kernel.Ensemble;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Seeds;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The same trials of a small network, as an ensemble on one thread or as a loop of single runs. */
final class ManyTrials {
  static final int FIELD_CELLS = 7;
  static final int FIELD_STEPS = 1000;
  private static final double STEP = 0.01;
  private static final double LONGEST_DECISION = 100;

  private ManyTrials() {}

  /** Competitive fields, each under its own input. The result is the sum of all activities. */
  static Workload fields(int trials) {
    var net = Network.builder();
    var input = net.input("input", FIELD_CELLS);
    Layer field = Stepping.competitiveField(net, input);
    double[] levels = Workload.pattern(FIELD_CELLS * trials);
    Ensemble ensemble =
        net.build()
            .ensemble(Integrator.euler(STEP), trials)
            .preparing(
                trial ->
                    trial.set(
                        input,
                        Arrays.copyOfRange(
                            levels,
                            FIELD_CELLS * trial.number(),
                            FIELD_CELLS * (trial.number() + 1))))
            .reading(field)
            .on(Parallel.threads(1));
    return new Task(
        () -> {
          Ensemble.Results results = ensemble.run(FIELD_STEPS * STEP);
          double sum = 0;
          for (int trial = 0; trial < trials; trial++) {
            for (double activity : results.values(field, trial)) {
              sum += activity;
            }
          }
          return new double[] {sum};
        });
  }

  /** Leaky competing accumulators, run to threshold. The result is each trial's time. */
  static Workload accumulators(int trials, boolean together) {
    var net = Network.builder();
    var x = net.additive("x", 3).decay(0.2).floor(0).withNoise(0.5);
    x.excitedBy(Term.constant(0.8, 0.6, 0.2)).inhibitedBy(x.offSurround().times(0.75));
    Network network = net.build();
    Integrator euler = Integrator.euler(STEP).onWholeSteps();
    Condition decided = x.anyAbove(1.5);
    if (together) {
      Ensemble ensemble = network.ensemble(euler, trials).on(Parallel.threads(1));
      return new Task(() -> ensemble.runUntil(decided, LONGEST_DECISION).times());
    }
    Simulation sim = network.simulate(euler);
    IntToDoubleFunction decide =
        trial -> {
          sim.reset(Seeds.derive(0, trial));
          return sim.runUntil(decided, LONGEST_DECISION).time();
        };
    return new Task(() -> IntStream.range(0, trials).mapToDouble(decide).toArray());
  }
}
