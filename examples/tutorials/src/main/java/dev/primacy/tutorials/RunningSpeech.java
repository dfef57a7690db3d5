package dev.primacy.tutorials;

import dev.primacy.figures.SpeechFigures;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.speech.Competition;
import dev.primacy.speech.HeardWord;
import dev.primacy.speech.Listener;
import dev.primacy.speech.StreamingField;

/** Words in a stream of phonemes: all at once, as they arrive, and while they compete. */
public final class RunningSpeech {
  private RunningSpeech() {}

  /** Prints what is heard, and saves the choice shares of four words and their plot. */
  public static void main(String[] args) {
    var folder = Output.folder(args);
    StreamingField field = StreamingField.of(Lexicon.builtIn());
    System.out.println(field.listen("M AY S EH L F S T AA P")); // [myself, stop]
    HeardWord restored = field.listen("D IH L IH * ER IY").get(0);
    System.out.println(restored.percept()); // [D, IH, L, IH, V, ER, IY]

    Listener listener = field.listener();
    System.out.println(listener.hear("B IH G D AO")); // []
    System.out.println(listener.hear("G S L IY")); // [big]
    System.out.println(listener.hear("P _ _ _")); // [dog, sleep]
    System.out.println(listener.finish()); // []

    Competition run = field.trace("K AE T", "cat", "candle", "bat", "dog");
    run.choiceShares(40).saveCsv(folder.resolve("shares.csv"));
    SpeechFigures.withShares(field, "K AE T", run, 40).save(folder.resolve("competition.svg"));
    double time = run.recognitionTime(run.cells().get(0)).orElseThrow();
    System.out.println("Recognized at " + Numbers.fixed(time, 1));
  }
}
