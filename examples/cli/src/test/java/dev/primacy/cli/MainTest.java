package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** What all commands have in common. */
class MainTest {
  @TempDir Path folder;

  @Test
  void everyCommandHasHelpWithAnExample() {
    assertThat(Run.of("").text()).startsWith("Usage");
    assertThat(Run.of("--version").text()).startsWith("primacy ");
    assertThat(Run.of("store --help").text()).contains("--json", "primacy store 8 6 7");
    assertExamples(Main.commandLine());
  }

  private static void assertExamples(CommandLine command) {
    assertThat(command.getUsageMessage())
        .containsPattern("(?s)Example.*" + command.getCommandSpec().qualifiedName() + " ");
    command.getSubcommands().values().forEach(MainTest::assertExamples);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stor a | unknown command 'stor'; known are store",
        "--json | unknown option '--json'",
        "store | missing required parameter",
        "store a --plott x | unknown option '--plott' (similar: --plot",
        "store a --on 0,5 | write decimals with a point",
        "store a --on NaN | is not a number",
        "store a --seed 1.5 | is not a whole number",
        "store a --trials 99999999999 | is too large",
        "store a --set A | is not NAME=VALUE",
        "store a --set Q=1 | unknown parameter 'Q'",
        "store a --plot x.pdf | must end in .svg or .png",
        "store a --csv no/such/x.csv | there is no folder",
        "store a --csv . | it is a folder",
        "store a --csv x.svg --plot ./x.svg | also uses that file",
        "reproduce --threads 0 | threads must be from 1"
      })
  void badInputGetsOneLine(String words, String cause) {
    assertThat(Run.of(words).refusal()).contains(cause);
  }

  @Test
  void anErrorStaysOnOneLineWhateverItQuotes() {
    assertThat(Run.of("store a --variant", "two\nlines").refusal()).contains("two lines");
  }

  @Test
  void anArgumentThatNamesAFileIsNotExpanded() throws IOException {
    String item = "@" + Files.writeString(folder.resolve("list"), "x y z");
    assertThat(Run.strings(Run.of("store --json", item).json().get("recall")))
        .containsExactly(item);
  }

  @Test
  void jsonHasNullForWhatIsMissing() {
    var result =
        new Result()
            .put("a", new double[] {Double.NaN, 1})
            .put("b", List.of(Double.POSITIVE_INFINITY))
            .put("c", Optional.empty());
    assertThat(result.json()).isEqualTo("{\"a\":[null,1.0],\"b\":[null],\"c\":null}\n");
  }

  @Test
  void aProgressBarIsShownAndThenWiped() {
    var terminal = new StringWriter();
    try (var bar = new TerminalProgress("fit", new PrintWriter(terminal))) {
      bar.advanced(3, 4);
    }
    assertThat(terminal.toString()).contains("fit", "3/4").endsWith("   \r").doesNotContain("\n");
  }
}
