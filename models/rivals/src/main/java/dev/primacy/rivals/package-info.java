/**
 * Four other accounts of recall, to hold LIST PARSE against: {@link dev.primacy.rivals.Cmr} for
 * free recall, and {@link dev.primacy.rivals.Sem}, {@link dev.primacy.rivals.Simple} and {@link
 * dev.primacy.rivals.PrimacyModel} for serial recall.
 *
 * <p>They are our restatements, not checked against the articles, and the serial ones use our
 * response stage in place of their authors' noise. Each is a {@link
 * dev.primacy.experiments.TrialModel} written with the public API alone, as a user's model would
 * be.
 */
@NullMarked
package dev.primacy.rivals;

import org.jspecify.annotations.NullMarked;
