package dev.primacy.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --set} option. */
final class SetOption {
  record Setting(String name, double value) {}

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      split = ",",
      converter = Parser.class,
      description = "Change model parameters, by name or by their symbols in the paper.")
  List<Setting> settings = new ArrayList<>();

  /** Passes on each setting in the order given, as in {@code applyTo(builder::set)}. */
  void applyTo(ObjDoubleConsumer<String> target) {
    settings.forEach(setting -> target.accept(setting.name(), setting.value()));
  }

  Map<String, Double> asMap() {
    Map<String, Double> values = new LinkedHashMap<>();
    applyTo(values::put);
    return values;
  }

  static final class Parser implements ITypeConverter<Setting> {
    @Override
    public Setting convert(String text) {
      int equals = text.indexOf('=');
      if (equals < 1) {
        String hint = text.matches("\\d+") ? "; write decimals with a point" : "";
        throw new TypeConversionException("'" + text + "' is not NAME=VALUE" + hint);
      }
      String name = text.substring(0, equals).strip();
      try {
        return new Setting(name, Converters.number(text.substring(equals + 1)));
      } catch (TypeConversionException e) {
        throw new TypeConversionException(name + ": " + e.getMessage());
      }
    }
  }
}
