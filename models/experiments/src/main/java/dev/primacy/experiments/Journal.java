package dev.primacy.experiments;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * The finished points of a sweep, or fits of a comparison, appended as they come. After a header
 * line, each record is a point's index, its values and a CRC-32, so a record that a kill cut short
 * is simply run again.
 */
final class Journal implements AutoCloseable {
  private static final String KIND = "primacy sweep journal 1 ";

  private final Path path;
  private final String work;
  private final byte[] header;
  private final int outputs;
  private final int recordBytes;
  // Unlike a channel, this stays open when a cancelled thread is interrupted while writing.
  private final RandomAccessFile file;

  /** Opens the journal beside a table. {@code work} is what errors call the run. */
  Journal(Path csv, String work, String fingerprint, int outputs) {
    this.path = Path.of(csv + ".journal");
    this.work = work;
    this.header = (KIND + fingerprint + "\n").getBytes(US_ASCII);
    this.outputs = outputs;
    this.recordBytes = 2 * Integer.BYTES + outputs * Double.BYTES;
    try {
      file = new RandomAccessFile(path.toFile(), "rw");
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Takes the journal for this run, and reads it as far as it is whole. */
  Map<Integer, double[]> finished() {
    try {
      lock();
      checkHeader();
      Map<Integer, double[]> points = new HashMap<>();
      byte[] bytes = new byte[recordBytes];
      long end = header.length;
      for (long length = file.length(); end + recordBytes <= length; end += recordBytes) {
        file.readFully(bytes);
        ByteBuffer record = ByteBuffer.wrap(bytes);
        if (record.getInt(recordBytes - Integer.BYTES) != checksum(bytes)) {
          break;
        }
        double[] values = new double[outputs];
        points.put(record.getInt(), values);
        record.asDoubleBuffer().get(values);
      }
      file.setLength(end);
      file.seek(end);
      return points;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  synchronized double[] add(int point, double[] values) {
    ByteBuffer record = ByteBuffer.allocate(recordBytes).putInt(point);
    Arrays.stream(values).forEach(record::putDouble);
    try {
      file.write(record.putInt(checksum(record.array())).array());
    } catch (IOException e) {
      throw failure(e);
    }
    return values;
  }

  void delete() {
    try {
      file.close();
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void lock() {
    boolean taken;
    try {
      taken = file.getChannel().tryLock() == null;
    } catch (OverlappingFileLockException e) {
      taken = true;
    } catch (IOException unsupported) {
      // Some cluster file systems have no locks; a sweep must still run there.
      taken = false;
    }
    if (taken) {
      throw new PrimacyException(
          path + " is in use by another " + work + "; give each shard its own file");
    }
  }

  private void checkHeader() throws IOException {
    byte[] found = new byte[(int) Math.min(file.length(), header.length)];
    file.readFully(found);
    int difference = Arrays.mismatch(found, header);
    if (difference < 0) {
      return;
    }
    boolean ours = difference >= Math.min(found.length, KIND.length());
    if (!ours || file.length() > header.length) {
      String what =
          ours
              ? " is the journal of a " + work + " with other settings"
              : " is not a sweep journal of format 1";
      throw new PrimacyException(path + what + "; delete it or save to another file");
    }
    // It holds no points, so nothing is lost.
    file.seek(0);
    file.write(header);
  }

  private int checksum(byte[] record) {
    var crc = new CRC32();
    crc.update(record, 0, recordBytes - Integer.BYTES);
    return (int) crc.getValue();
  }

  private PrimacyException failure(IOException cause) {
    return new PrimacyException(
        "cannot keep the " + work + "'s journal: " + cause.getMessage(), cause);
  }
}
