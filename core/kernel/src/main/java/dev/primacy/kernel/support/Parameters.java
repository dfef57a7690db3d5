package dev.primacy.kernel.support;

import dev.primacy.kernel.PrimacyException;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The immutable values of a model's parameters. Builders, the command line, fits and sweeps all set
 * them here, by name or by symbol, so one range check serves them all.
 */
public final class Parameters {
  private final List<Parameter> known;
  private final double[] values;

  private Parameters(List<Parameter> known, double[] values) {
    this.known = known;
    this.values = values;
  }

  /** The given parameters at their defaults. */
  public static Parameters of(Parameter... parameters) {
    return of(List.of(parameters));
  }

  /** The given parameters at their defaults. No two may share a name or a symbol. */
  public static Parameters of(List<Parameter> parameters) {
    Set<String> taken = new HashSet<>();
    for (Parameter parameter : parameters) {
      if (taken.contains(parameter.name()) || taken.contains(parameter.symbol())) {
        throw new PrimacyException("two parameters share the name or symbol of " + parameter);
      }
      taken.add(parameter.name());
      taken.add(parameter.symbol());
    }
    return new Parameters(
        List.copyOf(parameters),
        parameters.stream().mapToDouble(Parameter::defaultValue).toArray());
  }

  /** A copy with one value changed. */
  public Parameters with(Parameter parameter, double value) {
    return with(parameter.name(), value);
  }

  /** A copy with one value changed. Names and symbols are case-sensitive. */
  public Parameters with(String nameOrSymbol, double value) {
    int index = indexOf(nameOrSymbol);
    double[] changed = values.clone();
    changed[index] = known.get(index).checked(value);
    return new Parameters(known, changed);
  }

  /** The value of a parameter. */
  public double get(Parameter parameter) {
    return get(parameter.name());
  }

  /** The value of the parameter with this name or symbol. */
  public double get(String nameOrSymbol) {
    return values[indexOf(nameOrSymbol)];
  }

  /** The parameter with this name or symbol. */
  public Parameter find(String nameOrSymbol) {
    return known.get(indexOf(nameOrSymbol));
  }

  /** Every parameter, in the order of declaration. */
  public List<Parameter> list() {
    return known;
  }

  /** Every value by its name, in the order of declaration. */
  public Map<String, Double> asMap() {
    Map<String, Double> map = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      map.put(known.get(i).name(), values[i]);
    }
    return Collections.unmodifiableMap(map);
  }

  private int indexOf(String nameOrSymbol) {
    for (int i = 0; i < values.length; i++) {
      if (known.get(i).name().equals(nameOrSymbol) || known.get(i).symbol().equals(nameOrSymbol)) {
        return i;
      }
    }
    throw new PrimacyException(
        "unknown parameter '"
            + nameOrSymbol
            + "'; known are "
            + known.stream().map(Parameter::toString).collect(Collectors.joining(", ")));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that && asMap().equals(that.asMap());
  }

  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  @Override
  public String toString() {
    return known.stream()
        .map(parameter -> parameter.name() + "=" + Numbers.text(get(parameter)))
        .collect(Collectors.joining(", "));
  }
}
