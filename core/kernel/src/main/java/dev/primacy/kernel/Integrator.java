package dev.primacy.kernel;

import static dev.primacy.kernel.support.Numbers.text;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.stepping.Method;
import dev.primacy.kernel.internal.stepping.Method.Kind;
import dev.primacy.kernel.support.Require;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A method of stepping through time. Immutable.
 *
 * <p>A fixed-step method steps from one multiple of its step to the next, and splits a step where
 * an input changes or a run ends. So two runs that meet at such a multiple give the same bits as
 * one. A step that is too long for the network's decay or feedback is taken in up to 1,024 pieces;
 * if that is not enough, or under white noise, the run ends with a {@link DivergenceException} that
 * names a step that would do.
 */
public final class Integrator {
  private static final double FINEST_TOLERANCE = 1e-14;
  private static final double USUAL_TOLERANCE = 1e-7;
  private static final double STEP_UNDER_NOISE = 0.01;

  final Method method;

  private Integrator(Kind kind, double step, double tolerance, boolean wholeSteps) {
    method = new Method(kind, step, tolerance, wholeSteps);
  }

  /**
   * Euler's method, of order 1. With step 1, a network that has a layer of decay 1 runs in discrete
   * time, and its steps are never divided; {@link #discrete()} says so outright.
   */
  public static Integrator euler(double step) {
    return fixed(Kind.EULER, step);
  }

  /**
   * Discrete time: each step adds {@code ds/dt} to {@code s}, so a layer with decay 1 takes the
   * value of its drive. Inputs must change, and runs end, at whole times.
   */
  public static Integrator discrete() {
    return new Integrator(Kind.DISCRETE, 1, 0, true);
  }

  /** The classical Runge-Kutta method, of order 4. */
  public static Integrator rk4(double step) {
    return fixed(Kind.RK4, step);
  }

  /** A method of order 2 for stiff networks. It keeps shunting cells in bounds at any step. */
  public static Integrator exponentialMidpoint(double step) {
    return fixed(Kind.EXPONENTIAL_MIDPOINT, step);
  }

  /**
   * The embedded pair of Dormand and Prince (1980), of order 5. It chooses each step so that the
   * estimated error of every value {@code s} stays below {@code tolerance * (0.001 + |s|)}. It
   * finds a function of {@link Term#time()} that is as brief as 1/10,000 of the time so far.
   */
  public static Integrator adaptive(double tolerance) {
    Require.within("tolerance", tolerance, FINEST_TOLERANCE, 1);
    return new Integrator(Kind.ADAPTIVE, Double.POSITIVE_INFINITY, tolerance, false);
  }

  /**
   * This method with no step longer than given, so that a brief condition is not stepped over. An
   * adaptive method then no longer searches for briefer input.
   */
  public Integrator withMaxStep(double maxStep) {
    double step = Math.min(method.step(), Require.positive("maxStep", maxStep));
    if (method.kind() == Kind.DISCRETE && step < 1) {
      throw new PrimacyException("discrete time has steps of 1, so none can be " + text(step));
    }
    return new Integrator(method.kind(), step, method.tolerance(), method.wholeSteps());
  }

  /** This fixed-step method with conditions and events tested at the multiples of its step only. */
  public Integrator onWholeSteps() {
    if (method.kind().isAdaptive()) {
      throw new PrimacyException("only a fixed step has whole steps, and " + this + " has none");
    }
    return new Integrator(method.kind(), method.step(), 0, true);
  }

  @Override
  public String toString() {
    String step = " (step " + text(method.step()) + ")";
    String tolerance = " (tolerance " + text(method.tolerance()) + ")";
    return switch (method.kind()) {
      case DISCRETE -> "discrete time";
      case EULER -> "Euler" + step;
      case RK4 -> "RK4" + step;
      case EXPONENTIAL_MIDPOINT -> "exponential midpoint" + step;
      case ADAPTIVE -> "adaptive" + tolerance;
      case STIFF_ADAPTIVE -> "adaptive or exponential" + tolerance;
    };
  }

  /** The method for a network, from what its parts suggest and from its noise. */
  static Integrator chosenFor(Declarations declared, Graph graph) {
    Integrator usual =
        new Integrator(Kind.STIFF_ADAPTIVE, Double.POSITIVE_INFINITY, USUAL_TOLERANCE, false);
    Integrator chosen = declared.suggestions.stream().reduce(Integrator::and).orElse(usual);
    if (chosen.method.kind() == Kind.ADAPTIVE) {
      // Other parts than the one that suggested it may be stiff.
      chosen = chosen.and(new Integrator(Kind.STIFF_ADAPTIVE, Double.POSITIVE_INFINITY, 1, false));
    }
    if (chosen.method.kind() == Kind.DISCRETE || chosen.refusalOf(graph) == null) {
      return chosen;
    }
    double fastest = declared.layers().mapToDouble(Layer::passiveRate).reduce(1, Math::max);
    double step = STEP_UNDER_NOISE / Math.pow(10, Math.ceil(Math.log10(fastest)));
    return euler(Math.min(step, chosen.method.step()));
  }

  /** Why this method cannot integrate a network's white noise or delays; null if it can. */
  @Nullable String refusalOf(Graph graph) {
    Kind kind = method.kind();
    for (Graph.Delay delay : graph.delays()) {
      if (kind == Kind.DISCRETE && delay.lag() % 1 != 0) {
        return "discrete time has whole steps, so no lag can be " + text(delay.lag());
      }
    }
    if (kind.isAdaptive() && !graph.noises().isEmpty()) {
      return this + " cannot integrate white noise; use a fixed step, as in Integrator.euler(0.01)";
    }
    if (kind != Kind.EULER
        && kind != Kind.DISCRETE
        && graph.noises().stream().anyMatch(Graph.WhiteNoise::multiplicative)) {
      return this
          + " cannot integrate white noise whose strength or gate depends on the state; use Integrator.euler";
    }
    return null;
  }

  /** A method that serves wherever this one or the other does. */
  private Integrator and(Integrator other) {
    Method a = method;
    Method b = other.method;
    if ((a.kind() == Kind.DISCRETE) != (b.kind() == Kind.DISCRETE)) {
      throw new PrimacyException(
          "one part of the network needs "
              + this
              + " and another "
              + other
              + ", so no method suits both");
    }
    Kind kind = a.kind().compareTo(b.kind()) > 0 ? a.kind() : b.kind();
    double tolerance =
        DoubleStream.of(a.tolerance(), b.tolerance())
            .filter(t -> t > 0 && kind.isAdaptive())
            .min()
            .orElse(0);
    return new Integrator(
        kind, Math.min(a.step(), b.step()), tolerance, a.wholeSteps() && b.wholeSteps());
  }

  private static Integrator fixed(Kind kind, double step) {
    return new Integrator(kind, Require.positive("step", step), 0, false);
  }
}
