package dev.primacy.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.cartword.Cartword;
import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Pace;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.listparse.ChunkLayer;
import dev.primacy.listparse.ItemOrderRank;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.Performance;
import dev.primacy.listparse.StudyList;
import dev.primacy.maskingfield.Chunk;
import dev.primacy.maskingfield.InitialWeights;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.store.RehearsalWave;
import dev.primacy.store.Store;
import dev.primacy.testkit.MemoryCheck;
import dev.primacy.testkit.MemoryUnderTest;
import dev.primacy.testkit.TimedList;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every memory under every reader. With primacy.long, each gets all lists of up to 3 of 3 items.
 */
class JoiningTest {
  private static final boolean LONG = Boolean.getBoolean("primacy.long");
  private static final List<String> ITEMS = List.of("1", "2", "3");
  private static final ListParse LIST_PARSE = ListParse.human().build();
  private static final Cartword PAPER = Cartword.paper().build();
  private static final Store STORE_3 = Store.withRepeats().build();
  private static final MaskingField FULL = MaskingField.full(3).build();
  private static final List<List<String>> WITH_REPEATS = allLists();
  private static final MaskingField FIELD = MaskingField.builder().lists(WITH_REPEATS).build();
  private static final ChunkLayer CHUNKS = LIST_PARSE.chunkLayer(WITH_REPEATS);

  static Stream<Named<SequenceMemory>> memories() {
    Lexicon words = Lexicon.of("up 1 2 3", "down 3 2 1");
    SequenceMemory own =
        (net, name, items) -> {
          var input = net.input("input", items.size());
          var x = net.additive("x", items.size());
          x.excitedBy(input.times(500), x.times(0.1));
          return MemoryCells.of(net, name, items, input, x, Pace.of(2, 1));
        };
    return Stream.concat(
        Stream.of(Store.Variant.values())
            .map(v -> Named.<SequenceMemory>of("STORE " + v.label(), Store.builder(v).build())),
        Stream.of(
            Named.of("STORE 2 with pulses of 5", Store.builder().timing(5, 5).build()),
            Named.of("LIST PARSE", LIST_PARSE),
            Named.of("the monkey's LIST PARSE", ListParse.monkey().build()),
            Named.of("Item-Order-Rank", ItemOrderRank.builder().build()),
            Named.of("cARTWORD", PAPER),
            Named.of("large cARTWORD", Cartword.large().lexicon(words).build()),
            Named.of("long cARTWORD", Cartword.longWords().lexicon(words).build()),
            Named.of("one's own layer", own)));
  }

  @ParameterizedTest
  @MethodSource("memories")
  void everyReaderGetsTheListsOfEveryMemory(SequenceMemory model) {
    var net = Network.builder();
    MemoryCells memory = model.addTo(net, "memory", ITEMS);
    var field = FIELD.addTo(net, "field", memory);
    var chunks = CHUNKS.addTo(net, "chunks", memory);
    var motor = LIST_PARSE.motorSystem().addTo(net, "motor", memory);
    Simulation sim = net.build().simulate();

    boolean repeats = memory.cellsPerItem() > 1;
    List<List<String>> all = repeats ? WITH_REPEATS : FULL.lists();
    assertThat(all).hasSize(repeats ? 39 : 15);
    for (List<String> list : LONG ? all : List.of(List.of("3", "1", repeats ? "3" : "2"))) {
      sim.reset();
      memory.store(sim, list);
      assertThat(field.choose(sim).winner().map(Chunk::list)).contains(list);
      assertThat(chunks.choose(sim)).contains(list);
      Performance performance = motor.perform(sim);
      assertThat(performance.items()).isEqualTo(list);
      assertThat(performance.ending()).isEqualTo(Performance.Ending.COMPLETED);
      assertThat(RehearsalWave.read(memory, sim).items()).isEqualTo(list);
    }
    if (!repeats) {
      sim.reset();
      refuses(() -> memory.store(sim, "1 2 1"), "an item has one cell");
    }
  }

  static Stream<SequenceMemory> memoriesOnOtherScales() {
    return Stream.of(LIST_PARSE, Store.builder().timing(5, 5).build());
  }

  @ParameterizedTest
  @MethodSource("memoriesOnOtherScales")
  void thePapersFieldGetsAllListsFromAnotherScaleAndPace(SequenceMemory model) {
    var net = Network.builder();
    MemoryCells memory = model.addTo(net, "memory", ITEMS);
    var field = FULL.addTo(net, "field", memory);
    Simulation sim = net.build().simulate();
    for (List<String> list : FULL.lists()) {
      sim.reset();
      memory.store(sim, list);
      assertThat(field.choose(sim).winner().map(Chunk::list)).contains(list);
    }
  }

