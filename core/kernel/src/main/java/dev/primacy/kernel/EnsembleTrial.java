package dev.primacy.kernel;

import dev.primacy.kernel.internal.stepping.Fault;
import dev.primacy.kernel.internal.stepping.Times;
import dev.primacy.kernel.internal.stepping.Trials;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One trial of an {@link Ensemble}, while it is being prepared or acted on. Its methods are those
 * of a {@link Simulation}. It cannot be used at any other time.
 */
public final class EnsembleTrial {
  private record Action(double time, Runnable work) {}

  final Trials.Script script =
      new Trials.Script() {
        @Override
        public double act() {
          return EnsembleTrial.this.act();
        }

        @Override
        public void finish(boolean stopped) {
          results.keep(number, stopped, simulation);
        }

        @Override
        public RuntimeException explain(RuntimeException failure) {
          RuntimeException cause =
              failure instanceof Fault.Raised raised ? simulation.explain(raised) : failure;
          return cause instanceof PrimacyException
              ? new PrimacyException("in trial " + number + ", " + cause.getMessage(), cause)
              : cause;
        }
      };

  private final Simulation simulation;
  private final int number;
  private final Ensemble.Results results;
  // In order of time; those before next are done.
  private final List<Action> actions = new ArrayList<>(1);
  private int next;
  private boolean acting;

  EnsembleTrial(
      Simulation simulation,
      int number,
      Consumer<EnsembleTrial> preparation,
      Ensemble.Results results) {
    this.simulation = simulation;
    this.number = number;
    this.results = results;
    actions.add(new Action(0, () -> preparation.accept(this)));
  }

  /** Its number, from 0. */
  public int number() {
    return number;
  }

  /** Its present time. */
  public double time() {
    return simulation().time();
  }

  /**
   * Has something done when this trial reaches a time, unless it has stopped by then. Actions of
   * one time are done in the order in which they were given.
   */
  public void at(double time, Runnable action) {
    if (!Times.reached(time(), Require.finite("the time of an action", time))) {
      throw new PrimacyException(
          "it is time " + Numbers.text(time()) + ", too late to act at " + Numbers.text(time));
    }
    int place = actions.size();
    while (place > next && actions.get(place - 1).time() > time) {
      place--;
    }
    actions.add(place, new Action(time, action));
  }

  /** See {@link Simulation#present}. */
  public void present(Input input, Stimulus stimulus) {
    simulation().present(input, stimulus);
  }

  /** See {@link Simulation#set(Input, double...)}. */
  public void set(Input input, double... level) {
    simulation().set(input, level);
  }

  /** See {@link Simulation#set(Variable, double...)}. */
  public void set(Variable variable, double... values) {
    simulation().set(variable, values);
  }

  /** See {@link Simulation#set(NetworkParameter, double)}. */
  public void set(NetworkParameter parameter, double value) {
    simulation().set(parameter, value);
  }

  /** See {@link Simulation#set(Map)}. */
  public void set(Map<String, Double> parameterValues) {
    simulation().set(parameterValues);
  }

  /** See {@link Simulation#values}. */
  public double[] values(Term term) {
    return simulation().values(term);
  }

  private double act() {
    acting = true;
    try {
      while (next < actions.size() && Times.reached(actions.get(next).time(), simulation.time())) {
        actions.get(next++).work().run();
      }
      return next < actions.size() ? actions.get(next).time() : Double.POSITIVE_INFINITY;
    } finally {
      acting = false;
    }
  }

  private Simulation simulation() {
    if (!acting) {
      throw new PrimacyException(
          "trial " + number + " can be used only in its own preparation and actions");
    }
    return simulation;
  }
}
