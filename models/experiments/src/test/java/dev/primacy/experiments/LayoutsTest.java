package dev.primacy.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.PrimacyException;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the columns of a table are taken to mean, and what is refused as unclear. */
class LayoutsTest {
  private static final int X = Trial.INTRUSION;
  private static final int GAP = Trial.OMISSION;
  private static final String WORDS =
      """
      id,stim1,stim2,stim3,cat1,cat2,cat3,resp1,rt1,resp2,rt2,resp3,rt3
      a,oak,cod,elm,tree,fish,tree,oak,"1,200",ELM,400,cod,600
      a,eel,fir,ash,fish,tree,tree,eel,800,,900,oak,NA
      a,yew,ray,gar,tree,fish,fish,yew,"1,000",ray,200,ash,300
      """;
  private static final String REPEATED =
      """
      subject,list,trial_type,position,item
      1,1,study,1,a
      1,1,study,2,b
      1,1,study,3,a
      1,1,study,4,c
      1,1,recall,1,a
      1,1,recall,2,c
      1,1,recall,3,b
      """;

  @TempDir Path folder;

  @Test
  void keepsItemsTheirColumnsAndTimes() {
    RecallData data = read(WORDS, told());
    Trial second = data.trials().get(1);
    assertThat(responses(data))
        .containsExactly(new int[] {0, 2, 1}, new int[] {0, GAP, X}, new int[] {0, 1, X});
    assertThat(second.items()).containsExactly("eel", "fir", "ash");
    assertThat(second.recalledItems()).containsExactly("eel", "", "oak");
    assertThat(second.itemLabels()).isEqualTo(Map.of("cat", List.of("fish", "tree", "tree")));
    assertThat(data.score(DetailMeasure.LATENCY).values()).containsExactly(1000, 500, 450);
    assertThat(data.notes().get(0))
        .contains("serial recall", "stim1-stim3", "resp1-resp3", "times in columns rt1-rt3");
    assertThat(read(WORDS, told().studyColumns("2-4").responseColumns("resp1-resp3")).trials())
        .isEqualTo(data.trials());
  }

  @Test
  void priorListIntrusionsSurviveSelectingAndSaving() {
    RecallData data = read(WORDS + "b,ape,bat,cow,x,x,x,ape,1,bat,1,yew,1\n", told());
    assertThat(data.score(DetailMeasure.PRIOR_LIST_INTRUSIONS).at(0).count()).isEqualTo(2);
    assertThat(data.where("cat1", "fish").score(DetailMeasure.PRIOR_LIST_LAGS).at(1).value())
        .isEqualTo(1);
    RecallData saved = saved(data);
    assertThat(saved.score(DetailMeasure.PRIOR_LIST_INTRUSIONS))
        .isEqualTo(data.score(DetailMeasure.PRIOR_LIST_INTRUSIONS));
    for (int i = 0; i < data.trials().size(); i++) {
      Trial before = data.trials().get(i);
      assertThat(saved.trials().get(i))
          .isEqualTo(before.withLabels(saved.trials().get(i).labels()));
    }
  }

