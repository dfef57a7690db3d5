package dev.primacy.cli;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.plot.Figure;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --plot} option. */
final class PlotOption {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      converter = PlotFile.class,
      description = "Save a plot, as .svg or .png.")
  @Nullable Path file;

  boolean wanted() {
    return file != null;
  }

  /** Makes and saves the figure, if one was asked for. */
  void save(Supplier<? extends Figure> figure) {
    if (file != null) {
      figure.get().save(file);
    }
  }

  static final class PlotFile extends OutputFile {
    @Override
    public Path convert(String text) {
      Path file = super.convert(text);
      try {
        Figure.requireSupported(file);
      } catch (PrimacyException e) {
        throw new TypeConversionException(e.getMessage());
      }
      return file;
    }
  }
}
