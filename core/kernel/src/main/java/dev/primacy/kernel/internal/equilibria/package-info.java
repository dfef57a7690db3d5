/**
 * Finds an equilibrium and judges it. Not part of the API.
 *
 * <p>{@code Newton} searches the {@code Flow} for a root, {@code Slopes} measures the flow around a
 * point, and {@code Spectrum} gives the eigenvalues and the verdict, block by block.
 */
@NullMarked
package dev.primacy.kernel.internal.equilibria;

import org.jspecify.annotations.NullMarked;
