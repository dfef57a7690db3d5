package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each field of a snapshot is checked, though its checksum passes. */
class DamagedSnapshotTest {
  private static final double TIME = 0.375;
  private static final double ONSET = 11.5;
  private static final double END = 12.75;
  private static final double START = 0.8125;

  private Path file;
  private Simulation sim;
  private byte[] whole;

  @BeforeEach
  void save(@TempDir Path folder) throws IOException {
    var net = Network.builder();
    var input = net.input("input", 2);
    var x = net.additive("x", 2).startingAt(START);
    net.additive("y", 2).excitedBy(input.delayed(1));
    net.when("high", x.anyAbove(0.5));
    sim = net.build().simulate(Integrator.euler(0.125));
    sim.present(input, Stimulus.cells(1).lasting(END - ONSET).after(ONSET));
    sim.run(TIME);
    file = folder.resolve("saved");
    sim.save(file);
    whole = Files.readAllBytes(file);
    sim.run(1);
  }

  @Test
  void theClock() throws IOException {
    expectRefused(bytes().putDouble(first(TIME), -1));
    expectRefused(bytes().putDouble(first(TIME), Double.POSITIVE_INFINITY));
    expectRefused(bytes().putLong(first(TIME) + Double.BYTES, -1));
  }

  @Test
  void theNumberOfValues() throws IOException {
    expectRefused(without(first(START), Double.BYTES).putInt(first(START) - Integer.BYTES, 1));
  }

  @Test
  void aPulse() throws IOException {
    expectRefused(bytes().putDouble(first(ONSET), -1));
    expectRefused(bytes().putDouble(first(END), ONSET - 1));
    int cell = first(END) + Double.BYTES + Integer.BYTES;
    Files.write(file, sealed(bytes().putInt(cell, 2)));
    refused(() -> sim.load(file), "cell 2");
    int slopes = cell + 2 * Integer.BYTES + Double.BYTES;
    expectRefused(with(slopes + Integer.BYTES, 2 * Double.BYTES).putInt(slopes, 2));
  }

  @Test
  void aHistoryWithAGapOrOfAnotherTime() throws IOException {
    expectRefused(bytes().putDouble(first(0.25), 0.24));
    expectRefused(bytes().putDouble(first(TIME), 0.5));
  }

  @Test
  void thePartsAtTheEnd() throws IOException {
    int count = partsAt();
    expectRefused(bytes().putDouble(count + 2 * Integer.BYTES, Double.NaN));
    expectRefused(with(whole.length - 4, Integer.BYTES).putInt(count, bytes().getInt(count) + 1));
    // An event ends with whether it holds, its count, and the time and cell of its one firing.
    int held = whole.length - 4 - 2 * Integer.BYTES - 4 * Double.BYTES;
    expectRefused(bytes().putDouble(held, 0.5));
    int firings = whole.length - 4 - 2 * Double.BYTES;
    expectRefused(without(firings, Double.BYTES).putInt(firings - Integer.BYTES, 1));
  }

  @Test
  void theUndamagedFileOpens() throws IOException {
    Files.write(file, sealed(bytes()));
    sim.load(file);
    assertThat(sim.time()).isEqualTo(TIME);
  }

  private int partsAt() {
    return first(END) + 2 * Double.BYTES + 4 * Integer.BYTES;
  }

  private void expectRefused(ByteBuffer damaged) throws IOException {
    Files.write(file, sealed(damaged));
    refused(() -> sim.load(file), "is damaged");
    assertThat(sim.time()).isEqualTo(TIME + 1);
  }

  private static byte[] sealed(ByteBuffer content) {
    byte[] bytes = new byte[content.capacity()];
    content.get(0, bytes);
    var crc = new CRC32();
    crc.update(bytes, 0, bytes.length - 4);
    return ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue()).array();
  }

  private int first(double value) {
    int at = 0;
    while (ByteBuffer.wrap(whole).getDouble(at) != value) {
      at++;
    }
    return at;
  }

  private ByteBuffer bytes() {
    return ByteBuffer.wrap(whole.clone());
  }

  private ByteBuffer with(int at, int zeros) {
    byte[] longer = Arrays.copyOf(Arrays.copyOf(whole, at), whole.length + zeros);
    System.arraycopy(whole, at, longer, at + zeros, whole.length - at);
    return ByteBuffer.wrap(longer);
  }

  private ByteBuffer without(int at, int count) {
    byte[] shorter = Arrays.copyOf(whole, whole.length - count);
    System.arraycopy(whole, at + count, shorter, at, shorter.length - at);
    return ByteBuffer.wrap(shorter);
  }
}
