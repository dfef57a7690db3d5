package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Pulse;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.stepping.Channel;
import dev.primacy.kernel.internal.stepping.Clock;
import dev.primacy.kernel.internal.stepping.Trajectory;
import dev.primacy.kernel.support.SaveFormat;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A simulation's state in a file; docs/file-formats.md gives the layout. */
final class Snapshot {
  private static final int VERSION = 2;
  private static final SaveFormat FORMAT = SaveFormat.of("snapshot", VERSION, 1 << 30);

  private final Trajectory trajectory;
  private final Clock clock = new Clock();
  private final BitSet frozen = new BitSet();
  private final List<double[]> state = new ArrayList<>();
  private final List<double[]> levels = new ArrayList<>();
  private final List<List<Pulse>> pulses = new ArrayList<>();
  private final Runnable lastStep;

  /** Reads and checks everything, so that a bad file changes nothing. */
  private Snapshot(
      DataInputStream in, int version, Network network, Trajectory trajectory, Path file)
      throws IOException {
    this.trajectory = trajectory;
    SnapshotShape.require(in, network, version, file);
    clock.time = in.readDouble();
    clock.steps = in.readLong();
    double proposedStep = version == 1 ? in.readDouble() : 0;
    clock.seed = in.readLong();
    check(
        Double.isFinite(clock.time + proposedStep)
            && clock.time >= 0
            && proposedStep >= 0
            && clock.steps >= 0);
    for (Variable variable : network.variables()) {
      frozen.set(variable.index, in.readBoolean() && variable instanceof Weights);
      boolean wasInBounds = version > 1 && in.readBoolean();
      double[] values = readValues(in, variable.size());
      if (!isWithin(values, variable.floor, variable.ceiling)
          || (wasInBounds && !isInBounds(variable, values))) {
        throw new PrimacyException(
            file
                + " is from another network: its values of "
                + variable.brief()
                + " are out of range in this one");
      }
      state.add(values);
    }
    for (Input input : network.inputs()) {
      levels.add(readValues(in, input.size()));
      List<Pulse> ofInput = new ArrayList<>();
      for (int left = SaveFormat.readCount(in, 2 * Double.BYTES); left > 0; left--) {
        ofInput.add(readPulse(in, input, version));
      }
      pulses.add(ofInput);
    }
    if (version == 1) {
      lastStep = () -> trajectory.resume(new double[] {proposedStep});
      return;
    }
    for (int k = 0; k < network.parameters().size(); k++) {
      levels.add(readValues(in, 1));
    }
    try {
      lastStep = trajectory.restoring(readParts(in), clock.time);
    } catch (IllegalArgumentException e) {
      throw new IOException(e);
    }
  }

  static void save(Network network, Trajectory trajectory, Path file) {
    FORMAT.save(file, out -> write(network, trajectory, out));
  }

  static void load(Network network, Trajectory trajectory, Path file) {
    try {
      FORMAT
          .load(file, (in, version) -> new Snapshot(in, version, network, trajectory, file))
          .restore();
    } catch (OutOfMemoryError e) {
      throw Footprint.exceeded(e);
    }
  }

  private void restore() {
    trajectory.freeze(frozen);
    trajectory.reset(clock.seed);
    for (int v = 0; v < state.size(); v++) {
      ArrayMath.spread(state.get(v), trajectory.state()[v]);
    }
    for (int k = 0; k < levels.size(); k++) {
      ArrayMath.spread(levels.get(k), trajectory.inputs.channels[k].level);
    }
    for (int k = 0; k < pulses.size(); k++) {
      trajectory.inputs.schedule(k, pulses.get(k));
    }
    trajectory.clock.time = clock.time;
    trajectory.clock.steps = clock.steps;
    lastStep.run();
  }

