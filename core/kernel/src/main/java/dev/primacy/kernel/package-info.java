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
 *   <li>The step is cut short at the next edge of an input or of a delayed term, so that nothing
 *       jumps within it. White noise is drawn for it.
 *   <li>At each stage of the {@link dev.primacy.kernel.Integrator}, all variables are updated from
 *       the same state, and kept within their floors and ceilings. The order of declaration does
 *       not matter.
 *   <li>A step that is too long is taken in pieces. A value that is no longer finite raises a
 *       {@link dev.primacy.kernel.DivergenceException}, and the step is dropped.
 *   <li>If the run's {@link dev.primacy.kernel.Condition} or that of an {@link
 *       dev.primacy.kernel.Event} has come true, the step is shortened to that moment.
 *   <li>Inputs switch, events fire, and each {@link dev.primacy.kernel.Probe} takes the samples
 *       that are due.
 * </ol>
 *
 * <h2>Extending</h2>
 *
 * <p>Write a {@link dev.primacy.kernel.Signal}, a {@link dev.primacy.kernel.Formula}, a {@link
 * dev.primacy.kernel.Pathway} or a {@link dev.primacy.kernel.LearningLaw}. Cells count from 0, and
 * every matrix is indexed {@code [target][source]}.
 *
 * <h2>A map of the classes</h2>
 *
 * <table>
 *   <caption>Classes that are not public are in italics</caption>
 *   <tr><td>Declaring<td>NetworkBuilder, Layer, HabituativeGate, Weights, Input, NetworkParameter,
 *       Event; <i>Declarations, Setting</i>
 *   <tr><td>Expressions<td>Term, Condition, Shape; <i>Constant, Applied, Arithmetic, Alias, Delayed,
 *       Supplied</i>
 *   <tr><td>Signals and connections<td>Signal, Pathway, Kernel, Wiring, Formula; <i>Signals,
 *       Pathways, MatrixPathways</i>
 *   <tr><td>Learning<td>LearningLaw, Synapses, Rate
 *   <tr><td>Input<td>Stimulus, TimeSeries, Noise; <i>SeriesTable, Chance</i>
 *   <tr><td>Joining models<td>SequenceMemory, MemoryCells, Pace; <i>Rescaling</i>
 *   <tr><td>Showing<td>Network, Diagram; <i>Listing, Notation, Form, Tracing, Influence</i>
 *   <tr><td>Running<td>Simulation, Ensemble, EnsembleTrial, Integrator, Outcome, Probe, Recording,
 *       Equilibrium; <i>Readouts, ParameterValues, Footprint, Faults, Snapshot, SnapshotShape</i>
 *   <tr><td>From here to the graph<td><i>Lowering</i>
 * </table>
 *
 * <p>Below lie the packages {@code internal.equilibria}, {@code internal.stepping}, {@code
 * internal.loops} and {@code internal.graph}. Each uses only those after it, and none is part of
 * the API.
 */
@NullMarked
package dev.primacy.kernel;

import org.jspecify.annotations.NullMarked;
