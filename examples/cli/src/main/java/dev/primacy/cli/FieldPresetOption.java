package dev.primacy.cli;

import dev.primacy.maskingfield.MaskingField;
import dev.primacy.maskingfield.Preset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that picks a Masking Field's unprinted constants. */
final class FieldPresetOption {
  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "default, or sequential, in which chunks of growing size lead in turn.")
  @Nullable Preset preset;

  /** Without the option, a loaded field keeps its own values. */
  void applyTo(MaskingField.Builder builder) {
    if (preset != null) {
      builder.preset(preset);
    }
  }
}
