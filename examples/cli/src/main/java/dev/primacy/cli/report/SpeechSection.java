package dev.primacy.cli.report;

import static java.util.stream.Collectors.joining;

import dev.primacy.figures.SpeechFigures;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import dev.primacy.speech.Competition;
import dev.primacy.speech.HeardWord;
import dev.primacy.speech.StreamingField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Known effects of spoken word recognition, as our streaming Masking Field shows them. */
final class SpeechSection {
  private static final String OURS = "Our extension";
  private static final List<String> MORE_WORDS =
      List.of(
          "mar M AA R",
          "market M AA R K IH T",
          "markets M AA R K IH T S",
          "say S EY",
          "beaker B IY K ER",
          "beetle B IY T AH L",
          "weaker W IY K ER",
          "gift G IH F T",
          "kiss K IH S");

  private SpeechSection() {}

  static Section section() {
    return new Section(
            "Running speech",
            "Our extension of STORE and the Masking Field; it is in no paper",
            "Phonemes arrive with no word boundaries, one in each unit of time, and words come out"
                + " in order. Every claim here is ours: it is about the direction of a known effect,"
                + " shown on a few inputs among little more than 100 words, and no human data are fitted."
                + " In an input, * is noise and _ is silence.")
        .add("segmentation", SpeechSection::segmentation)
        .add("cohort", SpeechSection::cohort)
        .add("frequency", SpeechSection::frequency)
        .add("ganong", SpeechSection::ganong)
        .add("restoration", SpeechSection::restoration);
  }

  private static Exhibit segmentation() {
    StreamingField field = field().build();
    String plural = "M AA R K IH T S";
    String phrase = plural + " EY";
    String first = words(field.listen(plural));
    String second = words(field.listen(phrase));
    return new Exhibit(OURS, "A later sound moves a word's end")
        .plot(SpeechFigures.competition(field, plural), SpeechFigures.competition(field, phrase))
        .caption(
            "The field knows "
                + field.lexicon().size()
                + " words. Dashed curves are words that lose, and say@6 is the cell of “say” that"
                + " begins after six phonemes. At a vertical line a word is put out and the field is reset.")
        .command("./primacy listen \"M AY S EH L F S T AA P\" --plot words.svg")
        .claim(
            Claim.of(
                "An S makes \"market\" plural, unless the next sound makes it the start of \"say\".",
                first.equals("markets") && second.equals("market say"),
                "The inputs are heard as “%s” and “%s”.",
                first,
                second));
  }

  private static Exhibit cohort() {
    StreamingField field = field().build();
    String input = "B IY K ER";
    Competition run = field.trace(input, "beaker", "beetle", "weaker", "dog");
    Recording shares = run.choiceShares(SpeechFigures.SHARPNESS);
    double[] early = at(shares, 2);
    double[] late = at(shares, 4);
    double rhymePeak = Patterns.peak(run.activities(), 2);
    double end = at(shares, 5)[2];
    return new Exhibit(OURS, "The cohort competes before the rhyme")
        .plot(SpeechFigures.withShares(field, input, run, SpeechFigures.SHARPNESS))
        .caption(
            "Four words as in a visual-world display (Allopenna, Magnuson and Tanenhaus, 1998):"
                + " the target, one with its onset, one that rhymes, and an unrelated one. Shares"
                + " follow the Luce rule with k = 40.")
        .command("./primacy listen \"K AE T\" --trace cat,candle,bat,dog --plot cat.svg")
        .claim(
            Claim.of(
                "In shares of choice, a word with the same onset competes early, and a rhyme late.",
                early[1] > Math.max(early[2], early[3])
                    && late[2] > Math.max(late[1], late[3])
                    && late[2] > early[2],
                "Cohort, rhyme and unrelated word have shares of %.2f, %.2f and %.2f at time 2, and"
                    + " of %.2f, %.2f and %.2f at time 4.",
                early[1],
                early[2],
                early[3],
                late[1],
                late[2],
                late[3]))
        .claim(
            Claim.of(
                "The rhyme's share fades once the word is over.",
                end < late[2] / 2,
                "It is %.2f at time 4 and %.2f at time 5. Its activity peaks at %.3f.",
                late[2],
                end,
                rhymePeak));
  }

