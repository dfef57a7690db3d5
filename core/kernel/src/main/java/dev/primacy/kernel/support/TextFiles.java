package dev.primacy.kernel.support;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.primacy.kernel.PrimacyException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
  private static final String DOS_END_OF_FILE = "\032";
  private static final byte[] GZIP = {0x1f, (byte) 0x8b};
  // UTF-32LE comes before UTF-16LE, whose mark begins its own.
  private static final List<Charset> UNICODE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private TextFiles() {}

  /** The text of a file, with {@code \n} line ends. Refuses more than {@code maxBytes} unpacked. */
  public static String read(Path file, int maxBytes) {
    return decode(bytes(file, maxBytes), file.toString());
  }

  /**
   * The content of a file or a pipe, unpacked if it is gzip. Refuses more than {@code maxBytes}
   * unpacked.
   */
  public static byte[] bytes(Path file, int maxBytes) {
    try (InputStream in = Files.newInputStream(file)) {
      return unpacked(in, file.toString(), maxBytes);
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  /** The same for the rest of a stream, which is left open. Errors call it {@code source}. */
  public static byte[] bytes(InputStream in, String source, int maxBytes) {
    try {
      return unpacked(in, source, maxBytes);
    } catch (IOException e) {
      throw new PrimacyException("cannot read " + source + ": " + e.getMessage(), e);
    }
  }

  /** Bytes as text with {@code \n} line ends. Errors call them {@code source}. */
  public static String decode(byte[] bytes, String source) {
    String text = new String(bytes, charsetOf(bytes, source, Integer.MAX_VALUE));
    return withoutMarks(text).replace("\r\n", "\n").replace('\r', '\n');
  }

  /**
   * The lines of the same text, decoded anew on each visit so that only the bytes stay in memory.
   * Refuses a line of more than {@code maxLine} characters at once.
   */
  public static Iterable<String> lines(byte[] bytes, String source, int maxLine) {
    Charset charset = charsetOf(bytes, source, maxLine);
    return () ->
        new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset))
            .lines()
            .map(TextFiles::withoutMarks)
            .iterator();
  }

  /** Whether text is no form of Unicode, so that reading it as Windows-1252 is a guess. */
  public static boolean isLegacy(byte[] bytes, String source) {
    return !UNICODE.contains(charsetOf(bytes, source, Integer.MAX_VALUE));
  }

  /** Files that were joined end to end keep a mark at each seam. */
  private static String withoutMarks(String text) {
    int end = text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0);
    return text.substring(0, end).replace(BYTE_ORDER_MARK, "");
  }

  private static Charset charsetOf(byte[] bytes, String source, int maxLine) {
    Optional<Charset> marked = UNICODE.stream().filter(c -> isMarked(bytes, c)).findFirst();
    Charset charset = marked.orElseGet(() -> guessUnmarked(bytes));
    var survey = new Survey(bytes, charset);
    if (survey.invalid > 0 && (marked.isPresent() || !charset.equals(UTF_8))) {
      throw new PrimacyException(source + " is damaged: it is not valid " + charset + " text");
    } else if (survey.binary) {
      throw new PrimacyException(
          source + " is not a text file; save a workbook or a document as plain text or CSV");
    } else if (survey.invalid > 0 && survey.beyondAscii >= survey.invalid) {
      // Either reading of a mixture would garble some of its letters.
      throw new PrimacyException(
          source
              + " is UTF-8, but line "
              + survey.firstInvalidLine
              + " is not; save the whole file in one encoding");
    } else if (survey.longest > maxLine) {
      throw new PrimacyException(
          source
              + ", line "
              + survey.longestLine
              + ": the line is past the limit of "
              + maxLine
              + " characters");
    }
    return survey.invalid > 0 ? Charset.forName("windows-1252") : charset;
  }

  /** What one pass over some bytes shows about them as text in a charset. */
  private static final class Survey {
    int invalid;
    int beyondAscii;
    int firstInvalidLine;
    int longest;
    int longestLine;
    boolean binary;
    private int line = 1;
    private int column;
    private char previous;

    Survey(byte[] bytes, Charset charset) {
      CharsetDecoder decoder = charset.newDecoder();
      ByteBuffer in = ByteBuffer.wrap(bytes);
      CharBuffer out = CharBuffer.allocate(8192);
      while (in.hasRemaining() && !binary) {
        CoderResult result = decoder.decode(in, out.clear(), true);
        for (int i = 0; i < out.position(); i++) {
          see(out.get(i));
        }
        if (result.isError()) {
          firstInvalidLine = invalid++ == 0 ? line : firstInvalidLine;
          in.position(in.position() + result.length());
          see('?');
        }
      }
    }

    private void see(char c) {
      if (c == '\n' || c == '\r') {
        line += c == '\n' && previous == '\r' ? 0 : 1;
        column = 0;
      } else if (++column > longest) {
        longest = column;
        longestLine = line;
      }
      binary |= c == 0;
      beyondAscii += c > 0x7f ? 1 : 0;
      previous = c;
    }
  }

  /** Never asks a stream what is available: a pipe refuses, or says 0 between gzip members. */
  private static byte[] unpacked(InputStream in, String source, int maxBytes) throws IOException {
    Require.count("maxBytes", maxBytes, 0, Integer.MAX_VALUE - 16);
    var start =
        new PushbackInputStream(in, GZIP.length) {
          @Override
          public int available() {
            return 1;
          }

          @Override
          public void close() {}
        };
    byte[] magic = start.readNBytes(GZIP.length);
    start.unread(magic);
    try (InputStream content = Arrays.equals(magic, GZIP) ? new GZIPInputStream(start) : start) {
      byte[] bytes = content.readNBytes(maxBytes);
      if (content.read() >= 0) {
        throw new PrimacyException(source + " holds more than the limit of " + maxBytes + " bytes");
      }
      return bytes;
    } catch (EOFException | ZipException e) {
      throw new PrimacyException(source + " is a damaged or cut-off gzip file", e);
    }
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
