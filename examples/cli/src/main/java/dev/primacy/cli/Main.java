package dev.primacy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.primacy.kernel.PrimacyException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the command. */
@Command(
    name = "primacy",
    description = "Runs neural models of sequence memory.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExamples:",
      "  primacy store 8 6 7 5 3 0 9",
      "  primacy reproduce",
      "%nEach command has its own --help."
    },
    subcommands = {
      StoreCommand.class,
      ChunkCommand.class,
      HearCommand.class,
      ListenCommand.class,
      RecallCommand.class,
      PerformCommand.class,
      SaccadeCommand.class,
      ScoreCommand.class,
      FitCommand.class,
      CompareCommand.class,
      BenchmarkCommand.class,
      SweepCommand.class,
      MergeCommand.class,
      ReproduceCommand.class,
      ExploreCommand.class,
    })
public final class Main {
  private static final String VERBOSE = "--verbose";
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  // Read by main, since the log's level is fixed before any argument is parsed.
  @Option(
      names = VERBOSE,
      scope = ScopeType.INHERIT,
      description = "Show the library's log on standard error.")
  boolean verbose;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs one command and exits: 0 for success, 2 for bad input, 1 for any other failure. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Locale.setDefault(Locale.ROOT);
    if (Arrays.stream(args).takeWhile(arg -> !arg.equals("--")).anyMatch(VERBOSE::equals)) {
      System.setProperty("org.slf4j.simpleLogger.log.dev.primacy", "debug");
    }
    VectorModule.load();
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    if (Arrays.stream(args).anyMatch(arg -> arg.contains("\uFFFD"))) {
      return fail(err, "an argument is not text in this locale; try LC_ALL=C.UTF-8", BAD_INPUT);
    }
    CommandLine commandLine = commandLine();
    commandLine
        .setOut(out)
        .setErr(err)
        .setParameterExceptionHandler((e, given) -> fail(err, explain(e), BAD_INPUT))
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (e instanceof PrimacyException) {
                return fail(err, String.valueOf(e.getMessage()), BAD_INPUT);
              }
              throw e;
            });
    try {
      int status = commandLine.execute(args.length == 0 ? new String[] {"--help"} : args);
      return out.checkError() ? fail(err, "cannot write to standard output", FAILURE) : status;
    } catch (OutOfMemoryError e) {
      return fail(err, "out of memory; allow more, as in JAVA_OPTS=-Xmx4g", FAILURE);
    }
  }

  static CommandLine commandLine() {
    var commandLine = new CommandLine(new Main());
    commandLine.getCommandSpec().version("primacy " + version());
    Converters.registerWith(commandLine);
    tidyHelp(commandLine);
    return commandLine.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private static void tidyHelp(CommandLine command) {
    command.getCommandSpec().usageMessage().abbreviateSynopsis(true).optionListHeading("%n");
    command.getSubcommands().values().forEach(Main::tidyHelp);
  }

  private static String explain(ParameterException e) {
    CommandLine command = e.getCommandLine();
    String message = String.valueOf(e.getMessage()).replaceFirst("^Error: ", "");
    String hint = "; see '" + command.getCommandSpec().qualifiedName() + " --help'";
    String known = String.join(", ", command.getSubcommands().keySet());
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String first = "'" + unmatched.getUnmatched().get(0) + "'";
      if (unmatched.isUnknownOption()) {
        List<String> similar = unmatched.getSuggestions();
        return "unknown option "
            + first
            + (similar.isEmpty() ? "" : " (similar: " + String.join(", ", similar) + ")")
            + hint;
      }
      return known.isEmpty()
          ? "unexpected argument " + first + hint
          : "unknown command " + first + "; known are " + known;
    }
    if (message.startsWith("Missing required subcommand")) {
      return "a command is missing; known are " + known;
    }
    message =
        message.replace("option option", "option").replace("KEY=VALUE[,KEY=VALUE]...", "that");
    message = Character.toLowerCase(message.charAt(0)) + message.substring(1);
    return message.startsWith("invalid value") ? message : message + hint;
  }

  private static int fail(PrintWriter err, String message, int status) {
    err.println("primacy: " + Result.printable(message));
    err.flush();
    return status;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }
}
