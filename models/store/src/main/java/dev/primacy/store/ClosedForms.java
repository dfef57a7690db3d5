package dev.primacy.store;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.store.Store.Variant;
import java.util.Arrays;

/**
 * What a memory holds when items come one at a time and both layers settle in every pulse and gap
 * (Eqs. 9 to 23 of the paper; the forms for 2A, 2B and 2C are derived in the same way). STORE 3 is
 * taken as STORE 2 with the gain {@code A (1 - T)}, which is right to 0.5% at the defaults. STORE 0
 * keeps an order only because it does not settle, so it has just {@link #totalActivityLimit()}.
 */
public final class ClosedForms {
  private static final int MOST_ITEMS = 100_000;

  /**
   * An arrival multiplies the stored pattern by {@code scale} and adds its item at {@code entry}.
   */
  private record Arrival(double scale, double entry) {
    double totalAfter(double before) {
      return scale * before + entry;
    }
  }

  private final Variant variant;
  private final Parameters p;

  ClosedForms(Variant variant, Parameters parameters) {
    this.variant = variant;
    this.p = parameters;
  }

  /** The activities of a list of this length, in the order of presentation. */
  public double[] activity(int length) {
    double[] activity = new double[Require.count("length", length, 1, Store.MAX_ITEMS)];
    double total = 0;
    for (int stored = 0; stored < length; stored++) {
      Arrival arrival = arrival(total, stored);
      Arrays.setAll(activity, i -> activity[i] * arrival.scale());
      activity[stored] = arrival.entry();
      total = arrival.totalAfter(total);
    }
    return activity;
  }

  /** The total activity after a list of this length, {@code S_i} of Eq. 16. */
  public double totalActivity(int length) {
    return Arrays.stream(activity(length)).sum();
  }

  /** The total that ever longer lists approach; Eq. 6 for STORE 0 and 1. */
  public double totalActivityLimit() {
    if (variant == Variant.STORE_0) {
      return root(1, p.get(Settings.INPUT_GAIN));
    }
    double total = 0;
    for (int stored = 0; stored < MOST_ITEMS && Double.isFinite(total); stored++) {
      double next = arrival(total, stored).totalAfter(total);
      if (Math.abs(next - total) < 1e-14 * total) {
        return next;
      }
      total = next;
    }
    throw new PrimacyException("the total activity has no limit with " + p);
  }

  /** The serial position, counted from 1, at which a long list stops falling (Eq. 23). */
  public int bowPosition() {
    return longestFallingList(0);
  }

  /** The longest list that is recalled whole and in order: it falls, and stays above threshold. */
  public int span() {
    return longestFallingList(p.get(Settings.THRESHOLD));
  }

  private int longestFallingList(double threshold) {
    double total = 0;
    double last = Double.POSITIVE_INFINITY;
    for (int stored = 0; stored < MOST_ITEMS && Double.isFinite(total); stored++) {
      Arrival arrival = arrival(total, stored);
      if (arrival.entry() >= arrival.scale() * last || arrival.entry() <= threshold) {
        return stored;
      }
      last = arrival.entry();
      total = arrival.totalAfter(total);
    }
    throw new PrimacyException("the pattern does not bow with " + p);
  }

  private Arrival arrival(double total, int stored) {
    return switch (variant) {
      case STORE_0 ->
          throw new PrimacyException("STORE 0 depends on its timing, and has no such closed form");
      case STORE_1 -> competing(total, p.get(Settings.INPUT_GAIN), 0);
      case STORE_2 -> competing(total, p.get(Settings.INPUT_GAIN), p.get(Settings.DECAY));
      case STORE_3_WTA, STORE_3_PGS ->
          competing(
              total,
              p.get(Settings.INPUT_GAIN) * (1 - p.get(Settings.SLICE_THRESHOLD)),
              p.get(Settings.DECAY));
      case STORE_2A -> pooling(total, 1);
      case STORE_2B -> pooling(total, total == 0 ? 1 : root(pool(total), total) / total);
      case STORE_2C ->
          new Arrival(Trial.requireFeedback(p, total, stored), p.get(Settings.INPUT_GAIN));
    };
  }

  private static Arrival competing(double total, double gain, double decay) {
    double scale = 1 / root(decay, gain + total);
    return new Arrival(scale, gain * scale);
  }

  /** The second layer holds {@code copy} times the first layer's pattern. */
  private Arrival pooling(double total, double copy) {
    double held = copy * total;
    double entry = root(pool(held), held + 1) / (held + 1);
    return new Arrival(copy * entry, entry);
  }

  private double pool(double total) {
    return p.get(Settings.SELF_GAIN) + p.get(Settings.POOL_GAIN) * total;
  }

  /** The positive root of {@code s^2 = linear s + constant}. */
  private static double root(double linear, double constant) {
    return (linear + Math.sqrt(linear * linear + 4 * constant)) / 2;
  }
}
