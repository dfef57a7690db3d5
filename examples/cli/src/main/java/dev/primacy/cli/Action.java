package dev.primacy.cli;

import dev.primacy.kernel.support.Progress;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * A subcommand. It computes a {@link Result}, which is printed as text or as JSON, and refuses bad
 * input by raising a {@code PrimacyException}.
 */
abstract class Action implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  private final List<String> warnings = new ArrayList<>();
  private @Nullable TerminalProgress bar;

  abstract Result execute();

  @Override
  public final void run() {
    OutputFile.requireDistinct(Objects.requireNonNull(spec));
    Result result;
    try {
      result = execute();
    } finally {
      closeBar();
    }
    warnings.forEach(text -> commandLine().getErr().println("primacy: warning: " + text));
    if (!warnings.isEmpty()) {
      result.put("warnings", warnings);
    }
    PrintWriter out = commandLine().getOut();
    out.print(json ? result.json() : result.text());
    out.flush();
  }

  /** Goes to standard error and into the JSON, unless the command fails, so an error is alone. */
  final void warn(String text) {
    if (!warnings.contains(Result.printable(text))) {
      warnings.add(Result.printable(text));
    }
  }

  /** A bar on the terminal, if there is one. It lasts until the next bar or the command's end. */
  final Progress progress(String task) {
    closeBar();
    if (!TerminalProgress.hasTerminal()) {
      return Progress.NONE;
    }
    bar = new TerminalProgress(task, commandLine().getErr());
    return bar;
  }

  private void closeBar() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }
}
