/**
 * Holds models of recall against 21 of the benchmarks of Oberauer et al. (2018). {@link
 * dev.primacy.experiments.benchmarks.Benchmarks} finds people's data in a folder, fits each model,
 * and computes whether it passes.
 */
@NullMarked
package dev.primacy.experiments.benchmarks;

import org.jspecify.annotations.NullMarked;
