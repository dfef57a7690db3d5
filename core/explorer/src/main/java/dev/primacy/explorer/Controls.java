package dev.primacy.explorer;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The controls of one redraw. Each call puts a control on the page, and returns its present value.
 * A value that cannot be read gets a message beside its control, and the call returns the default,
 * so that the other controls can still be declared.
 */
public final class Controls {
  private static final int MAX_TEXT = 400;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

  private final Map<String, String> given;
  // Also read by the thread that gives up waiting for a run.
  private final List<Control> declared = new CopyOnWriteArrayList<>();
  private @Nullable BadValue firstFault;

  Controls(Map<String, String> given) {
    this.given = given;
  }

  /** A line of up to 400 characters. It starts as the first example, and all are offered. */
  public String text(String name, String hint, String example, String... more) {
    var control = new Control.Text(name, hint, join(example, more));
    return read(
        control,
        example,
        text -> {
          Require.count("the number of characters", text.length(), 0, MAX_TEXT);
          return text;
        });
  }

  /** One of some options. It starts as the first. */
  public String choice(String name, String hint, List<String> options) {
    Require.count("the number of options", options.size(), 1, Integer.MAX_VALUE);
    return read(
        new Control.Choice(name, hint, List.copyOf(options)),
        options.get(0),
        text -> {
          if (!options.contains(text)) {
            throw new PrimacyException("'" + text + "' is none of " + String.join(", ", options));
          }
          return text;
        });
  }

  /** Text to look things up in, which is folded under its title. */
  public void help(String title, String text) {
    declare(new Control.Help(title, text));
  }

  /** A number. */
  public double slider(Slider slider, double initial) {
    return number(new Control.Numeric(slider, slider.name, initial, false), value -> {});
  }

  /**
   * A slider for each parameter of a model. The featured ones come first, and the others are folded
   * away under them.
   *
   * @param leftOut the names of parameters that play no part in this view
   * @return the values that differ from the defaults, by name
   */
  public Map<String, Double> parameters(
      Parameters defaults, List<Slider> featured, Set<String> leftOut) {
    Map<Parameter, Slider> sliders = new LinkedHashMap<>();
    featured.forEach(slider -> sliders.put(defaults.find(slider.name), slider));
    for (Parameter parameter : defaults.list()) {
      if (!leftOut.contains(parameter.name())) {
        sliders.computeIfAbsent(parameter, p -> Slider.around(p, defaults.get(p)));
      }
    }
    Map<String, Double> changed = new LinkedHashMap<>();
    sliders.forEach(
        (parameter, slider) -> {
          double initial = defaults.get(parameter);
          boolean folded = !featured.contains(slider);
          var control = new Control.Numeric(slider, parameter.symbol(), initial, folded);
          double value = number(control, asked -> defaults.with(parameter, asked));
          if (value != initial) {
            changed.put(parameter.name(), value);
          }
        });
    return Collections.unmodifiableMap(changed);
  }

  /**
   * Does a part of the run that only one control can spoil, so that a refusal appears beside it.
   * Any other failure appears beside the control that was last changed.
   */
  public <T> T blaming(String name, Supplier<T> work) {
    try {
      return work.get();
    } catch (PrimacyException e) {
      throw new BadValue(name, e);
    }
  }

  double number(Control.Numeric control, DoubleConsumer check) {
    Require.finite("the default of '" + control.name() + "'", control.initial());
    return read(
        control,
        control.initial(),
        text -> {
          if (!NUMBER.matcher(text.strip()).matches()) {
            String hint = text.contains(",") ? "; write decimals with a point" : "";
            throw new PrimacyException("'" + text + "' is not a number" + hint);
          }
          double value = Require.finite(control.name(), Double.parseDouble(text));
          if (control.slider().scale == Slider.Scale.WHOLE && value != Math.rint(value)) {
            throw new PrimacyException(control.name() + " must be a whole number, but is " + text);
          }
          check.accept(value);
          return value;
        });
  }

  List<Control> declared() {
    return List.copyOf(declared);
  }

  boolean has(String name) {
    return declared.stream().anyMatch(control -> control.name().equals(name));
  }

  void requireReadable() {
    if (firstFault != null) {
      throw firstFault;
    }
  }

  private void declare(Control control) {
    if (has(control.name())) {
      throw new PrimacyException("two controls are called '" + control.name() + "'");
    }
    declared.add(control);
  }

  private <T> T read(Control control, T initial, Function<String, T> parser) {
    declare(control);
    String text = given.get(control.name());
    try {
      return text == null ? initial : parser.apply(text);
    } catch (PrimacyException e) {
      if (firstFault == null) {
        firstFault = new BadValue(control.name(), e);
      }
      return initial;
    }
  }

  private static List<String> join(String first, String... rest) {
    return Stream.concat(Stream.of(first), Stream.of(rest)).toList();
  }
}
