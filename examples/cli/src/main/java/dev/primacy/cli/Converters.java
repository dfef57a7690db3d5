package dev.primacy.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads numbers and paths from arguments, with errors in a user's words. */
final class Converters {
  // Java's own parser would also take "NaN", "0x1p3" and "5d".
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?");

  static final String STANDARD_INPUT = "standard input";

  private Converters() {}

  static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  /** A path that opens an input, for a reader that takes no stream. */
  static Path openable(Path input) {
    return isStandardInput(input) ? Path.of("/dev/stdin") : input;
  }

  static void registerWith(CommandLine commandLine) {
    commandLine
        .registerConverter(double.class, Converters::number)
        .registerConverter(Double.class, Converters::number)
        .registerConverter(int.class, Converters::smallWholeNumber)
        .registerConverter(Integer.class, Converters::smallWholeNumber)
        .registerConverter(long.class, Converters::wholeNumber)
        .registerConverter(Long.class, Converters::wholeNumber)
        .registerConverter(Path.class, Converters::path);
  }

  static double number(String text) {
    if (!NUMBER.matcher(text.strip()).matches()) {
      String hint = text.matches("[+-]?\\d+,\\d+") ? "; write decimals with a point" : "";
      throw new TypeConversionException("'" + text + "' is not a number" + hint);
    }
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw tooLarge(text);
    }
    return value;
  }

  static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the file name is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException("'" + text + "' is not a file name: " + e.getReason());
    }
  }

  private static long wholeNumber(String text) {
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw text.matches("[+-]?\\d+")
          ? tooLarge(text)
          : new TypeConversionException("'" + text + "' is not a whole number");
    }
  }

  private static int smallWholeNumber(String text) {
    long value = wholeNumber(text);
    if (value != (int) value) {
      throw tooLarge(text);
    }
    return (int) value;
  }

  private static TypeConversionException tooLarge(String text) {
    return new TypeConversionException("'" + text + "' is too large");
  }
}
