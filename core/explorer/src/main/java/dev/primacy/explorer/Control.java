package dev.primacy.explorer;

import java.util.List;

/** A control as a view declared it. */
sealed interface Control {
  String name();

  /** The first example is the default. */
  record Text(String name, String hint, List<String> examples) implements Control {}

  /** The first option is the default. */
  record Choice(String name, String hint, List<String> options) implements Control {}

  /** Text that unfolds under its name. */
  record Help(String name, String text) implements Control {}

  /** A folded slider is shown only on request. */
  record Numeric(Slider slider, String symbol, double initial, boolean folded) implements Control {
    @Override
    public String name() {
      return slider.name;
    }
  }
}
