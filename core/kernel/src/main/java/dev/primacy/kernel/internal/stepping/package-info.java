/**
 * Moves a graph through time. Not part of the API.
 *
 * <table>
 *   <caption>Where each job is done</caption>
 *   <tr><td>One step, from inputs to probes<td>{@code Trajectory}, on a {@code Clock}
 *   <tr><td>What is supplied<td>{@code Inputs}, with a {@code Channel} per input
 *   <tr><td>Delays<td>{@code Delays}, with a {@code History} each
 *   <tr><td>Events<td>{@code Events}, with a {@code Trigger} and its {@code Firings} each, and
 *       {@code Windows}
 *   <tr><td>The equations<td>{@code Dynamics}, with its {@code Limits} and {@code Subnormals}
 *   <tr><td>Fixed steps<td>{@code FixedStepper} and its {@code Scheme}; a {@code PaceWatch} calls a
 *       {@code StepAudit}, which says whether a step must be divided
 *   <tr><td>Adaptive steps<td>{@code AdaptiveStepper}, its {@code Estimator}s and a {@code
 *       ClockScan}
 *   <tr><td>Ensembles<td>{@code Trials}, in {@code Lanes} with a {@code LaneWatch}
 *   <tr><td>Failures<td>{@code Diagnosis} finds the {@code Fault}
 * </table>
 */
@NullMarked
package dev.primacy.kernel.internal.stepping;

import org.jspecify.annotations.NullMarked;
