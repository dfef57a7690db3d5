package dev.primacy.benchmarks;

import dev.primacy.experiments.CurveModel;
import dev.primacy.experiments.Sweep;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.maskingfield.Recognition;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Every workload by a name and a number, so that a forked JVM can be told which to run. */
final class Workloads {
  static final String LEXICON_PROPERTY = "benchmarks.lexicon";
  static final int FIELD_STEPS = 256;
  static final int INSTAR_STEPS = 64;

  private Workloads() {}

  /** The number is a size, or for the last five kinds of work, the threads. */
  static Workload of(String name, int number) {
    return switch (name) {
      case "field" -> Stepping.field(number, FIELD_STEPS);
      case "fieldByHand" -> new FieldByHand(number, FIELD_STEPS);
      case "instar" -> Stepping.instar(number, INSTAR_STEPS);
      case "amari" -> Stepping.amari(number);
      case "fieldTrials" -> ManyTrials.fields(number);
      case "accumulators" -> ManyTrials.accumulators(number, true);
      case "accumulatorsAlone" -> ManyTrials.accumulators(number, false);
      case "orders" -> freeRecall(number, Parallel.threads(1));
      case "store" -> MemoryTrial.store(number);
      case "storeByHand" -> MemoryByHand.store(number);
      case "listParse" -> MemoryTrial.listParse(number);
      case "listParseByHand" -> MemoryByHand.listParse(number);
      case "linearSurround" -> maskingTrial(MaskingField.full(number).sleeping(false).build());
      case "denseSurround" -> maskingTrial(withDenseSurround(MaskingField.full(number).build()));
      case "wordsSleeping" -> words(number, true);
      case "wordsAwake" -> words(number, false);
      case "serialRecall" -> serialRecall(Parallel.threads(number));
      case "freeRecall" -> freeRecall(1000, Parallel.threads(number));
      case "sweep" -> sweep(Parallel.threads(number));
      case "lexicon" -> wholeLexicon(Parallel.threads(number));
      case "independentLoops" -> independentLoops(Parallel.threads(number));
      default -> throw new PrimacyException("unknown workload '" + name + "'");
    };
  }

  private static MaskingField withDenseSurround(MaskingField field) {
    return field.toBuilder().surround(DenseSurround.among(field.chunks())).build();
  }

  private static Workload maskingTrial(MaskingField field) {
    return new Task(() -> outcomes(List.of(field.recognize("1", "2", "3", "4"))));
  }

  private static Workload words(int count, boolean sleeping) {
    Lexicon lexicon = lexicon();
    MaskingField field = MaskingField.ofWords(lexicon).sleeping(sleeping).build();
    var words = lexicon.sample(count, 1).entries().stream().map(Entry::phonemes).toList();
    return new Task(() -> outcomes(field.recognizeAll(words, Parallel.threads(1))));
  }

  private static Workload wholeLexicon(Parallel parallel) {
    MaskingField field = MaskingField.ofWords(lexicon().sample(1000, 1)).build();
    return new Task(() -> outcomes(field.recognizeAll(field.lists(), parallel)));
  }

  private static Workload serialRecall(Parallel parallel) {
    var recall = ListParse.human().build().serialRecall(StudyList.of(6));
    return new Task(() -> recall.simulate(500_000, 1, parallel).correct());
  }

  private static Workload freeRecall(int orders, Parallel parallel) {
    ListParse model = ListParse.human().build();
    StudyList list = StudyList.of(20).withIoi(12.5);
    return new Task(() -> model.freeRecall(list, orders, 1, parallel).recall());
  }

  private static Workload sweep(Parallel parallel) {
    double[] gains = IntStream.range(0, 30).mapToDouble(k -> 0.5 + 0.05 * k).toArray();
    Sweep sweep =
        Sweep.builder().axis("b", gains).axis("F", gains).outputs(List.of("wholeList")).build();
    CurveModel wholeList =
        (point, seed) -> {
          var model = ListParse.human();
          point.forEach(model::set);
          var recall = model.build().serialRecall(StudyList.of(6));
          return new double[] {recall.simulate(500, seed, Parallel.threads(1)).wholeList()};
        };
    return new Task(
        () ->
            sweep.run(wholeList, parallel).points().stream()
                .mapToDouble(p -> p.outputs().get("wholeList"))
                .toArray());
  }

  /** Work that shares nothing, and so shows what a second thread can give on this machine. */
  private static Workload independentLoops(Parallel parallel) {
    IntFunction<Double> task = k -> Agreement.resultOf(new FieldByHand(1000, 1000))[k];
    return new Task(() -> parallel.map(100, task).stream().mapToDouble(x -> x).toArray());
  }

  private static Lexicon lexicon() {
    return Lexicon.read(Path.of(System.getProperty(LEXICON_PROPERTY))).withLengths(2, 8);
  }

  private static double[] outcomes(List<Recognition> results) {
    return results.stream()
        .flatMapToDouble(r -> DoubleStream.of(r.winner().map(c -> c.cell()).orElse(-1), r.time()))
        .toArray();
  }
}
