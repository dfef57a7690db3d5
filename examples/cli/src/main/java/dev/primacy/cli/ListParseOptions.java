package dev.primacy.cli;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.ListParsePreset;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change LIST PARSE's parameters: presets first, and then single values. */
final class ListParseOptions {
  @Option(
      names = "--preset",
      paramLabel = "NAME",
      split = ",",
      description =
          "Our changes to the model: clearing (a burst of F empties the memory) or, for perform,"
              + " anticipating (the next plan is selected during a movement).")
  List<String> presets = new ArrayList<>();

  @Mixin final SetOption set = new SetOption();

  /** Takes the presets that change a part which the command runs, and refuses the others. */
  ListParse.Builder applyTo(ListParse.Builder builder, ListParsePreset... usable) {
    for (String name : presets) {
      ListParsePreset preset = ListParsePreset.of(name);
      if (!List.of(usable).contains(preset)) {
        throw new PrimacyException(
            "the preset %s changes a part that this command does not run; it takes %s"
                .formatted(preset, List.of(usable)));
      }
      builder.preset(preset);
    }
    set.applyTo(builder::set);
    return builder;
  }
}