  private static Exhibit frequency() {
    double[] ratios = {1 / 27.0, 1 / 9.0, 1 / 3.0, 3, 9, 27};
    double[] shares = new double[ratios.length];
    double[] times = new double[ratios.length];
    int commonerWins = 0;
    for (int k = 0; k < ratios.length; k++) {
      StreamingField field = StreamingField.of(withFrequencyOfCat(100 * ratios[k]));
      Competition masked = field.trace("* AE T", "cat", "bat");
      shares[k] = at(masked.choiceShares(SpeechFigures.SHARPNESS), 3)[0];
      commonerWins += words(masked.words()).equals(ratios[k] > 1 ? "cat" : "bat") ? 1 : 0;
      Competition clear = field.trace("K AE T", "cat");
      times[k] = clear.recognitionTime(clear.cells().get(0)).orElse(Double.NaN);
    }
    String axis = "frequency of “cat” relative to the others";
    return new Exhibit(OURS, "Common words win, and win sooner")
        .plot(
            curve(axis, "share of “cat” against “bat”", ratios, shares)
                .yRange(0, 1)
                .title("* AE T, at time 3"),
            curve(axis, "recognition time", ratios, times).title("K AE T"))
        .caption(
            "All words are equally common but “cat”, whose frequency sets its cost. Dahan, Magnuson"
                + " and Tanenhaus (2001) found such effects in eye movements.")
        .claim(
            Claim.of(
                "Where noise leaves two words possible, the commoner one is heard.",
                commonerWins == ratios.length,
                "It is at %d of %d ratios of frequency.",
                commonerWins,
                ratios.length))
        .claim(
            Claim.of(
                "The commoner a word is, the sooner it is recognized.",
                IntStream.range(1, times.length).allMatch(k -> times[k] < times[k - 1]),
                "From rarest to commonest, the times are %s. The word lasts 3 units.",
                Patterns.joined(Arrays.stream(times).mapToObj(t -> Numbers.fixed(t, 2)).toList())));
  }

  private static Exhibit ganong() {
    StreamingField usual = field().build();
    StreamingField graded = field().set("clarity", 1).build();
    StreamingField cut = field().feedback(0).build();
    double[] strong = {boundary(usual, "IH F T"), boundary(usual, "IH S")};
    double[] mild = {boundary(graded, "IH F T"), boundary(graded, "IH S")};
    double[] none = {boundary(cut, "IH F T"), boundary(cut, "IH S")};
    String restored = percept(graded.listen("* IH F T"));
    return new Exhibit(OURS, "The word pulls an ambiguous sound towards itself")
        .plot(
            Plot.of("", "share of G from which G is heard")
                .xCategories(List.of("no feedback", "default", "clarity 1"))
                .add(Series.bars("before “ift”", none[0], strong[0], mild[0]))
                .add(Series.bars("before “iss”", none[1], strong[1], mild[1]))
                .yRange(0, 1)
                .threshold(0.5, ""))
        .caption(
            "A mixture of G and K begins “gift” or “kift”, and “giss” or “kiss” (Ganong, 1980). With"
                + " clarity 1, a sound takes feedback in proportion to its ambiguity.")
        .command("./primacy listen \"B:0.4+P:0.6 R EY N\" \"B:0.2+P:0.8 R EY N\" --set clarity=1")
        .claim(
            Claim.of(
                "Feedback moves the boundary between two phonemes in favour of the word, almost all the way.",
                strong[0] < 0.1
                    && strong[1] > 0.9
                    && Math.max(Math.abs(none[0] - 0.5), Math.abs(none[1] - 0.5)) < 0.05,
                "It is at %.2f before “ift” and %.2f before “iss”; without feedback at %.2f and %.2f.",
                strong[0],
                strong[1],
                none[0],
                none[1]))
        .claim(
            Claim.of(
                "With clarity 1 it moves by only 0.05 to 0.25, and noise is still restored.",
                mild[0] > 0.25
                    && mild[0] < 0.45
                    && mild[1] > 0.55
                    && mild[1] < 0.75
                    && restored.equals("G IH F T"),
                "The boundaries are %.2f and %.2f, and “* IH F T” is heard as “%s”.",
                mild[0],
                mild[1],
                restored));
  }

