package dev.primacy.cli;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores). Results do not depend on it.")
  @Nullable Integer threads;

  Parallel parallel(Progress progress) {
    return (threads == null ? Parallel.allCores() : Parallel.threads(threads))
        .reportingTo(progress);
  }
}
