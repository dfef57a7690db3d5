package dev.primacy.experiments;

/** What the order of a trial's responses means. */
public enum Task {
  /** Free recall: the responses are in the order in which they were made. */
  FREE,
  /** Serial recall: response p is the item reported for position p. */
  SERIAL,
  /** Free recall by a model that says which items are recalled, but not in what order. */
  UNORDERED
}
