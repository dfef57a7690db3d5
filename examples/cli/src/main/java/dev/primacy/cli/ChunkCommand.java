package dev.primacy.cli;

import picocli.CommandLine.Command;

/** The commands of the Masking Field. */
@Command(
    name = "chunk",
    description = "Learn and recognize whole lists and words (Masking Field).",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExamples:",
      "  primacy chunk learn --items 4 --mode supervised --epochs 10",
      "  primacy chunk recognize \"K AE T\""
    },
    subcommands = {ChunkLearnCommand.class, ChunkRecognizeCommand.class})
final class ChunkCommand {}
