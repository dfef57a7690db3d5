package dev.primacy.store;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.store.Store.Variant;

/**
 * The memory layers of each variant (Bradski, Carpenter and Grossberg, 1994). {@code I} is 1 while
 * any item is on, and {@code x} and {@code y} without an index are totals.
 *
 * <pre>{@code
 * STORE 0   (4)   dx_i/dt = I (A I_i + x_i - x_i x)
 * STORE 1   (2)   dx_i/dt = I (A I_i + y_i - x_i x)
 *           (3)   dy_i/dt = (1 - I) (x_i - y_i)                 also in 2, 2A, 2C and 3
 * STORE 2   (7)   dx_i/dt = I (A I_i + y_i - x_i x - B x_i)
 * STORE 2A  (33)  dx_i/dt = I (x_i (A + B y - x) + y_i + I_i)   also in 2B
 * STORE 2B  (36)  dy_i/dt = (1 - I) (y_i (A + B x - y) + x_i)
 * STORE 2C  (38)  dx_i/dt = I (A I_i + (K - eps y) y_i - x_i)
 * }</pre>
 *
 * <p>STORE 3 is STORE 2 with the output of {@link RepeatSlices} in place of {@code I_i}.
 */
final class Equations {
  private final NetworkBuilder net;
  private final String name;
  private final Parameters p;

  Equations(NetworkBuilder net, String name, Parameters parameters) {
    this.net = net;
    this.name = name;
    this.p = parameters;
  }

  StoreLayers add(Variant variant, Term input) {
    int size = input.size() * (variant.storesRepeats() ? (int) p.get(Settings.MAX_REPEATS) : 1);
    Term anyOn = input.anyOn().named(name + ".on");
    Layer x = net.additive(name + ".x", size).gatedBy(anyOn);
    Layer y = variant == Variant.STORE_0 ? x : tracking(x, anyOn, variant);
    Term entry =
        variant.storesRepeats() ? new RepeatSlices(net, name, p, input).output(variant, y) : input;
    switch (variant) {
      case STORE_0, STORE_1 -> competing(x, y, entry);
      case STORE_2, STORE_3_WTA, STORE_3_PGS -> competing(x, y, entry).decay(p.get(Settings.DECAY));
      case STORE_2A, STORE_2B -> pooling(x, y).excitedBy(entry);
      case STORE_2C -> {
        Term fall = y.sum().times(p.get(Settings.FEEDBACK_FALL));
        Term gain = Term.constant(p.get(Settings.FEEDBACK_GAIN)).minus(fall);
        x.decay(1).excitedBy(entry.times(p.get(Settings.INPUT_GAIN)), gain.times(y));
      }
    }
    return new StoreLayers(entry, x, y);
  }

  private Layer tracking(Layer x, Term anyOn, Variant variant) {
    Layer y = net.additive(name + ".y", x.size());
    y.rate(p.get(Settings.TRACKING_RATE)).gatedBy(anyOn.complement());
    return variant == Variant.STORE_2B ? pooling(y, x) : y.decay(1).excitedBy(x);
  }

  /** {@code A I_i + y_i - x_i x}. */
  private Layer competing(Layer x, Layer y, Term entry) {
    return x.excitedBy(entry.times(p.get(Settings.INPUT_GAIN)), y).shuntedBy(x.sum());
  }

  /** {@code x_i (A + B y - x) + y_i}, where x is the own layer and y the other. */
  private Layer pooling(Layer own, Layer other) {
    Term gain = other.sum().times(p.get(Settings.POOL_GAIN)).plus(p.get(Settings.SELF_GAIN));
    return own.excitedBy(own.times(gain), other).shuntedBy(own.sum());
  }
}
