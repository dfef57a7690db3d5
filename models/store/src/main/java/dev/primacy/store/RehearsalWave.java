package dev.primacy.store;

import dev.primacy.kernel.Condition;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The read-out that the paper describes in words (section 2); the equations are ours. A nonspecific
 * wave grows until the most active item reaches the output threshold, and stalls there until that
 * item has inhibited itself.
 *
 * <pre>{@code
 * o_i     = 100 [R x_i - 1]+              dR/dt   = R [1 - sum o]+
 * dh_i/dt = (1 - h_i) (o_i + 10 h_i)      dx_i/dt = -selfInhibition h_i x_i
 * }</pre>
 *
 * <p>The wave stalls at {@code sum o = 1}, up to 1% past the threshold. So items that are within 1%
 * of the most active one can come out even if nothing inhibits itself.
 */
public final class RehearsalWave {
  private static final double OUTPUT_GAIN = 100;
  private static final double LATCH_GAIN = 10;
  // The error control overlooks faint items; the longest step keeps their erasure stable.
  private static final Integrator INTEGRATOR = Integrator.adaptive(1e-6).withMaxStep(0.01);
  private static final double SAMPLE_INTERVAL = 0.05;
  private static final double LONGEST_STALL = 5;
  private static final double LONGEST_WAIT = 1000;
  // The wave would overflow before it reached anything fainter.
  private static final double FAINTEST = 1e-200;

  private final double selfInhibition;
  private final Layer memory;
  private final Term drive;
  private final Simulation sim;

  private RehearsalWave(double[] activity, double selfInhibition) {
    this.selfInhibition = selfInhibition;
    var net = Network.builder("rehearsal");
    double strongest = Math.max(FAINTEST, Arrays.stream(activity).max().orElseThrow());
    Layer wave = net.additive("wave", 1).startingAt(0.5 / strongest);
    Layer interneurons = net.shunting("interneurons", activity.length);
    memory = net.additive("activity", activity.length).startingAt(activity);
    drive = wave.times(memory);
    Term output = drive.through(Signal.threshold(1)).times(OUTPUT_GAIN);
    wave.excitedBy(wave).gatedBy(output.sum().complement().rectified());
    interneurons.excitedBy(output, interneurons.times(LATCH_GAIN));
    memory.shuntedBy(interneurons.times(selfInhibition));
    sim = net.build().simulate(INTEGRATOR);
  }

  /**
   * Reads out a copy of what any memory holds. The wave finds the memory's scale by itself. The
   * result's positions count in {@link MemoryCells#order}.
   */
  public static Rehearsal<String> read(MemoryCells memory, Simulation simulation) {
    int[] cells = memory.cellsInOrder(simulation);
    if (cells.length == 0) {
      throw new PrimacyException(memory + " holds no item to rehearse");
    }
    double[] held = simulation.values(memory.held());
    double[] activity = IntStream.of(cells).mapToDouble(cell -> held[cell]).toArray();
    return read(memory.order(simulation), activity, Settings.defaults(Store.Variant.STORE_2));
  }

  static <T> Rehearsal<T> read(List<T> items, double[] activity, Parameters p) {
    double floor = Math.max(FAINTEST, p.get(Settings.THRESHOLD));
    double[] readable = Arrays.stream(activity).map(x -> x > floor ? x : 0).toArray();
    return new RehearsalWave(readable, p.get(Settings.SELF_INHIBITION)).listen(items, readable);
  }

  private <T> Rehearsal<T> listen(List<T> items, double[] readable) {
    var probe = sim.record(memory, SAMPLE_INTERVAL);
    var range = Arrays.stream(readable).filter(x -> x > 0).summaryStatistics();
    List<Integer> order = new ArrayList<>();
    List<Double> times = new ArrayList<>();
    var heard = new BitSet();
    // The wave grows at the rate 1, but no faster than the item at the threshold fades.
    double growth = selfInhibition > 0 ? Math.min(1, selfInhibition) : 1;
    double climb = 1.01 * Math.log(range.getMax() / range.getMin()) / growth;
    double patience = LONGEST_STALL + Math.min(LONGEST_WAIT, climb);
    while (order.size() < range.getCount()) {
      var before = (BitSet) heard.clone();
      var output = Condition.of(drive, values -> fresh(values, before).findAny().isPresent());
      if (!sim.runUntil(output, patience).reached()) {
        if (selfInhibition > 0) {
          throw new PrimacyException(
              "selfInhibition %s is too weak: the wave stalled after %d of %d items"
                  .formatted(Numbers.text(selfInhibition), order.size(), range.getCount()));
        }
        break;
      }
      double[] values = sim.values(drive);
      for (int position : StoredList.largestFirst(fresh(values, before), values)) {
        heard.set(position);
        order.add(position);
        times.add(sim.time());
      }
    }
    sim.run(1);
    Recording traces = probe.recording().labelled(items.stream().map(String::valueOf).toList());
    return new Rehearsal<>(
        order.stream().map(items::get).toList(),
        order.stream().mapToInt(Integer::intValue).toArray(),
        times.stream().mapToDouble(Double::doubleValue).toArray(),
        traces);
  }

  private static IntStream fresh(double[] drive, BitSet heard) {
    return IntStream.range(0, drive.length).filter(i -> drive[i] > 1 && !heard.get(i));
  }
}
