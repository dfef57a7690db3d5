package dev.primacy.kernel.support;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.primacy.kernel.PrimacyException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Reads text as people save it: plain or gzip; UTF-8, UTF-16 or UTF-32, with or without a
 * byte-order mark; Windows-1252 when it is none of those; and any line ends.
 */
public final class TextFiles {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char INVALID = 0xfffd;
  private static final char DOS_END_OF_FILE = 0x1a;
  // UTF-32LE comes before UTF-16LE, whose mark begins its own.
  private static final List<Charset> UNICODE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private TextFiles() {}

  /** The text of a file, with {@code \n} line ends. Refuses more than {@code maxBytes} unpacked. */
  public static String read(Path file, int maxBytes) {
    return decode(bytes(file, maxBytes), file.toString());
  }

  /** The content of a file, unpacked if it is gzip. Refuses more than {@code maxBytes} unpacked. */
  public static byte[] bytes(Path file, int maxBytes) {
    Require.count("maxBytes", maxBytes, 0, Integer.MAX_VALUE - 16);
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = unpacked(new BufferedInputStream(raw))) {
      if (Files.size(file) <= maxBytes) {
        byte[] bytes = in.readNBytes(maxBytes + 1);
        if (bytes.length <= maxBytes) {
          return bytes;
        }
      }
      throw new PrimacyException(file + " holds more than the limit of " + maxBytes + " bytes");
    } catch (EOFException | ZipException e) {
      throw new PrimacyException(file + " is a damaged or cut-off gzip file", e);
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  /** Bytes as text with {@code \n} line ends. Errors call them {@code source}. */
  public static String decode(byte[] bytes, String source) {
    Optional<Charset> marked = UNICODE.stream().filter(c -> isMarked(bytes, c)).findFirst();
    Charset charset = marked.orElseGet(() -> guessUnmarked(bytes));
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (marked.isPresent() || !charset.equals(UTF_8)) {
        throw new PrimacyException(source + " is damaged: it is not valid " + charset + " text", e);
      }
      text = decodeLegacy(bytes, source);
    }
    if (text.indexOf('\0') >= 0) {
      throw new PrimacyException(
          source + " is not a text file; save a workbook or a document as plain text or CSV");
    }
    if (!text.isEmpty() && text.charAt(text.length() - 1) == DOS_END_OF_FILE) {
      text = text.substring(0, text.length() - 1);
    }
    // Files that were joined end to end keep a mark at each seam.
    return text.replace(BYTE_ORDER_MARK, "").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Refuses a mixture, since either reading would garble some of its letters. */
  private static String decodeLegacy(byte[] bytes, String source) {
    String lenient = new String(bytes, UTF_8);
    long invalid = lenient.chars().filter(c -> c == INVALID).count();
    if (lenient.chars().filter(c -> c > 0x7f && c != INVALID).count() >= invalid) {
      long line = lenient.substring(0, lenient.indexOf(INVALID) + 1).lines().count();
      throw new PrimacyException(
          source + " is UTF-8, but line " + line + " is not; save the whole file in one encoding");
    }
    return new String(bytes, Charset.forName("windows-1252"));
  }

  private static InputStream unpacked(BufferedInputStream in) throws IOException {
    in.mark(2);
    boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return gzip ? new GZIPInputStream(in) : in;
  }

  private static boolean isMarked(byte[] bytes, Charset charset) {
    byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
    return bytes.length >= mark.length
        && ByteBuffer.wrap(bytes, 0, mark.length).equals(ByteBuffer.wrap(mark));
  }

  /** Mostly-Latin text in a wide encoding shows itself by where its zero bytes fall. */
  private static Charset guessUnmarked(byte[] bytes) {
    int groups = Math.min(bytes.length / 4, 256);
    int[] zeros = new int[4];
    for (int i = 0; i < 4 * groups; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    int pattern = 0;
    for (int count : zeros) {
      pattern = pattern << 1 | (2 * count > groups ? 1 : 0);
    }
    return switch (pattern) {
      case 0b0111 -> Charset.forName("UTF-32LE");
      case 0b1110 -> Charset.forName("UTF-32BE");
      case 0b0101 -> UTF_16LE;
      case 0b1010 -> UTF_16BE;
      default -> UTF_8;
    };
  }
}
