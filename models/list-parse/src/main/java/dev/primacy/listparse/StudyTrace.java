package dev.primacy.listparse;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.support.Require;

/**
 * What the working memory (Eqs. 2-3) held while a list was studied once, without noise or
 * rehearsal. Our read-outs of recall order start from it. Immutable.
 */
public final class StudyTrace {
  // Tight, because a likelihood's slopes are small differences between two of these runs.
  private static final Integrator INTEGRATOR = Integrator.adaptive(1e-9);

  private final double[][] arrivals;
  private final double[] stored;

  private StudyTrace(double[][] arrivals, double[] stored) {
    this.arrivals = arrivals;
    this.stored = stored;
  }

  /** Runs a visual list without repeats through a model's working memory. */
  public static StudyTrace of(ListParse model, StudyList list) {
    list.requireDistinct("a study trace");
    list.requireVisual("a study trace");
    WorkingMemory memory = model.workingMemory();
    WorkingMemory.Rig rig = memory.rig(list.cells());
    Simulation simulation = rig.start(list, INTEGRATOR);
    double[][] arrivals = new double[list.length()][];
    for (int position = 0; position < arrivals.length; position++) {
      simulation.run(list.onset(position) + StudyList.PULSE - simulation.time());
      arrivals[position] = list.byPosition(simulation.values(rig.layers.normalized()));
    }
    simulation.run(Math.max(0, memory.readTime(list) - simulation.time()));
    return new StudyTrace(arrivals, list.byPosition(simulation.values(rig.layers.stored())));
  }

  /** {@code X} of every position at the end of the pulse of one position, counted from 0. */
  public double[] atArrival(int position) {
    return arrivals[Require.count("the position", position, 0, arrivals.length - 1)].clone();
  }

  /** {@code Y} of every position at the read time. */
  public double[] stored() {
    return stored.clone();
  }
}
