package dev.primacy.kernel;

import dev.primacy.kernel.support.Numbers;

/** A value ran off, became undefined, or changed too fast for the step. The step is dropped. */
public final class DivergenceException extends PrimacyException {
  private static final long serialVersionUID = 1L;

  private final String variable;
  private final int cell;
  private final double time;
  private final long step;

  DivergenceException(
      Variable variable, int cell, double time, long step, Integrator integrator, String advice) {
    super(
        variable.kind()
            + " '"
            + variable.name()
            + "' diverged at "
            + (variable instanceof Weights ? "synapse " : "cell ")
            + cell
            + ", time "
            + Numbers.text(time)
            + ", step "
            + step
            + " of "
            + integrator
            + "; "
            + advice);
    this.variable = variable.name();
    this.cell = cell;
    this.time = time;
    this.step = step;
  }

  /** The name of the layer, gate or weights. */
  public String variable() {
    return variable;
  }

  /** The cell or synapse, from 0. */
  public int cell() {
    return cell;
  }

  /** The time that the failed step was to reach. */
  public double time() {
    return time;
  }

  /** The number of the failed step, from 1. */
  public long step() {
    return step;
  }
}