  @Test
  void cartwordIsPerformedOnceAndThenNothingMoves() {
    var net = Network.builder();
    MemoryCells memory = PAPER.addTo(net, "ear", ITEMS);
    var motor = LIST_PARSE.motorSystem().addTo(net, "motor", memory);
    Simulation sim = net.build().simulate();
    for (List<String> list : FULL.lists()) {
      sim.reset();
      memory.store(sim, list);
      assertThat(motor.perform(sim).items()).isEqualTo(list);
    }
    double[] positions = sim.values(motor.layers().position());
    sim.run(30);
    assertThat(sim.values(motor.layers().position())).containsExactly(positions, within(0.01));
    refuses(() -> motor.perform(sim), "performed already");
  }

  @Test
  void theTutorialPerformsTheRestoredWord() {
    var printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      HearAndPerform.main(new String[0]);
    } finally {
      System.setOut(console);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8).strip()).isEqualTo("[1, 2, 3]");
  }

  @Test
  void whatIsHeardFollowsThePercept() {
    assertThat(order(PAPER.asHeard(), PAPER.stimulus("1 * 5"))).containsExactly("1", "4", "5");
    assertThat(order(PAPER.asHeard(), PAPER.stimulus("1 _ 3"))).containsExactly("1", "3");
    refuses(() -> FULL.recognize(PAPER.asHeard(), List.of("1", "3", "2")), "as [1, 2, 3]");
    refuses(() -> order(PAPER, PAPER.stimulus("1 * 3")), "equally");
  }

  @Test
  void theSupervisedLearnerLearnsFromAnotherMemory() {
    var field = MaskingField.full(3).initialWeights(InitialWeights.UNBALANCED).build();
    var learner = field.supervisedLearner(LIST_PARSE);
    var epochs = learner.learn(field.lists(), 12);
    assertThat(epochs.get(0).resets()).isPositive();
    assertThat(epochs.get(11).resets()).isZero();
    assertThat(epochs.get(11).weightError()).isLessThan(epochs.get(0).weightError());
    assertThat(field.lists())
        .allMatch(list -> learner.field().recognize(LIST_PARSE, list).isCorrect());
    refuses(() -> learner.present("1 1"), "an item has one cell");
  }

  @Test
  void chunksWithoutNamesStandForTheMemorysItems() {
    var layer =
        LIST_PARSE.chunkLayer(3).taught(StudyList.ofItems(0, 2)).taught(StudyList.ofItems(2, 0));
    var net = Network.builder();
    MemoryCells memory = LIST_PARSE.addTo(net, "memory", List.of("a", "b", "c"));
    var chunks = layer.addTo(net, "chunks", memory);
    Simulation sim = net.build().simulate();
    memory.store(sim, "c a");
    assertThat(chunks.choose(sim)).contains(List.of("c", "a"));
    sim.reset();
    memory.store(sim, "c b");
    assertThat(chunks.choose(sim)).isEmpty();
  }

  @Test
  void aChunkWithNamesPerformsThem() {
    List<String> list = List.of("b", "a", "b");
    assertThat(LIST_PARSE.chunkLayer(List.of(list)).perform(0).items()).isEqualTo(list);
  }

  @Test
  void theTestkitNumbersTheRepeatCellsItself() {
    MemoryCheck.of(STORE_3, List.of("B", "A", "B")).isInvariant(1e-3).storesPrimacy();
    MemoryCheck.of(ItemOrderRank.builder().build(), List.of("B", "B", "A")).storesPrimacy();
    MemoryCheck.of(PAPER, List.of("5", "1", "3")).storesPrimacy();

    var net = Network.builder();
    var input = net.input("input", 2);
    var x = STORE_3.addTo(net, "memory", input).working();
    assertThat(MemoryUnderTest.of(net.build(), input, x).store(TimedList.of(25, 25, 1, 0, 1)))
        .containsExactly(STORE_3.store(1, 0, 1).activity(), within(1e-4));
  }

  @Test
  void aMemoryThatLosesTheOrderIsRefused() {
    Store recency = Store.builder().inputGain(1.3).build();
    refuses(() -> FULL.recognize(recency, List.of("1", "2")), "no primacy gradient");
    refuses(() -> FULL.supervisedLearner(recency).learn(FULL.lists(), 1), "no primacy gradient");
  }

  @Test
  void aReaderThatGetsTheListWrongSaysSo() {
    var net = Network.builder();
    MemoryCells memory = LIST_PARSE.addTo(net, "memory", ITEMS);
    var untaught = LIST_PARSE.chunkLayer(3).withChunk(0, 1).withChunk(1, 0);
    var chunks = untaught.addTo(net, "chunks", memory);
    var idle =
        LIST_PARSE.toBuilder().threshold(0.9).build().motorSystem().addTo(net, "motor", memory);
    Simulation sim = net.build().simulate();
    memory.store(sim, "2 1");
    refuses(() -> chunks.choose(sim), "the chunks chose nothing");
    refuses(() -> idle.perform(sim), "the motor system performed []");
  }

  @Test
  void aFieldRefusesAChoiceThatTheJoiningSpoiled() {
    var net = Network.builder();
    MemoryCells memory = LIST_PARSE.addTo(net, "memory", ITEMS);
    var field = FULL.addTo(net, "field", memory);
    field
        .layers()
        .cells()
        .excitedBy(
            Term.constant(IntStream.range(0, 15).mapToDouble(c -> c == 0 ? 100 : 0).toArray()));
    Simulation sim = net.build().simulate();
    memory.store(sim, "2 1");
    refuses(() -> field.choose(sim), "chose [1] for [2, 1], which it gets right on its own memory");
  }

  @Test
  void partsThatCannotBeJoinedAreRefusedAtOnce() {
    var net = Network.builder();
    MemoryCells letters = LIST_PARSE.addTo(net, "memory", List.of("a", "b"));
    refuses(() -> FULL.addTo(net, "field", letters), "has no item '1'");
    refuses(
        () -> LIST_PARSE.chunkLayer(3).withChunk(0).addTo(net, "c", letters), "has only [a, b]");
    refuses(() -> PAPER.addTo(net, "ear", List.of("a")), "cARTWORD has no item 'a'");
    var printed =
        LIST_PARSE.toBuilder().asPrinted().feedbackGain(1).build().chunkLayer(2).withChunk(0);
    refuses(() -> printed.addTo(net, "c", letters), "too stiff");
  }

  @Test
  void anUnscaledLayerThatReversesAFieldsGatesIsRefused() {
    var net = Network.builder();
    var input = net.input("input", 3);
    var field =
        FULL.addTo(net, "field", LIST_PARSE.workingMemory().addTo(net, "m", input).stored());
    var go = net.input("go", 1);
    field.cells().gatedBy(go);
    Simulation sim = net.build().simulate();
    sim.present(input, StudyList.of(2).stimulus());
    sim.run(15);
    sim.set(go, 1);
    refuses(() -> sim.runUntil(field.chosen(), 50), "reversed the stored order");
  }

  @Test
  void motorLayersOnAPlainTermGiveTheirOrderAndStop() {
    var net = Network.builder();
    var input = net.input("input", 4);
    var stored = LIST_PARSE.workingMemory().addTo(net, "memory", input).stored();
    var motor = LIST_PARSE.motorSystem().addTo(net, "motor", stored);
    Simulation sim = net.build().simulate();
    refuses(() -> motor.perform(sim, 1), "no plan is loaded");
    sim.present(input, StudyList.ofItems(3, 0, 2).stimulus());
    sim.run(20);
    assertThat(motor.perform(sim, 1).order()).containsExactly(3, 0, 2);
    assertThat(sim.value(motor.volition(), 0)).isZero();
  }

  @Test
  void theModelsTakeTheirInputAlike() {
    List<String> list = List.of("1", "2", "3");
    Store store = Store.builder().build();
    var ranks = ItemOrderRank.builder().build();
    assertThat(
            List.of(
                store.store("1 2 3").recall(),
                store.store("1", "2", "3").recall(),
                store.store(list).recall(),
                LIST_PARSE.store("1 2 3").recall(),
                LIST_PARSE.store("1", "2", "3").recall(),
                LIST_PARSE.store(list).recall(),
                ranks.store("1 2 3").recall(),
                ranks.store("1", "2", "3").recall(),
                ranks.store(list).recall(),
                FULL.recognize("1 2 3").input(),
                FULL.recognize("1", "2", "3").input(),
                FULL.supervisedLearner().present("1 2 3").input()))
        .containsOnly(list);
    assertThat(List.of(PAPER.hear("1 2 3"), PAPER.hear("1", "2", "3"), PAPER.hear(list)))
        .allMatch(hearing -> hearing.percept().equals("1 2 3"));
    assertThat(FULL.recognize("3 1").winner().map(Chunk::list)).contains(List.of("3", "1"));
  }

  @Test
  void anItemWithBlanksCanStayWhole() {
    assertThat(Store.builder().build().store(List.of("New York")).items()).hasSize(1);
    var cities = MaskingField.builder().lists(List.of(List.of("New York"))).build();
    assertThat(cities.recognize("New York").isCorrect()).isTrue();
  }

  private static List<String> order(SequenceMemory model, Stimulus stimulus) {
    var net = Network.builder();
    MemoryCells memory = model.addTo(net, "memory", ITEMS);
    Simulation sim = net.build().simulate();
    memory.present(sim, stimulus);
    return memory.order(sim);
  }

  private static List<List<String>> allLists() {
    List<List<String>> lists = new ArrayList<>();
    for (String first : ITEMS) {
      lists.add(List.of(first));
      for (String second : ITEMS) {
        lists.add(List.of(first, second));
        ITEMS.forEach(third -> lists.add(List.of(first, second, third)));
      }
    }
    return lists;
  }

  private static void refuses(ThrowingCallable call, String reason) {
    assertThatThrownBy(call).isInstanceOf(PrimacyException.class).hasMessageContaining(reason);
  }
}
