package dev.primacy.kernel;

import static dev.primacy.kernel.RandomTerms.STEP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Known.World;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Seeds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random networks from the whole API against a naive evaluation. Each new feature joins it. */
class RandomNetworkTest {
  private static final int STEPS = 8;

  enum Method {
    EULER,
    EXPONENTIAL_MIDPOINT,
    RK4
  }

  private RandomNetwork drawn;
  private final Map<Term, double[]> fixed = new HashMap<>();
  private final List<World> past = new ArrayList<>();
  private double[] slope;

  @Property(seed = "12")
  void aNetworkRunsAsItsEquationsSayAndResumesBitForBit(@ForAll long seed) throws IOException {
    Method method = Method.values()[Math.max(0, Math.floorMod(seed, 4) - 1)];
    drawn = new RandomNetwork(seed, method == Method.EULER);
    past.clear();
    Integrator integrator =
        switch (method) {
          case EULER -> Integrator.euler(STEP).onWholeSteps();
          case EXPONENTIAL_MIDPOINT -> Integrator.exponentialMidpoint(STEP);
          case RK4 -> Integrator.rk4(STEP);
        };
    var sim = drawn.network.simulate(integrator, seed);
    for (NetworkParameter parameter : drawn.terms.parameters) {
      fixed.put(parameter, new double[] {0.5 + drawn.terms.random.nextDouble()});
      sim.set(parameter, fixed.get(parameter)[0]);
    }
    slope = drawn.terms.values();
    double[][] ramp = {new double[slope.length], slope};
    sim.present(
        drawn.input,
        TimeSeries.of(new double[] {0, 1}, ramp)
            .interpolated()
            .and(Stimulus.cells(0).lasting(3 * STEP).after(2 * STEP)));
    Simulation wiener = wiener(seed);

    Map<Term, double[]> state = new HashMap<>(drawn.starts);
    Path file = Files.createTempFile("random", ".snapshot");
    for (int step = 0; step < STEPS; step++) {
      double time = step * STEP;
      // The held noise is taken as it was drawn.
      double[] input = sim.values(drawn.input);
      if (drawn.input.noise() == null) {
        double pulse = step >= 2 && step < 5 ? 1 : 0;
        Arrays.setAll(input, i -> 0.25 + slope[i] * time + (i == 0 ? pulse : 0));
      }
      World now = fire(new World(time, with(state, input), past));
      sim.run(0);
      for (Known known : drawn.terms.known) {
        assertThat(sim.values(known.term()))
            .as("%s", known.term())
            .containsExactly(known.in(now), within(1e-9));
      }
      past.add(now);
      wiener.set(wiener.network().variables().get(0), 0);
      wiener.run(STEP);
      state = step(method, now, wiener.values(wiener.network().variables().get(0)));
      if (step == STEPS / 2) {
        sim.save(file);
      }
      sim.run(STEP);
    }
    var resumed = drawn.network.simulate(integrator);
    resumed.load(file);
    Files.delete(file);
    resumed.run(sim.time() - resumed.time());
    Term everything = Term.concat(drawn.network.variables().toArray(Term[]::new));
    assertThat(resumed.values(everything)).containsExactly(sim.values(everything));
    for (String listing : List.of(drawn.network.equations(), drawn.network.latex())) {
      assertThat(listing.chars().filter(c -> c == '(' || c == '{').count())
          .isEqualTo(listing.chars().filter(c -> c == ')' || c == '}').count());
      assertThat(listing).doesNotContain("#", Form.SLOT);
    }
  }

  @Property(seed = "15", tries = 40)
  void eachTrialOfAnEnsembleIsItsLoneRun(@ForAll long seed) {
    var random = new Random(seed);
    int kind = random.nextInt(3);
    drawn = new RandomNetwork(seed, kind == 0 && random.nextInt(4) == 0);
    Integrator integrator =
        List.of(Integrator.euler(0.05), Integrator.rk4(0.05), Integrator.exponentialMidpoint(0.05))
            .get(kind);
    Term everything = Term.concat(drawn.network.variables().toArray(Term[]::new));
    Term first = drawn.network.variables().get(0);
    Term moved = first.minus(Term.constant(drawn.starts.get(first)));
    Condition stop =
        List.of(
                moved.anyAbove(0.2),
                moved.anyBelow(-0.2),
                moved.eachAbove(0.1).or(moved.allBelow(-0.1)))
            .get(random.nextInt(3));
    IntFunction<Stimulus> pulse =
        k -> Stimulus.cells(0).times(k / 20.0).lasting(0.2).after(0.01 * (k % 7));
    IntFunction<Map<String, Double>> point =
        k ->
            drawn.terms.parameters.stream()
                .collect(
                    Collectors.toMap(NetworkParameter::name, p -> p.defaultValue() + k / 200.0));
    var results =
        drawn
            .network
            .ensemble(integrator, 50)
            .seed(seed)
            .reading(everything)
            .on(Parallel.threads(1))
            .preparing(
                trial -> {
                  trial.set(point.apply(trial.number()));
                  trial.present(drawn.input, pulse.apply(trial.number()));
                })
            .runUntil(stop, 0.52);
    var sim = drawn.network.simulate(integrator);
    for (int k = 0; k < 50; k += 7) {
      sim.set(point.apply(k));
      sim.resetWeights();
      sim.reset(Seeds.derive(seed, k));
      sim.present(drawn.input, pulse.apply(k));
      assertThat(results.outcome(k).reason()).isEqualTo(sim.runUntil(stop, 0.52).reason());
      assertThat(results.outcome(k).time()).isCloseTo(sim.time(), within(1e-9));
      assertThat(results.values(everything, k))
          .containsExactly(sim.values(everything), within(1e-9));
    }
  }

