package dev.primacy.circuits;

import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.function.Function;

/**
 * A circuit with constants of its own, beyond those that its layers let you set. Immutable.
 *
 * @param <C> the circuit's class
 */
public abstract class Circuit<C extends Circuit<C>> {
  private final Parameters parameters;
  private final Function<Parameters, C> constructor;

  Circuit(Parameters parameters, Function<Parameters, C> constructor) {
    this.parameters = parameters;
    this.constructor = constructor;
  }

  /** The circuit's constants. */
  public final Parameters parameters() {
    return parameters;
  }

  /** A builder that starts from this circuit's constants. */
  public final Builder<C> toBuilder() {
    return new Builder<>(parameters, constructor);
  }

  final double get(Parameter parameter) {
    return parameters.get(parameter);
  }

  /**
   * Chooses a circuit's constants.
   *
   * @param <C> the circuit's class
   */
  public static final class Builder<C> {
    private final Function<Parameters, C> constructor;
    private Parameters parameters;

    Builder(Parameters parameters, Function<Parameters, C> constructor) {
      this.parameters = parameters;
      this.constructor = constructor;
    }

    /** Sets a constant by its name, or by its symbol in the circuit's equations. */
    public Builder<C> set(String nameOrSymbol, double value) {
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** The circuit. */
    public C build() {
      return constructor.apply(parameters);
    }
  }
}
