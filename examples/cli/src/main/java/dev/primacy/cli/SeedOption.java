package dev.primacy.cli;

import picocli.CommandLine.Option;

/** The {@code --seed} option. */
final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all random draws (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  long value() {
    return seed;
  }
}
