package dev.primacy.tutorials;

import dev.primacy.lexicon.Lexicon;
import dev.primacy.maskingfield.ChunksOfChunks;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.List;

/** Chunks of chunks: the same words in two orders select two phrases. */
public final class Phrases {
  private Phrases() {}

  /** Prints the chosen phrase, and draws {@code chunks-of-chunks.svg}. */
  public static void main(String[] args) {
    Lexicon lexicon = Lexicon.of("dog D AO G", "bites B AY T S", "man M AE N");
    var phrases = List.of(List.of("dog", "bites", "man"), List.of("man", "bites", "dog"));
    var model =
        ChunksOfChunks.of(
            MaskingField.ofWords(lexicon).build(), MaskingField.builder().lists(phrases).build());
    var sounds =
        List.of(List.of("M", "AE", "N"), List.of("B", "AY", "T", "S"), List.of("D", "AO", "G"));
    ChunksOfChunks.Choice choice = model.recognize(sounds);
    System.out.println(choice.winner()); // Optional[man bites dog]

    Figure.stack(
            Plot.traces(choice.words()).yLabel("word chunks"),
            Plot.traces(choice.memory()).yLabel("memory for words"),
            Plot.traces(choice.phrases()).yLabel("phrase chunks"))
        .title("Hearing \"man bites dog\"")
        .save(Output.folder(args).resolve("chunks-of-chunks.svg"));
  }
}
