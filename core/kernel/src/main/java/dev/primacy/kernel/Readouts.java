package dev.primacy.kernel;

import dev.primacy.kernel.internal.loops.Readout;
import dev.primacy.kernel.internal.stepping.Trajectory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The compiled readouts of one simulation, kept for the terms that it is asked for again. */
final class Readouts {
  private static final int MOST_KEPT = 64;

  private final Network network;
  private final Trajectory trajectory;
  private final Map<Term, Readout> kept = new HashMap<>();

  Readouts(Network network, Trajectory trajectory) {
    this.network = network;
    this.trajectory = trajectory;
  }

  Readout of(Term term) {
    Readout readout = kept.get(term);
    if (readout == null) {
      readout = compile(List.of(term));
      if (kept.size() == MOST_KEPT) {
        kept.clear();
      }
      kept.put(term, readout);
    }
    return readout;
  }

  Readout compile(List<Term> terms) {
    try {
      return new Readout(network.lower(terms), trajectory.inputs);
    } catch (OutOfMemoryError e) {
      throw Footprint.exceeded(e);
    }
  }

  /** The present values of a term, in an array that belongs to the simulation. */
  double[] current(Term term) {
    network.requireOwn(term);
    return term instanceof Variable variable
        ? trajectory.state()[variable.index]
        : of(term).read(trajectory.state(), trajectory.clock.time)[0];
  }
}
