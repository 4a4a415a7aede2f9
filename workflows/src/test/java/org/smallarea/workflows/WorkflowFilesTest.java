package org.smallarea.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** What can be checked without KNIME. That KNIME loads these files is the test workflows' job. */
class WorkflowFilesTest {
  private static final String ESTIMATOR = "Direct Estimator (#2)/settings.xml";

  @TempDir Path directory;
  private Path survey;
  private Workflow workflow;
  private PlacedNode reader;
  private PlacedNode direct;

  @BeforeEach
  void putTogether() throws IOException {
    survey =
        Files.writeString(directory.resolve("survey.csv"), "code,y,w\n01001,1,2.5\n01003,,3\n");
    workflow = new Workflow("Counties", "<p>Means</p>");
    reader = workflow.add(BaseNodes.csvReader(workflow.carry(survey)), 0, 0);
    WorkflowNode estimator =
        SmallAreaNodes.of("direct", Map.of("area", "code", "response", "y", "confidence", "0.9"))
            .labelled("a\n<b> 5%% & c")
            .controlledBy("level", "confidence");
    direct = workflow.add(estimator, 1, 0);
    workflow.variable("level", 0.8);
    workflow.connect(reader.output(), direct.input("population"));
  }

  @Test
  void nodesNameTheirFactoryAndTheFeatureToInstall() throws Exception {
    Path file = WorkflowFiles.writeFolder(workflow, directory).resolve(ESTIMATOR);

    assertThat(value(file, "factory")).isEqualTo("org.smallarea.knime.nodes.DirectNodeFactory");
    assertThat(value(file, "node-feature-symbolic-name"))
        .isEqualTo("org.smallarea.feature.feature.group");
  }

  @Test
  void optionsAreWrittenWithTheirDefaultsAndVariables() throws Exception {
    Path file = WorkflowFiles.writeFolder(workflow, directory).resolve(ESTIMATOR);

    assertThat(value(file, "model", "confidence")).isEqualTo("0.9");
    assertThat(value(file, "model", "missing")).isEqualTo("skip");
    assertThat(value(file, "variables", "tree", "confidence", "used_variable")).isEqualTo("level");
  }

  @Test
  void textIsEncodedAsKnimeDecodesIt() throws Exception {
    Path file = WorkflowFiles.writeFolder(workflow, directory).resolve(ESTIMATOR);

    assertThat(value(file, "nodeAnnotation", "text")).isEqualTo("a%%00010<b> 5%%00037% & c");
  }

  @Test
  void portsAreCountedFromOneAndANodeBehindAReaderWaitsForItsColumns() throws Exception {
    Path folder = WorkflowFiles.writeFolder(workflow, directory);

    assertThat(value(folder.resolve("workflow.knime"), "connections", "connection_1", "destPort"))
        .isEqualTo("2");
    assertThat(value(folder.resolve("CSV Reader (#1)/settings.xml"), "state"))
        .isEqualTo("CONFIGURED");
    assertThat(value(folder.resolve(ESTIMATOR), "state")).isEqualTo("IDLE");
  }

  @Test
  void aNodeBehindAReaderThatKnowsItsColumnsIsConfigured() throws Exception {
    PlacedNode knowing =
        workflow.add(BaseNodes.csvReader("survey.csv", TypedTable.read(survey)), 0, 1);
    workflow.connect(knowing.output(), workflow.add(direct.node(), 1, 1).input());
    Path folder = WorkflowFiles.writeFolder(workflow, directory);

    assertThat(value(folder.resolve("Direct Estimator (#4)/settings.xml"), "state"))
        .isEqualTo("CONFIGURED");
  }

  @Test
  void aPreviewBreaksLinesBetweenWordsAndLosesNone() {
    List<TextLine> lines =
        TextLine.ofHtml("<h5>Read</h5><p>A <em>row</em> per unabbreviated county</p>", 65);

    assertThat(lines)
        .extracting(TextLine::text)
        .containsExactly("Read", "A row per", "unabbreviated", "county");
    assertThat(lines).extracting(TextLine::baseline).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void anArchiveCarriesTheDataAndIsReproducible() throws IOException {
    Path first = WorkflowFiles.writeArchive(workflow, directory.resolve("first"));

    try (ZipFile zip = new ZipFile(first.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains("Counties/workflow.knime", "Counties/data/survey.csv", "Counties/" + ESTIMATOR);
    }
    assertThat(first)
        .hasSameBinaryContentAs(WorkflowFiles.writeArchive(workflow, directory.resolve("second")));
  }

  @Test
  void codesWithLeadingZerosStayText() throws IOException {
    List<TypedTable.Column> columns = TypedTable.read(survey).columns();

    assertThat(columns)
        .extracting(TypedTable.Column::type)
        .containsExactly(CellType.TEXT, CellType.INTEGER, CellType.DOUBLE);
  }

  @Test
  void mistakesAreRefusedWhereTheyAreMade() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SmallAreaNodes.of("direct", Map.of("aera", "code")))
        .withMessageContaining("aera");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> direct.node().controlledBy("level", "confidense"))
        .withMessageContaining("confidense");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> direct.input("census"))
        .withMessageContaining("census");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> workflow.connect(reader.output(), direct.input("population")))
        .withMessageContaining("already connected");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> workflow.add(reader.node(), 0.5, 0))
        .withMessageContaining("overlap");
  }

  private static String value(Path file, String... keys) throws XPathExpressionException {
    String path = "/*/*[@key='" + String.join("']/*[@key='", keys) + "']/@value";
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(path, new InputSource(file.toUri().toString()));
  }
}