  private static void write(Network network, Trajectory trajectory, DataOutputStream out)
      throws IOException {
    SnapshotShape.write(out, network, VERSION);
    out.writeDouble(trajectory.clock.time);
    out.writeLong(trajectory.clock.steps);
    out.writeLong(trajectory.clock.seed);
    BitSet frozen = trajectory.frozen();
    for (Variable variable : network.variables()) {
      double[] values = trajectory.state()[variable.index];
      out.writeBoolean(frozen.get(variable.index));
      out.writeBoolean(isInBounds(variable, values));
      SaveFormat.writeDoubles(out, values);
    }
    for (Input input : network.inputs()) {
      Channel channel = trajectory.inputs.channels[input.index];
      SaveFormat.writeDoubles(out, channel.level);
      List<Pulse> unfinished = channel.unfinished();
      out.writeInt(unfinished.size());
      for (Pulse pulse : unfinished) {
        writePulse(out, pulse);
      }
    }
    for (NetworkParameter parameter : network.parameters()) {
      SaveFormat.writeDoubles(out, trajectory.inputs.channels[network.slot(parameter)].level);
    }
    List<double[]> parts = trajectory.save();
    out.writeInt(parts.size());
    for (double[] part : parts) {
      SaveFormat.writeDoubles(out, part);
    }
  }

  private static void writePulse(DataOutputStream out, Pulse pulse) throws IOException {
    out.writeDouble(pulse.onset());
    out.writeDouble(pulse.end());
    out.writeInt(pulse.cells().length);
    for (int cell : pulse.cells()) {
      out.writeInt(cell);
    }
    SaveFormat.writeDoubles(out, pulse.values());
    SaveFormat.writeDoubles(out, pulse.slopes());
  }

  private static Pulse readPulse(DataInputStream in, Input input, int version) throws IOException {
    double onset = in.readDouble();
    double end = in.readDouble();
    int[] cells = new int[SaveFormat.readCount(in, Integer.BYTES)];
    for (int k = 0; k < cells.length; k++) {
      cells[k] = in.readInt();
    }
    double[] values = SaveFormat.readDoubles(in);
    double[] slopes = version > 1 ? SaveFormat.readDoubles(in) : new double[0];
    check(onset >= 0 && end >= onset && (cells.length == 0 || cells.length == values.length));
    check(slopes.length == 0 || slopes.length == values.length);
    var pulse = new Pulse(onset, end, cells, values, slopes);
    Stimulus.requireFits(pulse, input);
    return pulse;
  }

  /** These may hold NaN, since a delayed term may have been undefined. */
  private static List<double[]> readParts(DataInputStream in) throws IOException {
    List<double[]> parts = new ArrayList<>();
    for (int left = SaveFormat.readCount(in, Integer.BYTES); left > 0; left--) {
      double[] part = new double[SaveFormat.readCount(in, Double.BYTES)];
      for (int i = 0; i < part.length; i++) {
        part[i] = in.readDouble();
      }
      parts.add(part);
    }
    return parts;
  }

  private static double[] readValues(DataInputStream in, int size) throws IOException {
    double[] values = SaveFormat.readDoubles(in);
    check(values.length == size);
    return values;
  }

  private static boolean isInBounds(Variable variable, double[] values) {
    return !(variable instanceof Layer layer && layer.form == Layer.Kind.SHUNTING)
        || isWithin(values, layer.lower, layer.upper);
  }

  /** Limits that are parameters come with the file, so only constant ones can differ. */
  private static boolean isWithin(double[] values, @Nullable Term least, @Nullable Term most) {
    double[] low =
        least instanceof Constant constant ? constant.values : new double[] {-Double.MAX_VALUE};
    double[] high =
        most instanceof Constant constant ? constant.values : new double[] {Double.MAX_VALUE};
    return IntStream.range(0, values.length)
        .allMatch(i -> values[i] >= ArrayMath.at(low, i) && values[i] <= ArrayMath.at(high, i));
  }

  private static void check(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("a value is out of range");
    }
  }
}
