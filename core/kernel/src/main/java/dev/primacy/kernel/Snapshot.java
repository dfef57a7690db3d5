package dev.primacy.kernel;

import dev.primacy.kernel.support.SaveFormat;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A simulation's state in a file; docs/file-formats.md gives the layout. */
final class Snapshot {
  private static final SaveFormat FORMAT = SaveFormat.of("snapshot", 1, 1 << 30);

  private final double time;
  private final long steps;
  private final double proposedStep;
  private final long seed;
  private final Set<Weights> frozen = new HashSet<>();
  private final List<double[]> state = new ArrayList<>();
  private final List<double[]> levels = new ArrayList<>();
  private final List<List<Pulse>> pulses = new ArrayList<>();

  /** Reads and checks everything, so that a bad file changes nothing. */
  private Snapshot(DataInputStream in, Network network, Path file) throws IOException {
    requireShape(in, network, file);
    time = in.readDouble();
    steps = in.readLong();
    proposedStep = in.readDouble();
    seed = in.readLong();
    check(Double.isFinite(time + proposedStep) && time >= 0 && proposedStep >= 0 && steps >= 0);
    for (Variable variable : network.variables()) {
      if (in.readBoolean() && variable instanceof Weights weights) {
        frozen.add(weights);
      }
      state.add(readValues(in, variable));
    }
    for (Input input : network.inputs()) {
      levels.add(readValues(in, input));
      List<Pulse> ofInput = new ArrayList<>();
      for (int left = SaveFormat.readCount(in, 2 * Double.BYTES); left > 0; left--) {
        ofInput.add(readPulse(in, input));
      }
      pulses.add(ofInput);
    }
  }

  static void save(Trajectory trajectory, Path file) {
    FORMAT.save(file, out -> write(trajectory, out));
  }

  static void load(Trajectory trajectory, Path file) {
    FORMAT
        .load(file, (in, version) -> new Snapshot(in, trajectory.network, file))
        .restore(trajectory);
  }

  private void restore(Trajectory trajectory) {
    trajectory.freeze(frozen);
    trajectory.time = time;
    trajectory.steps = steps;
    trajectory.stepper().proposedStep = proposedStep;
    for (int v = 0; v < state.size(); v++) {
      System.arraycopy(state.get(v), 0, trajectory.state[v], 0, state.get(v).length);
    }
    trajectory.inputs.clear(seed);
    for (Channel channel : trajectory.inputs.channels) {
      System.arraycopy(levels.get(channel.input.index), 0, channel.level, 0, channel.level.length);
      channel.schedule(pulses.get(channel.input.index), 0);
    }
  }

  private static void write(Trajectory trajectory, DataOutputStream out) throws IOException {
    List<String> shape = shapeOf(trajectory.network);
    out.writeInt(shape.size());
    for (String part : shape) {
      out.writeUTF(part);
    }
    out.writeDouble(trajectory.time);
    out.writeLong(trajectory.steps);
    out.writeDouble(trajectory.stepper().proposedStep);
    out.writeLong(trajectory.inputs.seed);
    for (Variable variable : trajectory.network.variables()) {
      out.writeBoolean(
          variable instanceof Weights weights && trajectory.frozen().contains(weights));
      SaveFormat.writeDoubles(out, trajectory.state[variable.index]);
    }
    for (Channel channel : trajectory.inputs.channels) {
      SaveFormat.writeDoubles(out, channel.level);
      List<Pulse> unfinished = channel.unfinished();
      out.writeInt(unfinished.size());
      for (Pulse pulse : unfinished) {
        writePulse(out, pulse);
      }
    }
  }

  private static void writePulse(DataOutputStream out, Pulse pulse) throws IOException {
    out.writeDouble(pulse.onset);
    out.writeDouble(pulse.end);
    out.writeInt(pulse.cells.length);
    for (int cell : pulse.cells) {
      out.writeInt(cell);
    }
    SaveFormat.writeDoubles(out, pulse.values);
  }

  private static Pulse readPulse(DataInputStream in, Input input) throws IOException {
    double onset = in.readDouble();
    double end = in.readDouble();
    int[] cells = new int[SaveFormat.readCount(in, Integer.BYTES)];
    for (int k = 0; k < cells.length; k++) {
      cells[k] = in.readInt();
    }
    var pulse = new Pulse(onset, end, cells, SaveFormat.readDoubles(in));
    check(onset >= 0 && end >= onset && (cells.length == 0 || cells.length == pulse.values.length));
    pulse.requireFits(input);
    return pulse;
  }

  private static double[] readValues(DataInputStream in, Term term) throws IOException {
    double[] values = SaveFormat.readDoubles(in);
    check(values.length == term.size());
    return values;
  }

  /** The lines that identify a network. Saved files hold them, so their wording cannot change. */
  private static List<String> shapeOf(Network network) {
    List<String> shape = new ArrayList<>(List.of("the name '" + network.name() + "'"));
    for (Input input : network.inputs()) {
      shape.add("input '" + input.name() + "' of size " + input.size());
    }
    for (Variable variable : network.variables()) {
      String wiring = variable instanceof Weights weights ? describe(weights.wiring()) : "";
      shape.add(variable.kind() + " '" + variable.name() + "' of size " + variable.size() + wiring);
    }
    return shape;
  }

  private static String describe(Wiring wiring) {
    int hash = 31 * Arrays.hashCode(wiring.firstOfTarget) + Arrays.hashCode(wiring.sourceOfSynapse);
    String layout = wiring.isDense() ? "dense" : "sparse " + Integer.toHexString(hash);
    return " (" + wiring.sourceSize() + " to " + wiring.targetSize() + ", " + layout + ")";
  }

  private static void requireShape(DataInputStream in, Network network, Path file)
      throws IOException {
    List<String> expected = shapeOf(network);
    int count = SaveFormat.readCount(in, Short.BYTES);
    for (int k = 0; k < Math.max(count, expected.size()); k++) {
      String theirs = k < count ? in.readUTF() : "nothing";
      String ours = k < expected.size() ? expected.get(k) : "nothing";
      if (!theirs.equals(ours)) {
        throw new PrimacyException(
            file + " is from another network: it has " + theirs + " where this one has " + ours);
      }
    }
  }

  private static void check(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("a value is out of range");
    }
  }
}
