package dev.primacy.kernel.support;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.primacy.kernel.PrimacyException;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * The envelope of Primacy's binary files: the line {@code primacy KIND}, a 32-bit version, the
 * payload, and a CRC-32 of all that came before. Numbers are big-endian.
 */
public final class SaveFormat {
  /** Writes a payload. */
  @FunctionalInterface
  public interface Encoder {
    /** Writes to the stream, and leaves it open. */
    void write(DataOutputStream out) throws IOException;
  }

  /**
   * Reads a payload whose checksum has passed.
   *
   * @param <T> what the file holds
   */
  @FunctionalInterface
  public interface Decoder<T> {
    /** Reads the whole payload of a file of the given version. */
    T read(DataInputStream in, int version) throws IOException;
  }

  private final String kind;
  private final int version;
  private final long maxBytes;
  private final byte[] header;

  private SaveFormat(String kind, int version, int maxBytes) {
    this.kind = kind;
    this.version = version;
    this.maxBytes = maxBytes;
    this.header = ("primacy " + kind + "\n").getBytes(US_ASCII);
  }

  /** A format that writes {@code version}, and reads versions 1 to it of at most a given size. */
  public static SaveFormat of(String kind, int version, int maxBytes) {
    return new SaveFormat(kind, Require.count("version", version, 1, Integer.MAX_VALUE), maxBytes);
  }

  /** Saves atomically. A file too large to be read back is refused. */
  public void save(Path file, Encoder encoder) {
    AtomicFiles.write(
        file,
        raw -> {
          var checked = new CheckedOutputStream(raw, new CRC32());
          var out = new DataOutputStream(checked);
          out.write(header);
          out.writeInt(version);
          encoder.write(out);
          out.writeInt((int) checked.getChecksum().getValue());
          refuseOversized(file, out.size());
        });
  }

  /** Loads a file, refusing one that is foreign, newer, cut off or damaged. */
  public <T> T load(Path file, Decoder<T> decoder) {
    byte[] bytes = readOwn(file);
    int start = header.length + Integer.BYTES;
    int end = bytes.length - Integer.BYTES;
    if (end < start || checksum(bytes, end) != ByteBuffer.wrap(bytes).getInt(end)) {
      throw new PrimacyException(file + " is cut off or damaged: its checksum does not match");
    }
    int found = ByteBuffer.wrap(bytes).getInt(header.length);
    if (found < 1 || found > version) {
      throw new PrimacyException(
          file + " has " + kind + " format " + found + ", but this release reads up to " + version);
    }
    try {
      var in = new DataInputStream(new ByteArrayInputStream(bytes, start, end - start));
      T result = decoder.read(in, found);
      if (in.available() > 0) {
        throw new IOException("bytes are left over");
      }
      return result;
    } catch (IOException e) {
      throw new PrimacyException(file + " is damaged: its content is not a whole " + kind, e);
    }
  }

  /** Reads a count of entries, refusing more than the rest of the payload could hold. */
  public static int readCount(DataInputStream in, int leastBytesEach) throws IOException {
    int count = in.readInt();
    if (count < 0 || (long) count * leastBytesEach > in.available()) {
      throw new IOException("a count of " + count + " does not fit the file");
    }
    return count;
  }

  /** Writes the length of an array and then its values. */
  public static void writeDoubles(DataOutputStream out, double[] values) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  /** Reads what {@link #writeDoubles} wrote, refusing values that are not finite. */
  public static double[] readDoubles(DataInputStream in) throws IOException {
    double[] values = new double[readCount(in, Double.BYTES)];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
      if (!Double.isFinite(values[i])) {
        throw new IOException("a value is " + values[i]);
      }
    }
    return values;
  }

  private byte[] readOwn(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(header.length);
      if (start.length == 0) {
        throw new PrimacyException(file + " is empty, not a Primacy " + kind);
      }
      if (!Arrays.equals(start, Arrays.copyOf(header, start.length))) {
        throw new PrimacyException(file + " is not a Primacy " + kind);
      }
      if (Files.isRegularFile(file)) {
        refuseOversized(file, Files.size(file));
        return Files.readAllBytes(file);
      }
      // A pipe has no size, and can be read only once.
      var whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
      byte[] bytes = whole.readNBytes((int) maxBytes);
      refuseOversized(file, bytes.length + (whole.read() < 0 ? 0L : 1L));
      return bytes;
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  private void refuseOversized(Path file, long size) {
    if (size > maxBytes) {
      throw new PrimacyException(
          file + " is past the limit of " + maxBytes + " bytes for a " + kind);
    }
  }

  private static int checksum(byte[] bytes, int length) {
    var crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
