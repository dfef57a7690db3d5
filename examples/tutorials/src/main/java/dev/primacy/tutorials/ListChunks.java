package dev.primacy.tutorials;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Stimulus;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.maskingfield.Epoch;
import dev.primacy.maskingfield.InitialWeights;
import dev.primacy.maskingfield.Learner;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.maskingfield.MaskingFieldLayers;
import java.nio.file.Path;
import java.util.List;

/** A Masking Field learns lists, recognizes words, and joins a network of your own. */
public final class ListChunks {
  private ListChunks() {}

  /** Prints what each field chooses, and saves {@code lists.field}. */
  public static void main(String[] args) {
    Path file = Output.folder(args).resolve("lists.field");

    MaskingField field = MaskingField.full(3).initialWeights(InitialWeights.UNBALANCED).build();
    Learner learner = field.supervisedLearner();
    List<Epoch> epochs = learner.learn(field.lists(), 10);
    System.out.println(epochs.get(9).distinct()); // 15
    learner.field().save(file);
    System.out.println(MaskingField.load(file).recognize("3", "1").winner()); // Optional[3 1]

    MaskingField words = MaskingField.ofWords(Lexicon.builtIn()).build();
    words = words.toBuilder().words(Lexicon.of("stack S T AE K")).build();
    System.out.println(words.recognize("S", "T", "AE", "K").winner().orElseThrow().words());

    var net = Network.builder();
    Input input = net.input("input", field.items().size());
    var memory = field.memory().addTo(net, "memory", input);
    MaskingFieldLayers chunks = field.addTo(net, "chunks", memory.working());
    var simulation = net.build().simulate(Integrator.exponentialMidpoint(0.01));
    simulation.present(input, Stimulus.sequence(0.75, 0.75, field.itemsOf(List.of("3", "1"))));
    System.out.println(simulation.runUntil(chunks.chosen(), 50).time());
  }
}
