package dev.primacy.cli;

import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.Observations;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.Trial;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of {@code fit} and {@code compare}, and how their lists were presented. */
final class FitData {
  private static final int MOST_PARTS = 100;

  /** A file, or its lists with one value of {@code --by}. A null interval is the usual one. */
  record Part(String name, String file, RecallData data, @Nullable Double ioi) {}

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The data, read as by 'score'.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--length",
      paramLabel = "N",
      split = ",",
      description = "The list length: one, or one per file.")
  List<Integer> lengths = new ArrayList<>();

  @Option(
      names = "--ioi",
      paramLabel = "MS",
      split = ",",
      description =
          "From one item's onset to the next: one, or one per file (default: 500 for serial recall, 1250 for free).")
  List<Double> iois = new ArrayList<>();

  @Option(
      names = "--by",
      paramLabel = "LABEL",
      description =
          "Make a curve for each value of a label, such as length, and fit them together.")
  @Nullable String by;

  @Option(
      names = "--design",
      paramLabel = "[LABEL=VALUE:]SETTINGS",
      converter = DesignRule.Parser.class,
      description =
          "For models with a likelihood, how some lists were presented: any of ioi=MS, delay=MS,"
              + " groups=3-3-3 with pause=MS, similar=1+3+5 or all, auditory, distracters."
              + " LABEL may be file.")
  List<DesignRule> rules = new ArrayList<>();

  @Mixin final RecallDataOptions input = new RecallDataOptions();

  List<Part> parts(List<String> notes) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      String file = String.valueOf(files.get(i).getFileName());
      Double ioi = forFile("--ioi", iois, i);
      RecallData data = input.read(files.get(i), forFile("--length", lengths, i));
      RecallDataOptions.notes(data, by)
          .forEach(note -> notes.add(files.size() > 1 ? file + ": " + note : note));
      if (by == null) {
        parts.add(new Part(file, file, data, ioi));
      } else {
        data.by(by)
            .forEach(
                (value, some) ->
                    parts.add(new Part(file + ", " + by + " " + value, file, some, ioi)));
      }
    }
    Require.count("the number of curves", parts.size(), 1, MOST_PARTS);
    return parts;
  }

  /** The parts, each split into its lists of one design. */
  List<Observations> observations(ListOptions lists, List<String> notes) {
    List<Part> parts = parts(notes);
    // Lengths are never pooled here, and conditions only where their designs are the same.
    notes.removeIf(note -> note.contains(" lengths are pooled"));
    if (rules.stream().anyMatch(rule -> rule.label().equals("condition"))) {
      notes.replaceAll(
          note -> note.replaceFirst("\\d+ (conditions) are pooled", "$1 of one design are pooled"));
    }
    for (DesignRule rule : rules) {
      if (parts.stream()
          .noneMatch(p -> p.data.trials().stream().anyMatch(t -> rule.matches(p.file, t)))) {
        throw new PrimacyException("--design: no list has " + rule.label() + " " + rule.value());
      }
    }
    List<Observations> sets = new ArrayList<>();
    for (Part part : parts) {
      Map<ListDesign, List<Trial>> designs = byDesign(part, lists, notes);
      designs.forEach(
          (design, trials) ->
              sets.add(
                  new Observations(part.name, RecallData.of(part.data.task(), trials), design)));
    }
    return sets;
  }

  private Map<ListDesign, List<Trial>> byDesign(Part part, ListOptions lists, List<String> notes) {
    double ioi = ListOptions.ioiOrUsual(part.data.task(), part.ioi);
    String assumed = part.file + ": the interval between onsets is assumed; see --ioi";
    Map<ListDesign, List<Trial>> designs = new LinkedHashMap<>();
    for (Trial trial :
        part.data.trials().stream().sorted(Comparator.comparingInt(Trial::length)).toList()) {
      Map<String, String> settings = new HashMap<>(lists.asDesign());
      rules.stream()
          .filter(rule -> rule.matches(part.file, trial))
          .forEach(rule -> settings.putAll(rule.settings()));
      if (settings.putIfAbsent("ioi", Double.toString(ioi)) == null
          && part.ioi == null
          && !notes.contains(assumed)) {
        notes.add(assumed);
      }
      designs
          .computeIfAbsent(DesignRule.design(trial.length(), settings), d -> new ArrayList<>())
          .add(trial);
    }
    return designs;
  }

  private <T> @Nullable T forFile(String option, List<T> values, int file) {
    if (values.size() > 1 && values.size() != files.size()) {
      throw new PrimacyException(
          option + " has " + values.size() + " values; give one, or one per file");
    }
    return values.isEmpty() ? null : values.get(file % values.size());
  }
}