  @Test
  void unknownNamesAreNotScoredAsNoIntrusions() {
    for (String text : List.of(Samples.WORDS, Samples.POOLED, Samples.SERIAL)) {
      for (RecallData data : List.of(read(text, told()), saved(read(text, told())))) {
        assertThatThrownBy(() -> data.score(DetailMeasure.PRIOR_LIST_INTRUSIONS))
            .hasMessageContaining("names of items and intrusions");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BXQT,BQ_T",
        "bxqt,BQ T",
        "6251,65-1",
        "B X Q T,B Q . T",
        "B|X|Q|T,B|Q||T",
        "BXQT,B Q ? T",
        "\"['ox', 'old hen', 'ewe', 'ram']\",\"['ox', 'ewe', '', 'ram']\""
      })
  void aCellMayHoldAWholeList(String row) {
    var options = told().studyColumns("shown").responseColumns("typed").task(Task.SERIAL);
    String perfect = row.startsWith("bx") ? "cdfg,cdfg\nhjkl,hjkl\n" : "";
    assertThat(responses(read("shown,typed\n" + row + "\n" + perfect, options)).get(0))
        .containsExactly(0, 2, GAP, 3);
  }

  @Test
  void listsMayDifferInLength() {
    RecallData items = read("s1,s2,s3,s4,r1,r2,r3,r4\nB,C,,,B,C\nD,F,G,H,D,G,F,H\n", told());
    RecallData positions = read("setsize,r1,r2,r3,r4\n2,1,2,,\n4,1,3,2,4\n", told());
    assertThat(items.hash()).isEqualTo(positions.hash());
    assertThat(positions.by("length")).containsOnlyKeys("2", "4");
  }

  @Test
  void scoresAllowOnlyTheirOwnMeasures() {
    String text = "subject,c1,c2,c3\n1,1,1,0\n1,TRUE,1,1\n";
    var scores = told().cells(ResponseCells.SCORES);
    for (RecallData data : List.of(read(text, scores), saved(read(text, scores)))) {
      assertThat(Stream.of(Measure.values()).filter(data::supports))
          .containsExactly(Measure.ACCURACY, Measure.WHOLE_LIST);
      assertThat(data.score(Measure.ACCURACY).values()).containsExactly(1, 1, 0.5);
      assertThatThrownBy(() -> data.score(Measure.INTRUSIONS)).hasMessageContaining("0/1 scores");
    }
    RecallData free = read(text, scores.task(Task.FREE));
    assertThat(Stream.of(Measure.values()).filter(free::supports))
        .containsExactly(Measure.POSITION_CURVE, Measure.RECALLED);
    assertThat(saved(free).hash()).isEqualTo(free.hash());
    assertThat(
            read("trial,serpos,recalled\n1,1,1\n1,2,0\n2,1,1\n2,2,1\n", scores)
                .score(Measure.POSITION_CURVE)
                .values())
        .containsExactly(1, 0.5);
  }

  @Test
  void numberedColumnsAndUnitsAreAHeader() {
    String rows = "1,1,2,3,4\n1,1,3,2,4\n1,1,2,3,4\n2,2,1,3,4\n2,1,2,4,3\n2,1,2,3,4\n";
    String hash = read(rows, told()).hash();
    for (String head :
        List.of(
            "0,1,2,3,4\n",
            "subject,r1,r2,r3,r4\nid,pos,pos,pos,pos\n",
            "subject,1,2,3,4\n",
            "V1,V2,V3,V4,V5\n",
            "# subject,r1,r2,r3,r4\n")) {
      RecallData data = read(head + rows, told());
      assertThat(data.hash()).as(head).isEqualTo(hash);
      assertThat(data.by("subject")).hasSize(2);
    }
    assertThat(read("0,1,2,3\n4,3,1,0\n4,2,0,0\n3,4,0,0\n", told().length(4)).trials()).hasSize(3);
    assertThat(read(",0,1,2\n0,1,2,3\n1,1,3,2\n2,1,2,3\n", told()).trials()).hasSize(3);
    assertThat(read("1,2,3\n1,2,3\n1,3,2\n1,2,3\n", told().header(true)).trials()).hasSize(3);
    assertThat(read(Samples.PSIFR.replaceFirst("\n", "\nid,#,text,#,text\n"), told()).trials())
        .hasSize(2);
  }

  @Test
  void anItemStudiedTwiceHasTwoRules() {
    RecallData data = read(REPEATED, told());
    assertThat(data.score(Measure.POSITION_CURVE).values()).containsExactly(1, 1, 0, 1);
    assertThat(data.score(DetailMeasure.POSITION_CURVE_BY_NAME).values())
        .containsExactly(1, 1, 1, 1);
    var serial = told().studyColumns("1").responseColumns("2").task(Task.SERIAL);
    assertThat(responses(read("shown,typed\nabac,abac\nabac,aabc\n", serial)))
        .containsExactly(new int[] {0, 1, 2, 3}, new int[] {0, 2, 1, 3});
    var second =
        RecallData.of(Task.FREE, List.of(Trial.of(3, 2).withItems(List.of("a", "b", "a"))));
    assertThat(saved(second).hash()).isEqualTo(second.hash());
  }

  @Test
  void lagsAreNotBridgedAcrossAnOmissionUnlessReadAsFreeRecall() {
    String text = "r1,r2,r3,r4\n1,0,3,4\n";
    assertThat(read(text, told()).score(Measure.LAG_CRP).at(2).count()).isZero();
    assertThat(read(text, told().task(Task.FREE).length(4)).score(Measure.LAG_CRP).at(2).count())
        .isEqualTo(1);
  }

  @Test
  void theMergedTableKeepsIntrusionsAndRepeats() {
    RecallData data =
        read(
            """
            subject,list,item,input,output,study,recall,repeat,intrusion
            1,1,oak,1.0,2.0,True,True,0,False
            1,1,oak,1.0,4.0,False,True,1,False
            1,1,elm,2.0,,True,False,0,False
            1,1,ash,3.0,1.0,True,True,0,False
            1,1,fir,,3.0,False,True,0,True
            """,
            told());
    assertThat(responses(data)).containsExactly(new int[] {2, 0, X, 0});
    assertThat(data.trials().get(0).recalledItems()).containsExactly("ash", "oak", "fir", "oak");
  }

  @Test
  void aTimeOnStudyRowsIsNotALatency() {
    String text =
        "subject,list,trial_type,position,item,rt\n1,1,study,1,a,%s\n1,1,recall,1,a,1.5\n";
    assertThat(read(text.formatted(""), told()).score(DetailMeasure.LATENCY).value())
        .isEqualTo(1.5);
    assertThat(read(text.formatted("1.5"), told()).supports(DetailMeasure.LATENCY)).isFalse();
    assertThat(
            read(text.formatted("1.5"), told().timeColumns("rt")).supports(DetailMeasure.LATENCY))
        .isTrue();
  }

  @Test
  void timesThatCouldBeSecondsOrThousandsAreLeftOut() {
    String text =
        "subject,list,trial_type,position,item,rt\n1,1,study,1,a,\n1,1,study,2,b,\n1,1,recall,1,a,1.234\n1,1,recall,2,b,%s\n";
    assertThat(read(text.formatted("2.345"), told()).score(DetailMeasure.LATENCY).values())
        .containsExactly(1.234, 2.345);
    RecallData coded = read(text.formatted("999"), told());
    assertThat(coded.supports(DetailMeasure.LATENCY)).isFalse();
    assertThat(coded.notes()).anyMatch(note -> note.contains("decimals or thousands"));
  }

  @Test
  void anOpenRangeRunsToTheEndOfEachRow() {
    RecallData data =
        read(
            "7 2 5 4\n7 1 3 5 1 2\n8 1\n",
            told().responseColumns("3-").subjectColumn("1").length(5));
    assertThat(responses(data))
        .containsExactly(new int[] {4, 3}, new int[] {2, 4, 0, 1}, new int[0]);
    assertThat(data.by("subject")).containsOnlyKeys("7", "8");
  }

  @Test
  void outputPositionsAndRowsPerResponseGiveTheSameTrials() {
    String hash = read("4 1\n3 88 4\n4 2 1\n", told().length(4)).hash();
    String outputs = "sp1,sp2,sp3,sp4\n2,0,0,1\n0,0,1,3\n3,2,0,1\n";
    assertThat(read(outputs, told().cells(ResponseCells.OUTPUTS)).hash()).isEqualTo(hash);
    String rows = "1,1,4\n1,2,1\n2,1,3\n2,2,\n2,3,4\n3,1,4\n3,2,2\n3,3,1\n";
    var free = told().length(4).task(Task.FREE);
    assertThat(read("list,output,serpos\n" + rows, free).hash()).isEqualTo(hash);
    assertThat(read("list,position,response\n" + rows, free.cells(ResponseCells.POSITIONS)).hash())
        .isEqualTo(hash);
  }

  @Test
  void shorterListsAreNotTakenForOmissions() {
    assertThatThrownBy(() -> read("r1,r2,r3,r4\n" + "1,2,3,4\n1,3,2,\n".repeat(10), told()))
        .hasMessageContaining("several lengths");
  }

  @Test
  void aFirstResponseThatNeverChangesIsNoLabel() {
    assertThat(responses(read("3 1 2\n".repeat(30), told().length(3))))
        .hasSize(30)
        .containsOnly(new int[] {2, 0, 1});
  }

  @Test
  void linesAreCountedThroughBlanksAndQuotes() {
    assertThatThrownBy(() -> read("note,r1,r2\n\n\"a\nb\",1,2\n\n\"c\nd\",1,x\n", told()))
        .hasMessageContaining("line 6: 'x'");
  }

  @Test
  void joinedSubjectsStayApart() {
    assertThat(read("g,s,r1,r2\n0,16,1,2\n1,6,1,2\n", told().subjectColumn("g,s")).by("subject"))
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1 2 3/0 2 1 3/1 0 2 3/0 1 2 3          | --responses 1-4 --cells positions0
          c1,c2,c3/1,1,0/1,0,1                     | --responses c1-c3 --cells scores
          a1,a2,a3,b1,b2,b3/B,C,D,B,C,D/F,G,H,F,H,G/J,K,L,J,K,L | --study a1-a3 --responses b1-b3, or --study b1-b3
          a1,a2,a3,b1,b2,b3/1,2,3,1,2,3/1,2,3,1,3,2 | --responses a1-a3 or --responses b1-b3
          p1,p2,p3,p4/2,0,0,1/0,0,1,2/3,2,0,1      | --cells outputs
          oak elm ash/fir yew box                  | --study and --responses
          1 1 1 2 3/1 1 1 2 3/1 2 1 3 2/1 2 1 2 3/2 3 1 2 3/2 3 1 2 3/2 4 2 1 3/2 4 1 2 3 | --subject 1 or --subject 2
          """)
  void anUnclearFileIsRefusedWithItsOptions(String rows, String options) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n'), told()))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining(options);
  }

  private RecallData saved(RecallData data) {
    data.saveCsv(folder.resolve("saved.csv"));
    return RecallData.read(folder.resolve("saved.csv"));
  }

  private static RecallReader.Builder told() {
    return RecallReader.builder();
  }

  private static RecallData read(String text, RecallReader.Builder options) {
    return options.build().read(new ByteArrayInputStream(text.getBytes(UTF_8)), "the file");
  }

  private static List<int[]> responses(RecallData data) {
    return data.trials().stream().map(Trial::responses).toList();
  }
}
