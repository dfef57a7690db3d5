package dev.primacy.cli.report;

import dev.primacy.plot.Figure;
import java.util.ArrayList;
import java.util.List;

/** Our version of one figure of a paper. All of its text is plain text. */
final class Exhibit {
  private static final int PHONE_WIDTH = 400;

  /** A figure as SVG, at its own width and for a phone. The two are equal if it is narrow. */
  record Picture(String wide, String narrow) {}

  final String figure;
  final String title;
  // The class that ran the experiment, for readers who want the code.
  final String source;
  final List<Picture> pictures = new ArrayList<>();
  final List<Claim> claims = new ArrayList<>();
  final List<String> commands = new ArrayList<>();
  String caption = "";
  String credit = "";

  /**
   * Takes the paper's name for it, such as "Figure 3", and a short title of ours. A name such as
   * "Our extension" or "Our reconstruction" makes all of its claims ours.
   */
  Exhibit(String figure, String title) {
    this.figure = figure;
    this.title = title;
    this.source =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .getCallerClass()
            .getNestHost()
            .getSimpleName();
  }

  /** Adds plots. They stand side by side where there is room, so prefer several to one grid. */
  Exhibit plot(Figure... figures) {
    for (Figure one : figures) {
      pictures.add(new Picture(one.svg(), one.svg(PHONE_WIDTH)));
    }
    return this;
  }

  /** What was run and how to read the plots. */
  Exhibit caption(String text) {
    caption = text;
    return this;
  }

  /** Who collected the human data that the plots show. */
  Exhibit credit(String text) {
    credit = text;
    return this;
  }

  Exhibit claim(Claim claim) {
    claims.add(figure.startsWith("Our ") ? claim.ours() : claim);
    return this;
  }

  /** Adds a command line to try. The page always gives the one that redraws the exhibit. */
  Exhibit command(String line) {
    commands.add(line);
    return this;
  }
}
