package dev.primacy.experiments;

import static dev.primacy.experiments.Samples.published;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import dev.primacy.store.Store;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFitTest {
  private static final RecallModel LIST_PARSE = RecallModel.of(ListParse.human().build());
  private static final RecallModel STORE = RecallModel.of(Store.builder().build());
  private static final Parallel ONE = Parallel.threads(1);

  @Test
  void simulatedTrialsScoreAsTheModelsCurve() {
    StudyList list = StudyList.of(8);
    RecallModel model = LIST_PARSE.with(Map.of("threshold", 0.26));
    for (Task task : new Task[] {Task.SERIAL, Task.FREE}) {
      RecallData trials = model.simulate(task, list, 1500, 1, ONE);
      assertThat(trials.task()).isEqualTo(task == Task.FREE ? Task.UNORDERED : task);
      assertThat(trials.score(RecallModel.measure(task)).values())
          .containsExactly(model.curve(task, list, 500, 2), within(0.07));
    }
  }

  @Test
  void recoversListParseFromSerialRecallAtThreeLengths() {
    var truth = Map.of("storageGain", 0.9, "inhibition", 1.6, "noise", 0.02, "threshold", 0.22);
    assertRecovered(
        LIST_PARSE, truth, Fit.builder(LIST_PARSE).starts(2), Task.SERIAL, 20_000, 4, 6, 8);
  }

  @Test
  void oneSerialCurveDoesNotIdentifyAThresholdBelowItsWeakestItem() {
    StudyList list = StudyList.of(6);
    assertThat(LIST_PARSE.with(Map.of("threshold", 0.0)).curve(Task.SERIAL, list, 1, 0))
        .containsExactly(LIST_PARSE.curve(Task.SERIAL, list, 1, 0), within(1e-6));
  }

  @Test
  void recoversTheNoiseOfStore() {
    assertRecovered(
        STORE,
        Map.of("noise", 0.005),
        Fit.builder(STORE).free("noise").starts(1),
        Task.SERIAL,
        5000,
        5);
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void recoversListParseFromFreeRecallAtTwoLengths() {
    var truth = Map.of("storageGain", 0.9, "inhibition", 1.8, "noise", 0.03, "threshold", 0.19);
    assertRecovered(
        LIST_PARSE, truth, Fit.builder(LIST_PARSE).thorough(true), Task.FREE, 5000, 12, 20);
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void recoversStoreFromSerialRecallAtThreeLengths() {
    var truth = Map.of("inputGain", 0.04, "decay", 0.6, "noise", 0.01, "threshold", 0.03);
    assertRecovered(STORE, truth, Fit.builder(STORE), Task.SERIAL, 20_000, 4, 6, 8);
  }

  @ParameterizedTest
  @CsvSource({"FL04_2.dat", "normed1201.txt"})
  void fitsHumanSerialRecall(String file) {
    RecallData data = RecallData.read(published("serial-recall/" + file)).where("condition", "0");
    FitResult result =
        Fit.builder(LIST_PARSE).add(LIST_PARSE.target(file, data, StudyList.of(6))).build().run();
    assertThat(result.rmse()).isLessThan(0.02);
    assertThat(result.dataHash()).isEqualTo(data.hash());
  }

  @Test
  void recoversTheThresholdFromFreeRecall() {
    Fit.Builder fit = Fit.builder(LIST_PARSE).free("threshold").starts(1);
    assertRecovered(LIST_PARSE, Map.of("threshold", 0.42), fit, Task.FREE, 300, 4);
  }

  @ParameterizedTest
  @CsvSource({"10, 2", "20, 1", "20, 2", "40, 1"})
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void fitsEachOfMurdocksCurves(int length, int seconds) {
    assertThat(murdock(length, seconds).seed(1).build().run().rmse()).isLessThan(0.065);
  }

  @Test
  void boundsAreCheckedAgainstTheModel() {
    assertThatThrownBy(() -> Fit.builder(LIST_PARSE).free("F", -1, 2))
        .hasMessageContaining("inhibition (F) must be");
    assertThatThrownBy(() -> Fit.builder(LIST_PARSE).free("Vm"))
        .hasMessageContaining("no usual range");
  }

  private static Fit.Builder murdock(int length, int seconds) {
    String name = "fr" + length + "-" + seconds + ".txt";
    RecallData data = RecallData.read(published("free-recall/murdock1962/" + name));
    StudyList list = StudyList.of(length).withIoi(10 * seconds);
    return Fit.builder(LIST_PARSE).add(LIST_PARSE.target(name, data, list));
  }

  private static void assertRecovered(
      RecallModel model,
      Map<String, Double> truth,
      Fit.Builder fit,
      Task task,
      int lists,
      int... lengths) {
    for (int length : lengths) {
      StudyList list = StudyList.of(length).withIoi(task == Task.SERIAL ? 5 : 10);
      fit.add(
          model.target(
              "length " + length,
              model.with(truth).simulate(task, list, lists, length, ONE),
              list));
    }
    Map<String, Double> found = new TreeMap<>(fit.build().run().parameters());
    found.keySet().retainAll(truth.keySet());
    System.out.println("Recovered " + found + " from " + new TreeMap<>(truth));
    truth.forEach(
        (name, value) ->
            assertThat(found.get(name)).as(name).isCloseTo(value, withinPercentage(10)));
  }
}
