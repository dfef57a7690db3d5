package dev.primacy.cli.report;

import dev.primacy.cartword.Hearing;
import dev.primacy.figures.CartwordFigures;
import dev.primacy.plot.Figure;

/** The name under which 0.1.0 offered {@link CartwordFigures}. */
public final class HearingPlots {
  private HearingPlots() {}

  /** The same as {@link CartwordFigures#layers}. */
  public static Figure layers(Hearing heard) {
    return CartwordFigures.of(heard).layers();
  }
}
