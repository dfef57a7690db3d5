package dev.primacy.kernel;

import static dev.primacy.kernel.support.Numbers.text;

/** The built-in signal functions. Each has its own class, so that the JIT can inline it. */
final class Signals {
  private Signals() {}

  /** Exactly {@code max(w, 0)}, in a form that vectorizes to fewer instructions. */
  private static double rectify(double w) {
    return 0.5 * (w + Math.abs(w));
  }

  private static String sigmoidText(String argument, double halfPoint, double exponent) {
    String power = exponent == 2 ? "" : ", power " + text(exponent);
    return "sigmoid(" + argument + "; half " + text(halfPoint) + power + ")";
  }

  record Linear(double gain) implements Signal {
    @Override
    public double apply(double w) {
      return gain * w;
    }

    @Override
    public String describe(String argument) {
      return "linear(" + argument + "; gain " + text(gain) + ")";
    }
  }

  record Threshold(double threshold) implements Signal {
    @Override
    public double apply(double w) {
      return rectify(w - threshold);
    }

    @Override
    public String describe(String argument) {
      String shift = (threshold > 0 ? " - " : " + ") + text(Math.abs(threshold));
      return "[" + argument + (threshold == 0 ? "" : shift) + "]+";
    }
  }

  record Square() implements Signal {
    @Override
    public double apply(double w) {
      double v = rectify(w);
      return v * v;
    }

    @Override
    public String describe(String argument) {
      return "[" + argument + "]+^2";
    }
  }

  record Power(double exponent) implements Signal {
    @Override
    public double apply(double w) {
      return w <= 0 ? 0 : Math.pow(w, exponent);
    }

    @Override
    public String describe(String argument) {
      return "[" + argument + "]+^" + text(exponent);
    }
  }

  record SlowerThanLinear(double halfPoint) implements Signal {
    @Override
    public double apply(double w) {
      double v = rectify(w);
      return v / (halfPoint + v);
    }

    @Override
    public String describe(String argument) {
      return "slowerThanLinear(" + argument + "; half " + text(halfPoint) + ")";
    }
  }

  record SquareSigmoid(double halfPoint, double scale) implements Signal {
    @Override
    public double apply(double w) {
      double v = rectify(w);
      return v * v / (scale + v * v);
    }

    @Override
    public String describe(String argument) {
      return sigmoidText(argument, halfPoint, 2);
    }
  }

  record CubicSigmoid(double halfPoint, double scale) implements Signal {
    @Override
    public double apply(double w) {
      double v = rectify(w);
      return v * v * v / (scale + v * v * v);
    }

    @Override
    public String describe(String argument) {
      return sigmoidText(argument, halfPoint, 3);
    }
  }

  record Sigmoid(double halfPoint, double exponent, double scale) implements Signal {
    @Override
    public double apply(double w) {
      double raised = w <= 0 ? 0 : Math.pow(w, exponent);
      return raised / (scale + raised);
    }

    @Override
    public String describe(String argument) {
      return sigmoidText(argument, halfPoint, exponent);
    }
  }

  record Step(double threshold) implements Signal {
    @Override
    public double apply(double w) {
      return w > threshold ? 1 : 0;
    }

    @Override
    public String describe(String argument) {
      return "(" + argument + " > " + text(threshold) + ")";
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
}
