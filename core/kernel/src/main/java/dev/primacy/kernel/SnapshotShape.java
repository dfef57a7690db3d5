package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Connections;
import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.SaveFormat;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The lines that identify a network in a snapshot. Saved files hold them, so they cannot change.
 */
final class SnapshotShape {
  private static final int DIGEST_BYTES = 12;

  private SnapshotShape() {}

  static void write(DataOutputStream out, Network network, int version) throws IOException {
    List<String> lines = lines(network, version);
    out.writeInt(lines.size());
    for (String line : lines) {
      out.writeUTF(line);
    }
  }

  static void require(DataInputStream in, Network network, int version, Path file)
      throws IOException {
    List<String> expected = lines(network, version);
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

  /** Format 1 knew no parameters or events. It loads beside them, but cannot fill a delay. */
  private static List<String> lines(Network network, int version) {
    List<String> lines = new ArrayList<>(List.of("the name '" + network.name() + "'"));
    for (Input input : network.inputs()) {
      lines.add("input '" + input.name() + "' of size " + size(input, version));
    }
    for (Variable variable : network.variables()) {
      String form =
          version > 1 && variable instanceof Layer layer
              ? layer.form.name().toLowerCase(Locale.ROOT) + " "
              : "";
      String wiring =
          variable instanceof Weights weights
              ? describe(weights.wiring().connections, version)
              : "";
      lines.add(
          form
              + variable.kind()
              + " '"
              + variable.name()
              + "' of size "
              + size(variable, version)
              + wiring);
    }
    for (Graph.Delay delay : network.graph.delays()) {
      lines.add("a delay by " + Numbers.text(delay.lag()) + " of size " + delay.source().size);
    }
    if (version > 1) {
      network.parameters().forEach(parameter -> lines.add("parameter '" + parameter.name() + "'"));
      network
          .events()
          .forEach(
              event -> lines.add("event '" + event.name() + "' of size " + event.truth.size()));
    }
    return lines;
  }

  private static String size(Term term, int version) {
    return version > 1 ? term.shape().toString() : Integer.toString(term.size());
  }

  private static String describe(Connections synapses, int version) {
    int weakHash =
        31 * Arrays.hashCode(synapses.firstOfTarget())
            + Arrays.hashCode(synapses.sourceOfSynapse());
    String layout =
        synapses.isDense()
            ? "dense"
            : "sparse " + (version > 1 ? digest(synapses) : Integer.toHexString(weakHash));
    return " (" + synapses.sourceSize() + " to " + synapses.targetSize() + ", " + layout + ")";
  }

  private static String digest(Connections synapses) {
    try {
      var digest = MessageDigest.getInstance("SHA-256");
      var bytes = ByteBuffer.allocate(Integer.BYTES);
      IntStream.concat(
              Arrays.stream(synapses.firstOfTarget()), Arrays.stream(synapses.sourceOfSynapse()))
          .forEach(number -> digest.update(bytes.clear().putInt(number).flip()));
      return HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new LinkageError("every JDK has SHA-256", e);
    }
  }
}
