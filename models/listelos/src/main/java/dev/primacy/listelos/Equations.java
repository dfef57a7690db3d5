package dev.primacy.listelos;

import dev.primacy.kernel.Event;
import dev.primacy.kernel.Formula;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Noise;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;
import java.util.Set;

/**
 * lisTELOS as the first author's program has it, under the article's numbers. Each area has its
 * equations above the method that wires it, in this notation:
 *
 * <pre>{@code
 * S(v; A, E, I) = -A v + (1 - v) E - v I        O(v)_i    = the sum of v over all other cells
 * hill(v; k, n) = v^n / (k^n + v^n)             cut(v; t) = v if v > t, else 0
 * }</pre>
 */
final class Equations {
  static final double SACCADE_THRESHOLD = 0.3;

  private static final double GATE_THRESHOLD = 0.3;
  private static final double INPUT_THRESHOLD = 0.4;
  private static final double SELECTED = 0.5;
  private static final double STRIATAL_FLOOR = -0.58;
  private static final double FAST = 10;
  // The program draws nu at each of RK4's four evaluations, whose weights are 1, 2, 2 and 1 sixths,
  // with a step of 0.001. One draw per interval, with this deviation, diffuses as much at any step.
  private static final double NOISE_INTERVAL = 0.01;
  private static final double NOISE_DEVIATION = Math.sqrt(10.0 / 36 * 0.001 / NOISE_INTERVAL);

  private final NetworkBuilder net;
  private final String name;
  private final Parameters parameters;
  private final Set<PrintedForm> printed;
  private final int ranks;
  private final Eye eye;
  // The layers that feed back to an area that is wired before their own.
  private final Layer lip;
  private final Layer plan;
  private final Layer output;
  private final Layer colliculus;

  private Equations(
      NetworkBuilder net, String name, Parameters parameters, Set<PrintedForm> printed) {
    this.net = net;
    this.name = name;
    this.parameters = parameters;
    this.printed = printed;
    ranks = (int) parameters.get(Settings.RANKS);
    eye = new Eye(net, name + ".e");
    lip = map("l");
    plan = map("p");
    output = map("u");
    colliculus = map("c");
  }

  static LisTelosLayers add(
      NetworkBuilder net, String name, Term cues, Parameters parameters, Set<PrintedForm> printed) {
    return new Equations(net, name, parameters, printed).connect(cues);
  }

  private LisTelosLayers connect(Term cues) {
    Input stimulation = net.input(name + ".sigma", Place.GRID);
    Input storing = net.input(name + ".storing", 1).startingAt(1);
    Term seen = cues.delayed(Settings.units(parameters.get(Settings.INPUT_DELAY)), 0);
    Layer onsets = parietalCortex(seen);
    Term attended = lip.through(Signal.threshold(0.25));
    Term fixation = attended.select(Place.CENTRE.cell()).named(name + ".fix");

    // Neither what is on the fovea nor the fixation point is stored.
    Term offCentre = Eye.offCentre();
    Term entering = eye.toHead(onsets.times(offCentre)).times(offCentre);
    RankMemoryLayers memory =
        memory(net, name, seen.times(offCentre), entering, storing, parameters);
    BasalGangliaGate memoryGate = memoryGate(fixation);
    Layer rehearsal = rehearsal(memoryGate);
    Layer selection = selectItem(memory.signal(), rehearsal, stimulation);
    erase(memory.stored(), selection);
    Layer choice = readOut(selection, stimulation);

    BasalGangliaGate planGate = planGate();
    frontalEyeField(choice, thalamus(planGate));
    BasalGangliaGate saccadeGate = saccadeGate(attended, fixation);
    Event saccade = superiorColliculus(saccadeGate);
    return new LisTelosLayers(
        stimulation,
        storing,
        lip,
        memory,
        rehearsal,
        selection,
        choice,
        plan,
        output,
        colliculus,
        memoryGate,
        planGate,
        saccadeGate,
        eye.place,
        saccade);
  }

