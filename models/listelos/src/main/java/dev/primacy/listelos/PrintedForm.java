package dev.primacy.listelos;

/**
 * An equation whose print differs from the first author's program. The model follows the program,
 * which gives the article's latencies; {@link LisTelos.Builder#asPrinted} follows the print.
 */
public enum PrintedForm {
  /** The parietal signal is cut where {@code a} is below 0.1, not {@code a^2}. */
  EQUATION_7,
  /** Fixation holds the memory's gate shut with a gain of 5, not 400. */
  EQUATION_34,
  /** Rehearsal is driven by {@code [0.3 - N]+}, not by a step. */
  EQUATION_38,
  /** The thalamus is driven by {@code [0.3 - N]+}, not by a step. */
  EQUATION_43,
  /** The frontal term in the inhibition of the saccade gate is the cell's own, without a gain. */
  EQUATION_44,
  /** Fixation shuts the centre's channel of the saccade gate, not all the others. */
  EQUATION_46
}
