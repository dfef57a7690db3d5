package dev.primacy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;

/** Hands over each blank-separated token of standard input as soon as it is complete. */
final class TokenReader {
  private static final int LONGEST_TOKEN = 10_000;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final Reader reader;

  TokenReader(InputStream in) {
    reader = new InputStreamReader(in, UTF_8.newDecoder());
  }

  /** Waits for the next token; empty at the end of the input. */
  Optional<String> next() {
    var token = new StringBuilder();
    for (int c = read(); c >= 0; c = read()) {
      if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != BYTE_ORDER_MARK) {
        token.append((char) c);
      } else if (!token.isEmpty()) {
        break;
      }
      if (token.length() > LONGEST_TOKEN) {
        throw new PrimacyException(
            "standard input has over " + LONGEST_TOKEN + " characters without a blank");
      }
    }
    return token.isEmpty() ? Optional.empty() : Optional.of(token.toString());
  }

  private int read() {
    try {
      return reader.read();
    } catch (CharacterCodingException e) {
      throw new PrimacyException("standard input is not UTF-8 text", e);
    } catch (IOException e) {
      throw new PrimacyException("cannot read standard input: " + e.getMessage(), e);
    }
  }
}
