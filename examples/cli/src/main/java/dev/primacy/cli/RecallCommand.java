package dev.primacy.cli;

import picocli.CommandLine.Command;

/** The recall tasks of LIST PARSE. */
@Command(
    name = "recall",
    description = "Simulate serial or free recall (LIST PARSE).",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExamples:",
      "  primacy recall serial --length 6",
      "  primacy recall free --length 20"
    },
    subcommands = {SerialRecallCommand.class, FreeRecallCommand.class})
final class RecallCommand {}
