package dev.primacy.store;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * STORE 3's preprocessor: a slice of cells per item, in which each repeat wins a fresh cell. With
 * {@code f(w) = F w^2}, {@code others} the total of {@code f} over the rest of the slice, and
 * {@code L} the item's onsets so far times {@code deltaT}:
 *
 * <pre>{@code
 * (24)  dw_j/dt = C (-D w_j + (1 - w_j) (f(w_j) + r_j I_i) - w_j (others + E y_j))
 * (32)  dw_j/dt = C (-D w_j + (I_i - w_j) (f(w_j) + [I_i - etaPlus j]+)
 *                    - w_j (others + E [L - etaMinus j]+))
 * }</pre>
 */
final class RepeatSlices {
  static final double STEP_AFTER_CHOICE = 0.05;

  private static final double STEP_IN_CHOICE = 0.8;
  private static final double STRONGEST_PATH = 0.9;
  private static final double WEAKEST_PATH = 0.3;
  private static final double COUNTER_SPEED = 10;

  private final NetworkBuilder net;
  private final String name;
  private final Parameters p;
  private final Term input;
  private final Term itemOn;
  private final int width;
  private final Pathway toSlices;

  RepeatSlices(NetworkBuilder net, String name, Parameters parameters, Term input) {
    this.net = net;
    this.name = name;
    this.p = parameters;
    this.input = input;
    this.itemOn = input.through(Signal.step(0));
    this.width = (int) p.get(Settings.MAX_REPEATS);
    this.toSlices = Pathway.fanOut(input.size(), width);
  }

  /** A method that follows a slice while it chooses. */
  static Integrator integratorInChoice(Parameters p) {
    double step = STEP_IN_CHOICE / (p.get(Settings.SLICE_RATE) * p.get(Settings.SLICE_GAIN));
    return Integrator.exponentialMidpoint(Math.min(step, STEP_AFTER_CHOICE));
  }

  /** {@code [w - T]+}, scaled by attention in the slice whose item is on. */
  Term output(Store.Variant variant, Layer stored) {
    Layer w = variant == Store.Variant.STORE_3_WTA ? winnerTakeAll(stored) : gradientShift();
    w.decay(p.get(Settings.SLICE_DECAY)).rate(p.get(Settings.SLICE_RATE));
    net.suggest(integratorInChoice(p));
    Term attention = input.plus(itemOn.complement()).via(toSlices);
    return w.through(Signal.threshold(p.get(Settings.SLICE_THRESHOLD))).times(attention);
  }

  /** Eq. 24: cells that are stored already are barred from winning again. */
  private Layer winnerTakeAll(Layer stored) {
    Layer w = net.shunting(name + ".w", toSlices.targetSize());
    Term f = signal(w);
    double spacing = (STRONGEST_PATH - WEAKEST_PATH) / Math.max(1, width - 1);
    Term strengths = alongSlice(j -> STRONGEST_PATH - spacing * (j - 1));
    return w.excitedBy(f, strengths.times(itemOn.via(toSlices)))
        .inhibitedBy(f.offSurround(width), stored.times(p.get(Settings.REPEAT_INHIBITION)));
  }

  /** Eq. 32: an inhibitory gradient reaches one cell further with each repeat. */
  private Layer gradientShift() {
    Layer w = net.additive(name + ".w", toSlices.targetSize());
    Term f = signal(w);
    Term on = itemOn.via(toSlices);
    Term level = onsetCount().times(p.get(Settings.COUNT_STEP)).via(toSlices);
    Term excitation = f.plus(fallingOff(on, p.get(Settings.EXCITATION_SLOPE)));
    Term inhibition = fallingOff(level, p.get(Settings.INHIBITION_SLOPE));
    return w.excitedBy(on.times(excitation))
        .shuntedBy(
            excitation, f.offSurround(width), inhibition.times(p.get(Settings.REPEAT_INHIBITION)));
  }

  /** Finished presentations, counted by two cells that take turns, plus 1 while the item is on. */
  private Term onsetCount() {
    double rate = COUNTER_SPEED * p.get(Settings.SLICE_RATE);
    Layer begun = net.additive(name + ".begun", input.size()).decay(1).rate(rate);
    Layer finished = net.additive(name + ".finished", input.size()).decay(1).rate(rate);
    begun.excitedBy(finished.plus(1)).gatedBy(itemOn);
    finished.excitedBy(begun).gatedBy(itemOn.complement());
    return finished.plus(itemOn);
  }

  private Term signal(Layer w) {
    return w.through(Signal.power(2)).times(p.get(Settings.SLICE_GAIN)).named(name + ".f");
  }

  private Term fallingOff(Term level, double slope) {
    return level.minus(alongSlice(j -> slope * j)).rectified();
  }

  /** The same values in every slice, by the place {@code j} in it, from 1. */
  private Term alongSlice(IntToDoubleFunction value) {
    return Term.constant(
        IntStream.range(0, toSlices.targetSize())
            .mapToDouble(cell -> value.applyAsDouble(cell % width + 1))
            .toArray());
  }
}
