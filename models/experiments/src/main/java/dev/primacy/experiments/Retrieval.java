package dev.primacy.experiments;

/**
 * One recall of one list, response by response. Simulated trials and likelihoods both come from
 * these two methods, which are called in turn, so the two cannot disagree. For one thread.
 */
public interface Retrieval {
  /**
   * Fills in the chance of each next response. They must sum to 1.
   *
   * @param chances a place for each study position, and a last one for no item: the end of free
   *     recall, or an omission or intrusion in serial recall. All must be written.
   */
  void next(double[] chances);

  /** Moves past a response, which is an index of the chances just given. */
  void respond(int response);
}
