/**
 * Turns nodes into passes over arrays. Not part of the API.
 *
 * <p>A {@code Plan} decides which nodes get an array and a {@code Pass}, keeping each loop within a
 * {@code LoopLength}. A {@code LoopBuilder} fuses the rest into a {@code LoopShape}, which {@code
 * LoopCompiler} writes as a subclass of {@code Loop} and {@code LoopClasses} keeps. Where {@code
 * Vectors} finds the Vector API, {@code VectorCompiler} writes the long ones. A {@link
 * dev.primacy.kernel.internal.loops.Readout} evaluates nodes, and a {@link
 * dev.primacy.kernel.internal.loops.Stage} applies an {@link
 * dev.primacy.kernel.internal.loops.Update} to every changing variable.
 */
@NullMarked
package dev.primacy.kernel.internal.loops;

import org.jspecify.annotations.NullMarked;
