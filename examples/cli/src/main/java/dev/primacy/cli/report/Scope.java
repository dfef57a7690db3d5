package dev.primacy.cli.report;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/** Whose claim it is. Each scope is counted apart, so that our work never pads a paper's score. */
public enum Scope {
  /** A paper's claim, at the model's defaults or with a stated change. */
  PAPER("The papers' claims"),
  /** A paper's claim tried again under a preset of ours. Its row at the defaults still counts. */
  PRESET("Tried again under our presets"),
  /** A claim of ours, about an extension or a reconstruction. */
  EXTENSION("Our extensions");

  private final String heading;

  Scope(String heading) {
    this.heading = heading;
  }

  /** The heading of this scope's counts. */
  public String heading() {
    return heading;
  }

  /** The statuses that a claim of this scope can have. What is ours is always a change. */
  public List<Status> statuses() {
    return this == PAPER ? List.of(Status.values()) : List.of(Status.CHANGED, Status.FAILS);
  }

  /** A status in words. Only a paper's claim can be said to reproduce. */
  public String verdict(Status status) {
    return this == PAPER ? status.toString() : status == Status.FAILS ? "does not hold" : "holds";
  }

  /** The same, with the preset that it depends on, if any. */
  String verdict(Status status, String preset) {
    return verdict(status) + (preset.isEmpty() ? "" : " under the preset " + preset);
  }

  /** A status as a short mark. */
  public String brief(Status status) {
    return this == PAPER ? status.brief() : status == Status.FAILS ? "fails" : "holds";
  }

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
