package dev.primacy.explorer;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Require;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The name and the reach of a slider. Immutable. A number beyond its ends can still be typed, so it
 * is the model that refuses a value.
 */
public final class Slider {
  enum Scale {
    LINEAR,
    LOGARITHMIC,
    WHOLE
  }

  private static final double REACH = 3;
  private static final double WHOLE_REACH_FROM_ZERO = 10;

  final String name;
  final Scale scale;
  final double least;
  final double most;
  final String hint;

  private Slider(String name, Scale scale, double least, double most, String hint) {
    if (Require.finite("the start of a slider", least)
        >= Require.finite("the end of a slider", most)) {
      throw new PrimacyException("the slider '" + name + "' must end above its start");
    }
    this.name = name;
    this.scale = scale;
    this.least = least;
    this.most = most;
    this.hint = hint;
  }

  /** A slider with even steps. */
  public static Slider of(String name, double least, double most) {
    return new Slider(name, Scale.LINEAR, least, most, "");
  }

  /** A slider with even ratios, for a value above 0. */
  public static Slider logarithmic(String name, double least, double most) {
    Require.positive("the start of a logarithmic slider", least);
    return new Slider(name, Scale.LOGARITHMIC, least, most, "");
  }

  /** A slider that takes only whole numbers. */
  public static Slider whole(String name, int least, int most) {
    return new Slider(name, Scale.WHOLE, least, most, "");
  }

  /** The name, which labels the slider and stands in the address. */
  public String name() {
    return name;
  }

  /** The same slider with a few words under it. */
  public Slider hint(String text) {
    return new Slider(name, scale, least, most, text);
  }

  /** From 0 to about three times a value, or from -1 to 1 around 0. */
  static Slider around(String name, double value) {
    double far = farEnd(value);
    return value == 0 ? of(name, -1, 1) : of(name, Math.min(0, far), Math.max(0, far));
  }

  /** The same, within what a model accepts. */
  static Slider around(Parameter parameter, double value) {
    String name = parameter.name();
    Parameter.Range range = parameter.range();
    Slider free = around(name, value);
    double least = Math.max(free.least, range.least());
    double most = Math.min(free.most, range.most());
    if (range.whole()) {
      most = Math.min(Math.max(free.most, WHOLE_REACH_FROM_ZERO), range.most());
    } else if (least > 0 && least < value / 100) {
      return logarithmic(name, value / 100, most);
    }
    // A parameter that allows a single value has no room for a slider.
    return least < most
        ? new Slider(name, range.whole() ? Scale.WHOLE : Scale.LINEAR, least, most, "")
        : free;
  }

  private static double farEnd(double value) {
    double far =
        BigDecimal.valueOf(value)
            .multiply(BigDecimal.valueOf(REACH), new MathContext(1, RoundingMode.UP))
            .doubleValue();
    return Double.isFinite(far) ? far : value;
  }
}
