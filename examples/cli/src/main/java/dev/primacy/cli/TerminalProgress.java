package dev.primacy.cli;

import dev.primacy.kernel.support.Progress;
import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears with the first report of progress and is wiped at the end. */
final class TerminalProgress implements Progress, AutoCloseable {
  private static final int WIDTH = 76;

  private final String task;
  private final PrintWriter terminal;
  private @Nullable ProgressBar bar;
  private boolean closed;

  TerminalProgress(String task, PrintWriter terminal) {
    this.task = task;
    this.terminal = terminal;
  }

  /** The launcher knows whether standard error is a terminal; Java can only ask for a console. */
  // From JDK 22 to 24 there is always a console, and Console.isTerminal is missing from 17.
  @SuppressWarnings("SystemConsoleNull")
  static boolean hasTerminal() {
    String told = System.getProperty("primacy.terminal");
    int jdk = Runtime.version().feature();
    return told != null
        ? Boolean.parseBoolean(told)
        : (jdk < 22 || jdk > 24) && System.console() != null;
  }

  @Override
  public void advanced(long done, long total) {
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  private synchronized void show(String line) {
    if (!closed) {
      terminal.print("\r" + line);
      terminal.flush();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      synchronized (this) {
        show(" ".repeat(WIDTH) + "\r");
        closed = true;
      }
    }
  }
}
