package dev.primacy.speech;

import static dev.primacy.speech.Settings.CLARITY;
import static dev.primacy.speech.Settings.DECAY;
import static dev.primacy.speech.Settings.FEEDBACK;
import static dev.primacy.speech.Settings.GRADIENT;
import static dev.primacy.speech.Settings.ITEM_GAIN;
import static dev.primacy.speech.Settings.LOOK_AHEAD;
import static dev.primacy.speech.Settings.MASKING;
import static dev.primacy.speech.Settings.MISMATCH_COST;
import static dev.primacy.speech.Settings.SIGNAL_SCALE;
import static dev.primacy.speech.Settings.TIME_CONSTANT;

import dev.primacy.kernel.Event;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The network of the banks in use and the cells that are awake. Below, {@code b} is a bank, {@code
 * p} a phoneme, {@code r} a rank and {@code j} a chunk cell, and {@code [w] = max(w, 0)}.
 */
final class Equations {
  private static final double STORAGE_RATE = 100;
  private static final double INPUT_RATE = 20;
  private static final double PAUSE_THRESHOLD = 0.6;
  private static final double DEPLETION = 2;
  private static final double COLLAPSED = 0.5;
  private static final Signal CLIP = Signal.of("clip", Equations::clip);

  final Network network;
  final Coverage coverage;
  final Input pulse;
  final Layer order;
  final Layer capacity;
  final Layer items;
  final Layer quiet;
  final Layer chunks;
  final Layer gates;
  final Event collapse;

  private final Parameters parameters;
  private final List<Memory.Bank> banks;
  private final RankMap map;

  Equations(StreamingField field, List<Memory.Bank> banks, List<AwakeCell> cells) {
    this.parameters = field.parameters();
    this.banks = banks;
    map = new RankMap(banks, field.symbolCount());
    coverage = new Coverage(cells, map);
    NetworkBuilder net = Network.builder("streaming field");
    pulse = net.input("I", 1);
    order = net.additive("x", banks.size());
    capacity = net.additive("u", 1);
    items = net.additive("a", map.itemCount());
    quiet = net.shunting("s", 1);
    chunks = net.shunting("c", cells.size());
    gates = net.shunting("z", coverage.heads);

    Term filling = pulse.times(perBank(bank -> bank.filling ? 1 : 0));
    Term total = capacity.plus(order.sum()).named("U");
    gradient(filling, total);
    Term pause = pause();
    Term tuning = map.tuning(order, parameters.get(GRADIENT)).named("t");
    Term ranked = ranked(tuning, total);
    Term occupancy = map.totals(ranked).named("o");
    Term signal = signal();
    Term costs = Term.constant(cells.stream().mapToDouble(cell -> cell.chunk.cost).toArray());
    competition(costs, occupancy, mismatch(ranked, occupancy, pause), signal);
    Term resonance = resonance(signal, occupancy, pause);
    Term gain = perBank(bank -> feedbackGain(bank.sound.ambiguity(field.lexicon())));
    items(filling, gain, map.down(tuning, coverage.expectation(resonance)).named("E"));
    collapse =
        net.when("collapse", gates.anyBelow(COLLAPSED))
            .setAll(order, order.times(coverage.banksOfLowest(gates, tuning).complement()));
    network = net.build();
  }

  static double clip(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }

  /**
   * The r-th oldest item settles at {@code (1 - rho) rho^r}.
   *
   * <pre>
   * J_b     = 100 I_b ((1 - rho) u - rho x_b)
   * dx_b/dt = J_b + 100 x_b (1 - U)
   * du/dt   = -sum J_b + 100 u (1 - U)         U = u + sum x_b
   * </pre>
   */
  private void gradient(Term filling, Term total) {
    double rho = parameters.get(GRADIENT);
    Term inflow = filling.times(capacity.times(1 - rho).minus(order.times(rho)));
    order.rate(STORAGE_RATE).drivenBy(inflow).shuntedBy(total.minus(1));
    capacity.rate(STORAGE_RATE).inhibitedBy(inflow.sum()).shuntedBy(total.minus(1));
  }

  /** {@code ds/dt = (1 - I)(1 - s) - 20 I s}, and {@code P = clip((s - 0.6) / 0.4)}. */
  private Term pause() {
    quiet.excitedBy(pulse.complement()).inhibitedBy(pulse.times(INPUT_RATE));
    return quiet.minus(PAUSE_THRESHOLD).times(1 / (1 - PAUSE_THRESHOLD)).through(CLIP).named("P");
  }

