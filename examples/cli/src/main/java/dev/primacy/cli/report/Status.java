package dev.primacy.cli.report;

import com.fasterxml.jackson.annotation.JsonValue;

/** How a paper's claim fared. */
public enum Status {
  /** It holds with the paper's equations and values. */
  REPRODUCES("reproduces", "yes"),
  /** It holds after a departure from the paper, which the report names. */
  CHANGED("reproduces with a stated change", "changed"),
  /** It does not hold. */
  FAILS("does not reproduce", "no");

  private final String text;
  private final String brief;

  Status(String text, String brief) {
    this.text = text;
    this.brief = brief;
  }

  /** One word for the status. */
  public String brief() {
    return brief;
  }

  @JsonValue
  @Override
  public String toString() {
    return text;
  }
}
