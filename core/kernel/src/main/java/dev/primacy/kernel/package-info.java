/**
 * Networks of cells, gates and weights, and their simulation.
 *
 * <h2>One law</h2>
 *
 * <p>Every {@link dev.primacy.kernel.Variable} obeys {@code ds/dt = a - b s}, where the growth
 * {@code a} and the decay {@code b} are {@link dev.primacy.kernel.Term}s: expressions with one
 * value per cell. A {@link dev.primacy.kernel.NetworkBuilder} declares the variables and their
 * terms. The {@link dev.primacy.kernel.Network} that it builds is immutable, and threads can share
 * it. A {@link dev.primacy.kernel.Simulation} owns the state, and belongs to one thread.
 *
 * <h2>One step</h2>
 *
 * <ol>
 *   <li>The step is cut short at the next edge of an input, so inputs are constant within it.
 *   <li>At each stage of the {@link dev.primacy.kernel.Integrator}, all variables are updated from
 *       the same state. The order of declaration does not matter.
 *   <li>A value that is no longer finite raises a {@link dev.primacy.kernel.DivergenceException},
 *       and the step is dropped.
 *   <li>If the run's {@link dev.primacy.kernel.Condition} has come true, the step is shortened to
 *       that moment.
 *   <li>Inputs switch, and each {@link dev.primacy.kernel.Probe} takes the samples that are due.
 * </ol>
 *
 * <h2>Extending</h2>
 *
 * <p>Write a {@link dev.primacy.kernel.Signal}, a {@link dev.primacy.kernel.Formula}, a {@link
 * dev.primacy.kernel.Pathway} or a {@link dev.primacy.kernel.LearningLaw}. Cells count from 0, and
 * every matrix is indexed {@code [target][source]}.
 */
@NullMarked
package dev.primacy.kernel;

import org.jspecify.annotations.NullMarked;
