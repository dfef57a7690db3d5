package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.graph.Operation;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The built-in signal functions, each both as a formula and as terms that loops compile. */
final class Signals {
  private Signals() {}

  /**
   * A function that can be spelled out in terms.
   *
   * @param form shows the argument and then the settings
   * @param formula of the argument and the values of the settings
   */
  record BuiltIn(
      Form form,
      UnaryOperator<Term> meaning,
      Formula formula,
      List<Term> settings,
      double first,
      double second)
      implements Signal {
    interface Formula {
      double apply(double w, double first, double second);
    }

    @Override
    public double apply(double w) {
      if (Double.isNaN(first + second)) {
        throw new PrimacyException(describe("w") + " has a value only within a simulation");
      }
      return formula.apply(w, first, second);
    }

    @Override
    public String describe(String argument) {
      Term shown = Applied.of(Operation.Plain.TIME, 1, (notation, none) -> List.of(argument));
      return Applied.of(Operation.Plain.TIME, 1, form, shown(shown)).toString();
    }

    Term[] shown(Term argument) {
      return Stream.concat(Stream.of(argument), settings.stream()).toArray(Term[]::new);
    }
  }

  record Named(String name, Signal function) implements Signal {
    @Override
    public double apply(double w) {
      return function.apply(w);
    }

    @Override
    public String describe(String argument) {
      return name + "(" + argument + ")";
    }
  }

  /** The signal of each cell. */
  static Term applied(Signal signal, Term w) {
    if (signal instanceof Named named) {
      Term inner = applied(named.function(), w);
      Form form = Form.call(named.name());
      return inner instanceof Applied call
          ? Applied.cellwise(call.operation, form, w)
          : Alias.of(inner, form, w);
    }
    if (signal instanceof BuiltIn builtIn) {
      return Alias.of(builtIn.meaning().apply(w), builtIn.form(), builtIn.shown(w));
    }
    String described = signal.describe(Form.SLOT + "0");
    Form form =
        described.equals("f(" + Form.SLOT + "0)")
            ? Form.numbered("f", signal)
            : (notation, shown) ->
                Form.filled(described, shown).stream()
                    .map(part -> part instanceof String words ? notation.words(words) : part)
                    .toList();
    return Applied.cellwise(new Operation.Call(signal::apply), form, w);
  }

  static Signal linear(Term gain) {
    Form form = Form.template("linear(#0; gain #1)", "#1 \\left(#0\\right)");
    return builtIn(form, w -> gain.times(w), (w, g, unused) -> g * w, gain);
  }

  static Signal threshold(Term threshold) {
    double value = Constant.valueOf(threshold);
    Function<Term, Term> shifted = w -> value < 0 ? w.plus(-value) : w.minus(threshold);
    Form form = (notation, shown) -> rectified(shifted.apply(shown.get(0))).parts(notation);
    return builtIn(
        form, w -> rectified(shifted.apply(w)), (w, t, unused) -> rectify(w - t), threshold);
  }

  static Signal power(Term exponent) {
    Form form =
        Form.template(
            exponent instanceof Arithmetic ? "[#0]+^(#1)" : "[#0]+^#1", "\\left[#0\\right]_+^{#1}");
    return builtIn(form, w -> raised(w, exponent), (w, n, unused) -> raise(w, n), exponent);
  }

  static Signal slowerThanLinear(Term halfPoint) {
    Form form =
        Form.template(
            "slowerThanLinear(#0; half #1)",
            "\\frac{\\left[#0\\right]_+}{#1 + \\left[#0\\right]_+}");
    return builtIn(
        form,
        w -> saturating(rectified(w), halfPoint),
        (w, h, unused) -> rectify(w) / (h + rectify(w)),
        halfPoint);
  }

  static Signal sigmoid(Term halfPoint, Term exponent) {
    double power = Math.pow(Constant.valueOf(halfPoint), Constant.valueOf(exponent));
    Term scale =
        Setting.positive(
            "halfPoint^exponent",
            Double.isNaN(power) ? raised(halfPoint, exponent) : Setting.of(power));
    String raised = "\\left[#0\\right]_+^{#2}";
    Form form =
        Form.template(
            Constant.is(exponent, 2) ? "sigmoid(#0; half #1)" : "sigmoid(#0; half #1, power #2)",
            "\\frac{" + raised + "}{(#1)^{#2} + " + raised + "}");
    BuiltIn.Formula formula =
        (w, unused, n) -> {
          double v = raise(w, n);
          return v / (power + v);
        };
    return builtIn(form, w -> saturating(raised(w, exponent), scale), formula, halfPoint, exponent);
  }

  static Signal step(Term threshold) {
    Form form = (notation, shown) -> above(shown.get(0), threshold).parts(notation);
    return builtIn(
        form, w -> above(w, threshold), (w, t, unused) -> w > t ? 1 : w <= t ? 0 : w, threshold);
  }

  static Signal logistic(Term slope) {
    Form form =
        Constant.is(slope, 1)
            ? Form.template("logistic(#0)", "\\operatorname{logistic}\\left(#0\\right)")
            : Form.template(
                "logistic(#0; slope #1)",
                "\\operatorname{logistic}\\left(#1 \\left(#0\\right)\\right)");
    UnaryOperator<Term> meaning =
        w -> Term.ONE.dividedBy(Term.ONE.plus(exp(Term.ZERO.minus(slope).times(w))));
    return builtIn(form, meaning, (w, s, unused) -> 1 / (1 + Math.exp(-s * w)), slope);
  }

  static Signal tanh() {
    Form form = Form.call("tanh");
    return builtIn(form, w -> Applied.cellwise(Cellwise.TANH, form, w), (w, a, b) -> Math.tanh(w));
  }

  static Signal exp() {
    return builtIn(Form.call("exp"), Signals::exp, (w, a, b) -> Math.exp(w));
  }

  static Term above(Term greater, Term less) {
    return Applied.cellwise(
        Cellwise.ABOVE, Form.template("(#0 > #1)", "\\left[#0 > #1\\right]"), greater, less);
  }

  private static Term exp(Term w) {
    return Applied.cellwise(Cellwise.EXP, Form.call("exp"), w);
  }

  private static Term rectified(Term w) {
    return Applied.cellwise(Cellwise.RECTIFY, Form.template("[#0]+", "\\left[#0\\right]_+"), w);
  }

  private static Term raised(Term w, Term exponent) {
    if (Constant.is(exponent, 2) || Constant.is(exponent, 3)) {
      Term v = rectified(w);
      return Constant.is(exponent, 2) ? v.times(v) : v.times(v).times(v);
    }
    return Applied.cellwise(
        Cellwise.POWER, Form.template("[#0]+^#1", "\\left[#0\\right]_+^{#1}"), w, exponent);
  }

  private static Term saturating(Term v, Term halfway) {
    return v.dividedBy(halfway.plus(v));
  }

  private static double rectify(double w) {
    return 0.5 * (w + Math.abs(w));
  }

  private static double raise(double w, double exponent) {
    double v = rectify(w);
    return exponent == 2 ? v * v : exponent == 3 ? v * v * v : Math.pow(v, exponent);
  }

  private static Signal builtIn(
      Form form, UnaryOperator<Term> meaning, BuiltIn.Formula formula, Term... settings) {
    double first = settings.length > 0 ? Constant.valueOf(settings[0]) : 0;
    double second = settings.length > 1 ? Constant.valueOf(settings[1]) : 0;
    return new BuiltIn(form, meaning, formula, List.of(settings), first, second);
  }
}
