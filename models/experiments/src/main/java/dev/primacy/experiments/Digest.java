package dev.primacy.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 of a series of values, the same on every platform. */
final class Digest {
  private final MessageDigest sha;
  private final ByteBuffer scratch = ByteBuffer.allocate(Long.BYTES);

  Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  Digest add(long value) {
    sha.update(scratch.putLong(0, value).rewind());
    return this;
  }

  Digest add(String text) {
    add(text.length());
    sha.update(text.getBytes(UTF_8));
    return this;
  }

  Digest add(double[] values) {
    add(values.length);
    for (double value : values) {
      add(Double.doubleToLongBits(value));
    }
    return this;
  }

  String hex() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
