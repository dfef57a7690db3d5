/**
 * The readers of recall data. Not part of the API.
 *
 * <p>Reading has three steps. A {@code Sheet} turns bytes into rows of cells. A header's names, or
 * for a row per list a {@code Planner}, say what the columns mean. A layout then makes the trials.
 * A guess stands only if the data bear it out and no other fits as well; otherwise the error names
 * the options that would settle it.
 */
@NullMarked
package dev.primacy.experiments.internal.formats;

import org.jspecify.annotations.NullMarked;