  /**
   * The factor in {@code U} blanks the ranks while the memory renormalizes.
   *
   * <pre>
   * t_br = clip(1.5 - 2 |ln(x_b / (1 - rho)) / ln rho - r|)
   * v_rp = clip(10 U - 9) sum_b t_br a_bp      o_r = sum_p v_rp
   * </pre>
   */
  private Term ranked(Term tuning, Term total) {
    return map.up(tuning, items.times(total.times(10).minus(9).through(CLIP))).named("v");
  }

  /**
   * Noise mismatches nothing, and a phoneme that is yet to come costs nothing until a pause.
   *
   * <pre>
   * D_rp = max_q v_rq - v_rp + P [1 - o_r]
   * m_j  = sum_k min(D[start + k, p_k], D[start + k, q_k])
   * </pre>
   */
  private Term mismatch(Term ranked, Term occupancy, Term pause) {
    Term absence = pause.times(occupancy.complement().rectified());
    return coverage.mismatch(map.mismatch(ranked, absence).named("D"), pause).named("m");
  }

  /** {@code g(c) = ([c] / c0)^4}. */
  private Term signal() {
    Term scaled = chunks.rectified().times(1 / parameters.get(SIGNAL_SCALE));
    Term squared = scaled.times(scaled);
    return squared.times(squared).named("g");
  }

  /**
   * Chunks mask each other, and themselves, through the ranks {@code J} that they cover.
   *
   * <pre>
   * T_r         = alpha o_r sum_{k covering r} g(c_k)
   * tau dc_j/dt = -A c_j + (1 - c_j) alpha sum_J o_r
   *               - (1 + c_j) (cost_j + beta m_j (1 + m_j) / 2 + sum_J T_r)
   * </pre>
   */
  private void competition(Term costs, Term occupancy, Term mismatch, Term signal) {
    Term drive = occupancy.times(parameters.get(ITEM_GAIN));
    Term masking = drive.times(coverage.covering(signal)).times(parameters.get(MASKING)).named("T");
    Term penalty = mismatch.times(mismatch.plus(1)).times(parameters.get(MISMATCH_COST) / 2);
    chunks
        .bounds(-1, 1)
        .rate(1 / parameters.get(TIME_CONSTANT))
        .decay(parameters.get(DECAY))
        .excitedBy(coverage.toCells(coverage.over(drive)))
        .inhibitedBy(costs, coverage.toCells(penalty.plus(coverage.over(masking))));
  }

  /**
   * For a cell of size {@code n} at rank 0.
   *
   * <pre>
   * R_j     = g(c_j) (P + sum_{r &gt;= n + d - 1} o_r)
   * dz_j/dt = (1 - P)(1 - z_j) - 2 R_j z_j
   * </pre>
   */
  private Term resonance(Term signal, Term occupancy, Term pause) {
    Term pressure = pause.plus(coverage.behind(occupancy, (int) parameters.get(LOOK_AHEAD)));
    Term resonance = signal.slice(0, coverage.heads).times(pressure).named("R");
    gates.excitedBy(pause.complement()).inhibitedBy(resonance.times(DEPLETION));
    return resonance;
  }

  /**
   * Feedback multiplies an item, so it can pick a phoneme out of noise but cannot create one.
   *
   * <pre>
   * E_bp     = sum_r t_br sum_{j expecting p at r} R_j
   * da_bp/dt = 20 I_b (I_p - a_bp) + eta_b a_bp (E_bp - sum_q a_bq E_bq / sum_q a_bq)
   * </pre>
   */
  private void items(Term filling, Term gain, Term expectation) {
    Term open = map.toItems(filling).times(INPUT_RATE);
    double[] shares = banks.stream().flatMapToDouble(b -> Arrays.stream(b.sound.shares)).toArray();
    items.drivenBy(open.times(Term.constant(shares))).shuntedBy(open);
    // The last term is 0 in a bank with one item cell.
    if (map.itemCount() > banks.size()) {
      items.drivenBy(map.toItems(gain).times(items).times(map.aboveMean(expectation, items)));
    }
  }

  /** {@code eta_b = eta H_b^kappa}, where {@code H_b} is the ambiguity of the bank's sound. */
  private double feedbackGain(double ambiguity) {
    return parameters.get(FEEDBACK) * Math.pow(ambiguity, parameters.get(CLARITY));
  }

  private Term perBank(ToDoubleFunction<Memory.Bank> value) {
    return Term.constant(banks.stream().mapToDouble(value).toArray());
  }
}
