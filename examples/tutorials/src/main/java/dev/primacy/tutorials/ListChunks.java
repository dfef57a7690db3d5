package dev.primacy.tutorials;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Stimulus;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.maskingfield.Epoch;
import dev.primacy.maskingfield.InitialWeights;
import dev.primacy.maskingfield.Lead;
import dev.primacy.maskingfield.Learner;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.maskingfield.MaskingFieldLayers;
import dev.primacy.maskingfield.Preset;
import dev.primacy.maskingfield.RecordedTrial;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.nio.file.Path;
import java.util.List;

/** A Masking Field learns lists, recognizes words, and joins a network of your own. */
public final class ListChunks {
  private ListChunks() {}

  /**
   * Prints what each field chooses, and saves {@code lists.field} and {@code masking-leads.svg}.
   */
  public static void main(String[] args) {
    Path file = Output.folder(args).resolve("lists.field");

    MaskingField untrained = MaskingField.full(4).preset(Preset.SEQUENTIAL).build();
    List<String> list = List.of("1", "2", "3", "4");
    List<Lead> leads = untrained.leads(list);
    System.out.println(leads.stream().map(Lead::chunk).toList()); // [1, 1 2, 1 2 3, 1 2 3 4]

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

    int[] leaders = leads.stream().mapToInt(lead -> lead.chunk().cell()).toArray();
    RecordedTrial trial = untrained.record(list, leaders);
    Figure.stack(
            Plot.traces(trial.cells()).yLabel("chunks").xRange(0, 7).yRange(-0.02, 0.06),
            Plot.traces(trial.memory()).yLabel("working memory").xRange(0, 7))
        .title("Chunks lead in turn as 1 2 3 4 arrives")
        .save(file.resolveSibling("masking-leads.svg"));
  }
}
