package dev.primacy.cli;

import dev.primacy.cli.views.ModelViews;
import dev.primacy.explorer.Explorer;
import dev.primacy.explorer.View;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Serves the explorer until it is stopped. It is no {@link Action}, whose result comes last. */
@Command(
    name = "explore",
    description = "Open a local page with live sliders for the models.",
    footer = {
      "%nIt prints its address, and runs until Ctrl+C. Only this machine can reach it.",
      "%nExamples:",
      "  primacy explore",
      "  primacy explore --port 9000 --no-browser"
    })
final class ExploreCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "0 for any free one (default: " + Explorer.USUAL_PORT + ", if that is free).")
  @Nullable Integer port;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  @Option(names = "--json", description = "Print the address as one JSON object.")
  boolean json;

  @Override
  public void run() {
    CommandLine commandLine = Objects.requireNonNull(spec).commandLine();
    View[] views = ModelViews.all();
    try (Explorer explorer = port == null ? Explorer.start(views) : Explorer.start(port, views)) {
      String address = explorer.address().toString();
      Result result = new Result().put("address", address).line(address);
      PrintWriter out = commandLine.getOut();
      out.print(json ? result.json() : result.text());
      out.flush();
      if (!noBrowser && !explorer.browse()) {
        commandLine.getErr().println("primacy: note: found no browser; open the address yourself");
      }
      if (TerminalProgress.hasTerminal()) {
        commandLine.getErr().println("Press Ctrl+C to stop.");
      }
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