  /**
   * Parietal cortex, in retinal places (Eqs. 5-9). Returns the onset transient {@code o}.
   *
   * <pre>{@code
   * (5)  a' = 10 S(a; 1, ret(cue), 0)
   * (6)  b' = 10 S(b; 1, cut(a^2; 0.1), 0)
   * (8)  o' = 10 S(o; 0.2, 20 cut(a^2; 0.1), 300 b^2)
   * (9)  l' = 10 S(l; 1, 4 hill(o; 0.2, 2) + 2 u + hill(l; 0.4, 3), 1 + 100 O(l^4) + 0.3 O(u))
   * }</pre>
   */
  private Layer parietalCortex(Term seen) {
    Layer a = map("a").rate(FAST).decay(1).excitedBy(eye.toRetina(seen));
    Term signal =
        printed.contains(PrintedForm.EQUATION_7) ? square(cut(a, 0.1)) : cut(square(a), 0.1);
    Layer b = map("b").rate(FAST).decay(1).excitedBy(signal);
    Layer o = map("o").rate(FAST).decay(0.2);
    o.excitedBy(signal.times(20)).inhibitedBy(square(b).times(300));
    lip.rate(FAST)
        .decay(1)
        .excitedBy(hill(o, 0.2, 2).times(4), output.times(2), hill(lip, 0.4, 3))
        .inhibitedBy(
            power(lip, 4).offSurround().times(100).plus(1), output.offSurround().times(0.3));
    return o;
  }

  /**
   * The working memory (Eqs. 12 and 16), in head places and ranks. Its input {@code I} is {@code
   * head(o)}, and {@code n_r} is 1 for the rank of the latest onset among the counted cells.
   *
   * <pre>{@code
   * (12)  m' = S(m; 0.1, 2 mu n_r cut(I; 0.4) + 0.7 cut(m; 0.05) nu, 0.4 O(q) + 1000 [y - 0.5]+)
   * (16)  q' = S(q; 0.1, 0.2 m, 0)
   * }</pre>
   */
  static RankMemoryLayers memory(
      NetworkBuilder net,
      String name,
      Term counted,
      Term input,
      Term storing,
      Parameters parameters) {
    int ranks = (int) parameters.get(Settings.RANKS);
    int size = input.size() * ranks;
    Layer count = net.additive(name + ".count", 1);
    net.when(name + ".onset", counted.eachAbove(INPUT_THRESHOLD)).setAll(count, count.plus(1));
    Term gain = storing.times(2 * parameters.get(Settings.MEMORY_GAIN));
    Term entering = atRank(gain.times(cut(input, INPUT_THRESHOLD)), count, ranks);
    Layer m = net.shunting(name + ".m", size).decay(0.1);
    Layer q = net.shunting(name + ".q", size).decay(0.1).excitedBy(m.times(0.2));
    Term signal = cut(m, 0.05).named(name + ".signal");
    Term feedback = signal.times(0.7);
    double noise = parameters.get(Settings.NOISE);
    if (noise > 0) {
      Input nu = net.input(name + ".nu", size).startingAt(1);
      feedback =
          feedback.times(nu.withNoise(Noise.gaussian(noise * NOISE_DEVIATION), NOISE_INTERVAL));
    }
    m.excitedBy(entering, feedback).inhibitedBy(q.offSurround().times(0.4));
    return new RankMemoryLayers(count, m, signal, q);
  }

  /** The last term of Eq. 12. */
  static void erase(Layer stored, Term selection) {
    stored.inhibitedBy(selection.through(Signal.threshold(SELECTED)).times(1000));
  }

  /**
   * The supplementary eye field's choice of an item and rank (Eqs. 18-23). Returns {@code y}.
   *
   * <pre>{@code
   * (18)  x'  =    S(x; 2, sigma + 0.9 cut(m; 0.05) R + 10 zA y^2, hill(h; 0.2, 2))
   * (19)  zA' = 0.01 (1 - zA) - zA (y^2 + 25 y^4)
   * (20)  h'  = 10 S(h; 2, sigma + 2 O(hill(x; 0.5, 4)), 0)
   * (22)  y'  = 10 S(y; 2, sigma + 25 zD x^2, 15 hill(h; 0.2, 2))
   * (23)  zD' = 0.1 (1 - zD) - zD (x^2 + 20 x^4)
   * }</pre>
   */
  private Layer selectItem(Term stored, Term rehearsal, Term stimulation) {
    Term sigma = stimulation.via(Pathway.fanOut(stimulation.size(), ranks));
    Layer x = net.shunting(name + ".x", stored.size()).decay(2);
    Layer h = net.shunting(name + ".h", stored.size()).rate(FAST).decay(2);
    Layer y = net.shunting(name + ".y", stored.size()).rate(FAST).decay(2);
    Term x2 = square(x);
    Term y2 = square(y);
    Term zA = net.habituativeGate(name + ".zA", y2).recovery(0.01).depletion(1, 25);
    Term zD = net.habituativeGate(name + ".zD", x2).recovery(0.1).depletion(1, 20);
    Term inhibition = hill(h, 0.2, 2);
    x.excitedBy(sigma, rehearsal.times(0.9).times(stored), zA.times(y2).times(10))
        .inhibitedBy(inhibition);
    h.excitedBy(sigma, hill(x, 0.5, 4).offSurround().times(2));
    return y.excitedBy(sigma, zD.times(x2).times(25)).inhibitedBy(inhibition.times(15));
  }