  private static Exhibit restoration() {
    StreamingField field = StreamingField.of(Lexicon.builtIn());
    String shorter = "D IH L IH * ER IY";
    String longer = "D IH L IH * ER EY SH AH N";
    String v = percept(field.listen(shorter));
    String b = percept(field.listen(longer));
    List<HeardWord> silent = field.listen(shorter.replace('*', '_'));
    return new Exhibit(OURS, "Later sounds restore a phoneme")
        .plot(restoring(field, shorter), restoring(field, longer))
        .caption(
            "The two words are level until the seventh sound. The winner's feedback then picks its"
                + " own phoneme out of the noise (Warren, 1970). The field is told no positions.")
        .command("./primacy listen \"" + shorter + "\" \"" + longer + "\"")
        .claim(
            Claim.of(
                "Noise is heard as V in \"delivery\" and as B in \"deliberation\".",
                v.equals(shorter.replace('*', 'V')) && b.equals(longer.replace('*', 'B')),
                "The percepts are “%s” and “%s”.",
                v,
                b))
        .claim(
            Claim.of(
                "Silence in its place puts no phoneme into the percept.",
                percept(silent).equals(shorter.replace("* ", "")),
                "The percept is “%s”, which is put out as “%s”.",
                percept(silent),
                words(silent)));
  }

  private static Figure restoring(StreamingField field, String input) {
    Competition run = field.trace(input, "delivery", "deliberation");
    return SpeechFigures.competition(field, input, run)
        .title("Heard as “" + percept(run.words()) + "”");
  }

  /** The share of G from which a mixture with K is heard as G, by bisection to within 0.004. */
  private static double boundary(StreamingField field, String rest) {
    double low = 0;
    double high = 1;
    while (high - low > 0.008) {
      double share = (low + high) / 2;
      String input = String.format(Locale.ROOT, "G:%f+K:%f %s", share, 1 - share, rest);
      if (percept(field.listen(input)).startsWith("G")) {
        high = share;
      } else {
        low = share;
      }
    }
    return (low + high) / 2;
  }

  private static StreamingField.Builder field() {
    List<String> lines = new ArrayList<>(MORE_WORDS);
    Lexicon.builtIn().entries().forEach(e -> lines.add(e.word() + " " + e.pronunciation()));
    return StreamingField.builder(Lexicon.of(lines.toArray(String[]::new)));
  }

  private static Lexicon withFrequencyOfCat(double frequency) {
    List<String> rows = new ArrayList<>(List.of("word\tpronunciation\tfrequency"));
    for (Entry word : Lexicon.builtIn().entries()) {
      double count = word.word().equals("cat") ? frequency : 100;
      rows.add(word.word() + "\t" + word.pronunciation() + "\t" + count);
    }
    return Lexicon.of(rows.toArray(String[]::new));
  }

  private static Plot curve(String xLabel, String yLabel, double[] x, double[] y) {
    return Plot.of(xLabel, yLabel).logX().add(Series.line("", x, y).withMarkers()).size(440, 300);
  }

  private static double[] at(Recording recording, double time) {
    return recording.sample(Arrays.binarySearch(recording.times(), time));
  }

  private static String words(List<HeardWord> heard) {
    return heard.stream().map(HeardWord::toString).collect(joining(" "));
  }

  private static String percept(List<HeardWord> heard) {
    return heard.stream().flatMap(word -> word.percept().stream()).collect(joining(" "));
  }
}
