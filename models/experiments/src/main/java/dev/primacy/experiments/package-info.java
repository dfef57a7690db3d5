/**
 * Holds models against human recall data.
 *
 * <p>A {@link dev.primacy.experiments.RecallReader} turns a file into {@link
 * dev.primacy.experiments.RecallData}, the same table of trials that a simulation gives, so each
 * {@link dev.primacy.experiments.Measure} scores both. A {@link dev.primacy.experiments.Fit} looks
 * for the parameters that bring a model's curves closest to the observed ones, and a {@link
 * dev.primacy.experiments.Sweep} runs a function over a grid of parameters.
 */
@NullMarked
package dev.primacy.experiments;

import org.jspecify.annotations.NullMarked;