  /**
   * The supplementary eye field's output, which drops the rank (Eq. 24).
   *
   * <pre>{@code
   * (24)  s' = 10 S(s; 1, (sigma + 10 sum_r 1{y_r > 0.5}) (1 + 1.5 g), 0.6 O(g))
   *       g  = head(hill(p; 0.4, 3))
   * }</pre>
   */
  private Layer readOut(Term selection, Term stimulation) {
    Term selected =
        selection.through(Signal.step(SELECTED)).via(Pathway.pooled(selection.size(), ranks));
    Term g = eye.toHead(hill(plan, 0.4, 3));
    return map("s")
        .rate(FAST)
        .decay(1)
        .excitedBy(stimulation.plus(selected.times(10)).times(g.times(1.5).plus(1)))
        .inhibitedBy(g.offSurround().times(0.6));
  }

  /**
   * The frontal eye field, in retinal places (Eqs. 27-31), with {@code j = ret([s - 0.2]+)}.
   *
   * <pre>{@code
   * (27)  p' = 10 S(p; 2, l + 20 j, 2 k + 5 w + O(j))
   * (28)  k' = 10 S(k; 0.1, O(hill(p; 0.2, 2)) + 0.8 O(l), 0)
   * (29)  w' =    S(w; 2, 100 1{c > 0.3}, 0)
   * (31)  u' = 10 S(u; 1, 3 p T, 6 w)
   * }</pre>
   */
  private void frontalEyeField(Term choice, Term thalamus) {
    Term j = eye.toRetina(choice.through(Signal.threshold(0.2)));
    Layer k = map("k").rate(FAST).decay(0.1);
    k.excitedBy(hill(plan, 0.2, 2).offSurround(), lip.offSurround().times(0.8));
    Layer w = map("w").decay(2);
    w.excitedBy(colliculus.through(Signal.step(SACCADE_THRESHOLD)).times(100));
    plan.rate(FAST).decay(2);
    plan.excitedBy(lip, j.times(20)).inhibitedBy(k.times(2), w.times(5), j.offSurround());
    output.rate(FAST).decay(1).excitedBy(plan.times(thalamus).times(3)).inhibitedBy(w.times(6));
  }

  /**
   * The superior colliculus (Eq. 32), which moves the eye.
   *
   * <pre>{@code
   * (32)  c' = S(c; 0, 50 hill(l; 0.5, 4) + 40 hill(u; 0.5, 4), 10 + 800 [N - 0.3]+)
   * }</pre>
   */
  private Event superiorColliculus(BasalGangliaGate gate) {
    colliculus
        .excitedBy(hill(lip, 0.5, 4).times(50), hill(output, 0.5, 4).times(40))
        .inhibitedBy(gate.nigra().through(Signal.threshold(GATE_THRESHOLD)).times(800).plus(10));
    return eye.jumpsWith(colliculus, SACCADE_THRESHOLD);
  }

  /**
   * The form of all three gates (Eqs. 33-37, 39-42 and 44-48).
   *
   * <pre>{@code
   * D' = (1 - D) ED - (D + 0.58) ID
   * J' = (1 - J) EJ - (J + 0.58)
   * G' = 0.5 (1 - G) - (G + 1) (0.2 + 0.8 [J]+)
   * N' = 100 (1 - N) - (N + 1) (54 [D]+ + 80 [G]+)
   * }</pre>
   */
  static BasalGangliaGate gate(NetworkBuilder net, String name, Term go, Term rivalry, Term hold) {
    Layer d = net.shunting(name + ".D", go.shape()).bounds(STRIATAL_FLOOR, 1);
    d.startingAt(STRIATAL_FLOOR).excitedBy(go).inhibitedBy(rivalry);
    Layer j = net.shunting(name + ".J", hold.shape()).bounds(STRIATAL_FLOOR, 1);
    j.startingAt(STRIATAL_FLOOR).excitedBy(hold).inhibitedBy(Term.constant(1));
    Layer g = net.shunting(name + ".G", hold.shape()).bounds(-1, 1).startingAt(3.0 / 7);
    g.excitedBy(Term.constant(0.5)).inhibitedBy(j.rectified().times(0.8).plus(0.2));
    Layer n = net.shunting(name + ".N", go.shape()).bounds(-1, 1).startingAt(0.4894);
    n.excitedBy(Term.constant(100)).inhibitedBy(d.rectified().times(54), g.rectified().times(80));
    return new BasalGangliaGate(d, j, g, n, opening(n).through(Signal.step(0)));
  }

