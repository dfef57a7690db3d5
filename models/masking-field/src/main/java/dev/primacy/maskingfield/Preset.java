package dev.primacy.maskingfield;

import dev.primacy.kernel.support.Parameters;

/** Our values for F, L and H, the constants of Eq. 6 that the paper does not print. */
public enum Preset {
  /** Chosen for selectivity alone. The first item's chunk holds all others far below 0. */
  DEFAULT(Settings.DEFAULTS),

  /**
   * Chunks of growing size lead in turn as a list arrives, as in Figures 6 to 8. The floor is so
   * shallow that a masked cell is back above 0 before the next item comes.
   */
  SEQUENTIAL(
      // The result of PresetSearch, among this module's tests.
      Settings.DEFAULTS
          .with(Settings.FLOOR, 0.014)
          .with(Settings.ITEM_SURROUND, 3000)
          .with(Settings.MASKING_PER_CELL, 1_000_000));

  @SuppressWarnings("ImmutableEnumChecker") // Parameters is immutable.
  private final Parameters values;

  Preset(Parameters values) {
    this.values = values;
  }

  Parameters appliedTo(Parameters parameters) {
    return parameters
        .with(Settings.FLOOR, values.get(Settings.FLOOR))
        .with(Settings.ITEM_SURROUND, values.get(Settings.ITEM_SURROUND))
        .with(Settings.MASKING_PER_CELL, values.get(Settings.MASKING_PER_CELL))
        .with(Settings.MASKING, values.get(Settings.MASKING));
  }
}
