package dev.primacy.circuits;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Kernel;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One cortical area of LAMINART, which completes a contour across a gap. A reconstruction: the
 * equations are a second-hand form of those of Raizada and Grossberg (2001), and the kernels are
 * ours.
 *
 * <p>Each of two orientations has these layers, for its input {@code C} and the attention {@code
 * a}. {@code F(z) = [z - 0.2]+}, {@code f(v) = 2 v^6 / (1.1^6 + v^6)}, and {@code *} is
 * convolution. {@code T s} is 0.87 of the own orientation's {@code s} and 0.13 of the other's.
 *
 * <pre>{@code
 * (1) dx/dt = 0.25 (-x + (1 - x)(0.5 C + 2 F(z) + a))                                 layer 6
 * (2) dy/dt = 0.25 (-y + (1 - y)(C + 2.1 x) - (1 + y) f(W * m))                       layer 4
 * (3) dm/dt = delta (-m + 1.5 x - m f(W * m))
 * (4) dz/dt = 0.125 (-z + (1 - z)(1.5 [y]+ + H * F(z) + 3 k a) - (z + 0.5) T s)       layer 2/3
 * (5) ds/dt = 2.5 (-s + H * F(z) + 0.5 k a - 0.302 s T s)
 * }</pre>
 *
 * <p>{@code W} is a round Gaussian, and {@code H} one of SD 3 along the orientation and 0.8 across
 * it. Each has its total along the line through its center, so a bar one cell thick gets the same
 * on a sheet as on a single row.
 */
public final class Laminart extends Circuit<Laminart> {
  private static final Parameter GROUPING = Parameter.nonNegative("grouping", "H", 6);
  private static final Parameter SURROUND = Parameter.nonNegative("surround", "W", 2);
  private static final Parameter WIDTH = Parameter.within("surroundWidth", "sigma", 6, 0.1, 100);
  private static final Parameter RATE = Parameter.positive("interneuronRate", "delta", 0.01875);
  private static final Parameter DIRECT = Parameter.nonNegative("directAttention", "k", 1);

  /**
   * The layers of one orientation, each in the shape of the input.
   *
   * @param layer6 {@code x}
   * @param layer4 {@code y}
   * @param layer23 {@code z}
   * @param output {@code F(z)}, which is above 0 where a contour is seen
   */
  public record Orientation(Layer layer6, Layer layer4, Layer layer23, Term output) {}

  /**
   * The two orientations.
   *
   * @param horizontal groups along rows
   * @param vertical groups along columns
   */
  public record Layers(Orientation horizontal, Orientation vertical) {}

  private Laminart(Parameters parameters) {
    super(parameters, Laminart::new);
  }

  /** Starts from constants for bars of contrast 1. They settle within a time of about 400. */
  public static Builder<Laminart> builder() {
    return new Builder<>(Parameters.of(GROUPING, SURROUND, WIDTH, RATE, DIRECT), Laminart::new);
  }

  /**
   * Our variant, for bars of contrast 2, in which attention alone, to two or more cells of a row,
   * cannot make layer 2/3 fire. Attention enters layer 6 only, and a narrow, strong and fast
   * surround cancels it in layer 4.
   */
  public static Builder<Laminart> balanced() {
    return builder().set("k", 0).set("sigma", 0.8).set("W", 5).set("delta", 2.5).set("H", 10);
  }

  /**
   * Adds an area in the shape of the horizontal input, a row or a sheet. The other two inputs have
   * that shape or size 1, and none is below 0. Both orientations get the attention.
   */
  public Layers addTo(
      NetworkBuilder net, String name, Term horizontal, Term vertical, Term attention) {
    Shape shape = horizontal.shape();
    Require.count("the size of the horizontal input", shape.size(), 2, Integer.MAX_VALUE);
    Layer ofRows = net.additive(name + ".horizontal.interneurons23", shape);
    Layer ofColumns = net.additive(name + ".vertical.interneurons23", shape);
    Kernel alongRows = gaussian(shape, 0.8, 3).times(get(GROUPING) / total(3));
    Kernel alongColumns = gaussian(shape, 3, 0.8).times(get(GROUPING) / total(3));
    net.suggest(Integrator.exponentialMidpoint(0.25));
    return new Layers(
        orientation(net, name + ".horizontal", horizontal, attention, alongRows, ofRows, ofColumns),
        orientation(net, name + ".vertical", vertical, attention, alongColumns, ofColumns, ofRows));
  }

  private Orientation orientation(
      NetworkBuilder net, String name, Term input, Term attention, Kernel h, Layer s, Layer other) {
    Shape shape = s.shape();
    Layer x = net.shunting(name + ".layer6", shape).decay(1).rate(0.25);
    Layer y = net.shunting(name + ".layer4", shape).decay(1).rate(0.25).bounds(-1, 1);
    Layer m = net.additive(name + ".interneurons4", shape).decay(1).rate(get(RATE));
    Layer z = net.shunting(name + ".layer23", shape).decay(1).rate(0.125).bounds(-0.5, 1);
    Term output = z.through(Signal.threshold(0.2)).named(name + ".output");

    Kernel w = gaussian(shape, get(WIDTH), get(WIDTH)).times(get(SURROUND) / total(get(WIDTH)));
    Term surround = m.convolved(w, Kernel.Edge.ZERO).through(Signal.sigmoid(1.1, 6)).times(2);
    x.excitedBy(input.times(0.5), output.times(2), attention);
    y.excitedBy(input, x.times(2.1)).inhibitedBy(surround);
    m.excitedBy(x.times(1.5)).shuntedBy(surround);

    Term collinear = output.convolved(h, Kernel.Edge.ZERO);
    Term direct = attention.times(get(DIRECT));
    Term mixed = s.times(0.87).plus(other.times(0.13));
    z.excitedBy(y.rectified().times(1.5), collinear, direct.times(3)).inhibitedBy(mixed);
    s.decay(1).rate(2.5).excitedBy(collinear, direct.times(0.5)).shuntedBy(mixed.times(0.302));
    return new Orientation(x, y, z, output);
  }

  /** A Gaussian with a peak of 1, cut off where it would reach beyond the whole sheet. */
  private static Kernel gaussian(Shape shape, double downDeviation, double acrossDeviation) {
    double[] across = bell(acrossDeviation, shape.columns() - 1);
    return Kernel.of(
        Arrays.stream(bell(downDeviation, shape.rows() - 1))
            .mapToObj(down -> Arrays.stream(across).map(strength -> down * strength).toArray())
            .toArray(double[][]::new));
  }

  private static double total(double deviation) {
    return Arrays.stream(bell(deviation, Integer.MAX_VALUE)).sum();
  }

  private static double[] bell(double deviation, int longestReach) {
    int radius = Math.min((int) Math.round(4 * deviation), longestReach);
    return IntStream.rangeClosed(-radius, radius)
        .mapToDouble(offset -> Math.exp(-0.5 * Math.pow(offset / deviation, 2)))
        .toArray();
  }
}