  /** Eqs. 33-37: {@code ED = 50}, {@code ID = 1} and {@code EJ = 400 fix}. */
  private BasalGangliaGate memoryGate(Term fixation) {
    Term hold = fixation.times(printed.contains(PrintedForm.EQUATION_34) ? 5 : 400);
    return gate(net, name + ".memoryGate", Term.constant(50), Term.constant(1), hold);
  }

  /** Eq. 38: {@code R' = 20 S(R; 0.1, 20 1{N < 0.3}, 0)}. */
  private Layer rehearsal(BasalGangliaGate gate) {
    Term open = printed.contains(PrintedForm.EQUATION_38) ? opening(gate.nigra()) : gate.open();
    return net.shunting(name + ".R", 1).rate(20).decay(0.1).startingAt(1).excitedBy(open.times(20));
  }

  /** Eqs. 39-42: {@code ED = 3 l + 20 p}, {@code ID = 1 + 9 sum p} and {@code EJ = 0}. */
  private BasalGangliaGate planGate() {
    Term go = lip.times(3).plus(plan.times(20));
    return gate(net, name + ".planGate", go, plan.sum().times(9).plus(1), Term.constant(0));
  }

  /** Eq. 43: {@code T' = 15 S(T; 0.1, 10 1{N < 0.3}, 0)}. */
  private Layer thalamus(BasalGangliaGate gate) {
    Term open = printed.contains(PrintedForm.EQUATION_43) ? opening(gate.nigra()) : gate.open();
    return map("T").rate(15).decay(0.1).excitedBy(open.times(10));
  }

  /**
   * Eqs. 44-48, with {@code fix = [l_41 - 0.25]+}.
   *
   * <pre>{@code
   * ED = 50 [l - 0.25]+ + 100 hill(u; 0.4, 10)
   * ID = 1 + 20 sum([l - 0.25]+ + hill(u; 0.4, 10))
   * EJ = 5 fix, but 0 at the centre
   * }</pre>
   */
  private BasalGangliaGate saccadeGate(Term attended, Term fixation) {
    Term planned = hill(output, 0.4, 10);
    Term go = attended.times(50).plus(planned.times(100));
    Term rivalry =
        printed.contains(PrintedForm.EQUATION_44)
            ? attended.sum().times(20).plus(planned)
            : attended.plus(planned).sum().times(20);
    Term held =
        printed.contains(PrintedForm.EQUATION_46) ? Eye.offCentre().complement() : Eye.offCentre();
    return gate(net, name + ".saccadeGate", go, rivalry.plus(1), fixation.times(5).times(held));
  }

  private Layer map(String symbol) {
    return net.shunting(name + "." + symbol, Place.GRID);
  }

  /** Each item's input in the cell of the latest rank, and 0 in its other cells. */
  private static Term atRank(Term input, Term count, int ranks) {
    Formula spread =
        (in, out) -> {
          int rank = (int) Math.min(ranks, Math.rint(in[1][0])) - 1;
          Arrays.fill(out, 0);
          for (int item = 0; rank >= 0 && item < in[0].length; item++) {
            out[item * ranks + rank] = in[0][item];
          }
        };
    return Term.of("atRank", input.size() * ranks, spread, input, count);
  }

  private static Term opening(Term nigra) {
    return Term.constant(GATE_THRESHOLD).minus(nigra).rectified();
  }

  private static Term cut(Term v, double threshold) {
    return v.times(v.through(Signal.step(threshold)));
  }

  private static Term square(Term v) {
    return v.times(v);
  }

  /** By products, which take a fraction of the time of a general power. */
  private static Term power(Term v, int n) {
    return n == 1 ? v : n % 2 == 0 ? square(power(v, n / 2)) : v.times(power(v, n - 1));
  }

  private static Term hill(Term v, double half, int n) {
    Term raised = power(v, n);
    return raised.dividedBy(raised.plus(StrictMath.pow(half, n)));
  }
}