  /** The first white noise of any network has the same draws, and here nothing else moves. */
  private Simulation wiener(long seed) {
    var net = Network.builder();
    net.additive("w", slope.length).withNoise(1);
    return net.build().simulate(Integrator.euler(STEP), seed);
  }

  private Map<Term, double[]> with(Map<Term, double[]> state, double[] input) {
    Map<Term, double[]> values = new HashMap<>(state);
    values.putAll(fixed);
    values.put(drawn.input, input);
    return values;
  }

  /** The new values are below the level, so one round is all. */
  private World fire(World world) {
    if (drawn.event == null) {
      return world;
    }
    double[] cells = world.values().get(drawn.fired).clone();
    Arrays.setAll(cells, i -> cells[i] > 0.3 ? 0.25 * drawn.reset.at(world, i) : cells[i]);
    Map<Term, double[]> values = new HashMap<>(world.values());
    values.put(drawn.fired, cells);
    return new World(world.time(), values, past);
  }

  private interface NewValue {
    double of(Variable variable, int cell, double start);
  }

  private Map<Term, double[]> step(Method method, World now, double[] increments) {
    if (method == Method.EULER) {
      return moved(
              now,
              STEP,
              (v, i, s) ->
                  s
                      + STEP * rate(now, v, i)
                      + (v == drawn.noisy ? drawn.noise.at(now, i) * increments[i] : 0))
          .values();
    }
    if (method == Method.EXPONENTIAL_MIDPOINT) {
      return relaxed(now, relaxed(now, now, STEP / 2), STEP).values();
    }
    World first = moved(now, STEP / 2, (v, i, s) -> s + STEP / 2 * rate(now, v, i));
    World second = moved(now, STEP / 2, (v, i, s) -> s + STEP / 2 * rate(first, v, i));
    World third = moved(now, STEP, (v, i, s) -> s + STEP * rate(second, v, i));
    // A stage that a limit has stopped counts with the slope that it took.
    NewValue all =
        (v, i, s) ->
            s
                + (value(first, v, i) + 2 * value(second, v, i) + value(third, v, i) - 4 * s) / 3
                + STEP / 6 * rate(third, v, i);
    return moved(now, STEP, all).values();
  }

  private World relaxed(World from, World at, double length) {
    return moved(
        from,
        length,
        (v, i, s) -> {
          RandomNetwork.Law law = drawn.laws.get(v).of(at, i);
          double z = law.decay() * law.gate() * length;
          return s
              + length
                  * law.gate()
                  * (law.growth() - law.decay() * s)
                  * (1 + z / 2)
                  / (1 + z + z * z / 2);
        });
  }

  private World moved(World from, double length, NewValue newValue) {
    Map<Term, double[]> values = new HashMap<>(from.values());
    for (Variable v : drawn.laws.keySet()) {
      double[] range = drawn.limits.getOrDefault(v, new double[] {-1e9, 1e9});
      values.put(
          v,
          IntStream.range(0, v.size())
              .mapToDouble(
                  i -> Math.max(range[0], Math.min(range[1], newValue.of(v, i, value(from, v, i)))))
              .toArray());
    }
    values.put(
        drawn.input,
        IntStream.range(0, slope.length)
            .mapToDouble(i -> value(from, drawn.input, i) + slope[i] * length)
            .toArray());
    return new World(from.time() + length, values, past);
  }

  private double rate(World world, Variable variable, int cell) {
    RandomNetwork.Law law = drawn.laws.get(variable).of(world, cell);
    return law.gate() * (law.growth() - law.decay() * value(world, variable, cell));
  }

  private static double value(World world, Term term, int cell) {
    return world.values().get(term)[cell];
  }
}
