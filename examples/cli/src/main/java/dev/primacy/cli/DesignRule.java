package dev.primacy.cli;

import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.Trial;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * One {@code --design} option: how some lists were presented.
 *
 * @param label the label that chooses the lists, {@link #FILE}, or empty for all
 */
record DesignRule(String label, String value, Map<String, String> settings) {
  static final String FILE = "file";

  private static final List<String> KEYS = List.of("ioi", "delay", "groups", "pause", "similar");
  private static final List<String> FLAGS = List.of("auditory", "distracters");

  boolean matches(String file, Trial trial) {
    return label.isEmpty()
        || value.equalsIgnoreCase(
            switch (label) {
              case FILE -> file;
              case "length" -> Integer.toString(trial.length());
              default -> trial.labels().get(label);
            });
  }

  /** The design of a list, from settings that include {@code ioi}. */
  static ListDesign design(int length, Map<String, String> settings) {
    ListDesign list =
        ListDesign.of(length, number(settings, "ioi")).withDelay(number(settings, "delay"));
    String groups = settings.get("groups");
    if (settings.containsKey("pause") != (groups != null)) {
      throw new PrimacyException(
          "--design takes groups and pause together, as groups=3-3,pause=500");
    } else if (groups != null) {
      list = list.grouped(number(settings, "pause"), counts(groups).toArray());
    }
    String similar = settings.get("similar");
    if (similar != null) {
      IntStream positions =
          similar.equals("all") ? IntStream.rangeClosed(1, length) : counts(similar);
      list =
          list.withSimilar(
              positions.map(p -> Require.count("a similar position", p, 1, length) - 1).toArray());
    }
    list = settings.containsKey("auditory") ? list.spoken() : list;
    return settings.containsKey("distracters") ? list.withDistracters() : list;
  }

  private static double number(Map<String, String> settings, String key) {
    return Converters.number(settings.getOrDefault(key, "0"));
  }

  private static IntStream counts(String text) {
    return Arrays.stream(text.split("[-+]", -1)).mapToInt(Integer::parseInt);
  }

  static final class Parser implements ITypeConverter<DesignRule> {
    @Override
    public DesignRule convert(String text) {
      int colon = text.lastIndexOf(':');
      String[] choice = colon < 0 ? new String[] {"", ""} : text.substring(0, colon).split("=", 2);
      if (choice.length < 2 || (colon >= 0 && choice[0].isBlank())) {
        throw new TypeConversionException("'" + text + "' lacks LABEL=VALUE before its colon");
      }
      Map<String, String> settings = new LinkedHashMap<>();
      for (String part : text.substring(colon + 1).split(",", -1)) {
        String[] pair = part.strip().split("=", 2);
        if (!(pair.length == 2 ? KEYS : FLAGS).contains(pair[0])) {
          throw new TypeConversionException(
              "'%s' is none of %s=..., %s"
                  .formatted(part, String.join("=..., ", KEYS), String.join(", ", FLAGS)));
        }
        settings.put(pair[0], pair.length == 2 ? checked(pair[0], pair[1]) : "");
      }
      return new DesignRule(
          choice[0].strip().toLowerCase(Locale.ROOT), choice[1].strip(), settings);
    }

    private static String checked(String key, String value) {
      if (key.equals("groups") && !value.matches("\\d{1,4}(?:-\\d{1,4}){1,200}")) {
        throw new TypeConversionException("groups takes sizes such as 3-3-3, not '" + value + "'");
      } else if (key.equals("similar") && !value.matches("all|\\d{1,4}(?:\\+\\d{1,4}){1,200}")) {
        throw new TypeConversionException(
            "similar takes all, or positions such as 1+3+5, not '" + value + "'");
      } else if (!key.equals("groups") && !key.equals("similar")) {
        Converters.number(value);
      }
      return value;
    }
  }
}
