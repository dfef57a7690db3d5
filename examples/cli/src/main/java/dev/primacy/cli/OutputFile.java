package dev.primacy.cli;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** The converter of an option that names a file to write. It refuses a bad path before any work. */
class OutputFile implements ITypeConverter<Path> {
  @Override
  public Path convert(String text) {
    Path file = Converters.path(text);
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file) || text.endsWith("/")) {
      throw refusal(file, "it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(file, "there is no folder " + file.getParent());
    }
    boolean exists = Files.exists(file);
    boolean needsFolder = !Files.isSymbolicLink(file) && (!exists || Files.isRegularFile(file));
    if ((exists && !Files.isWritable(file)) || (needsFolder && !Files.isWritable(folder))) {
      throw refusal(file, "permission denied");
    }
    return file;
  }

  /** Refuses a command that would write over its own input, or write one file twice. */
  static void requireDistinct(CommandSpec command) {
    List<Path> inputs = new ArrayList<>();
    List<Path> outputs = new ArrayList<>();
    for (ArgSpec arg : command.args()) {
      boolean output = Arrays.stream(arg.converters()).anyMatch(OutputFile.class::isInstance);
      if (Arrays.asList(arg.auxiliaryTypes()).contains(Path.class)) {
        arg.stringValues()
            .forEach(
                text ->
                    (output ? outputs : inputs)
                        .add(output ? Path.of(text) : Converters.openable(Path.of(text))));
      }
    }
    for (Path output : outputs) {
      if (inputs.stream().anyMatch(other -> same(other, output))) {
        throw new PrimacyException("cannot write " + output + ": the command also uses that file");
      }
      inputs.add(output);
    }
  }

  private static boolean same(Path one, Path other) {
    try {
      // A terminal or a pipe loses nothing by being used twice.
      return Files.isSameFile(one, other) && (Files.isRegularFile(one) || !Files.exists(one));
    } catch (IOException missing) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }

  private static TypeConversionException refusal(Path file, String reason) {
    return new TypeConversionException("cannot write " + file + ": " + reason);
  }
}
