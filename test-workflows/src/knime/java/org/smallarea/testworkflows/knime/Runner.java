package org.smallarea.testworkflows.knime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.node.KNIMEConstants;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Tally;
import org.smallarea.testworkflows.TestCase;

/** Runs the checks that {@code test-workflows/run} asks for. Its arguments are .knwf files. */
public final class Runner implements IApplication {
  private final Path root = Path.of(System.getProperty("runner.root"));
  private final Path work = Path.of(System.getProperty("runner.work"));
  private final String report = System.getProperty("runner.report");
  private final Pattern only = Pattern.compile(System.getProperty("runner.only", ""));
  private final boolean save = Boolean.getBoolean("runner.save");
  private final boolean smallHeap = Boolean.getBoolean("runner.small-heap");

  @Override
  public Integer start(IApplicationContext context) throws IOException {
    Object arguments = context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<String> archives = List.of((String[]) Objects.requireNonNull(arguments));
    List<Check> checks =
        (archives.isEmpty() ? ownChecks() : archiveChecks(archives))
            .stream()
                .filter(check -> only.matcher(check.name()).find())
                .map(ErrorLog::watching)
                .toList();
    // KNIME prints every node's warnings to standard output, so the report goes elsewhere.
    try (PrintStream out = new PrintStream(new FileOutputStream(report), true, UTF_8)) {
      out.printf(
          "KNIME %s on Java %s, with %d MB%n",
          KNIMEConstants.VERSION, Runtime.version(), Runtime.getRuntime().maxMemory() >> 20);
      Tally tally = Tally.run(checks, work.resolve("checks"), out);
      out.println(tally.closingLine());
      return tally.succeeded() ? 0 : 1;
    }
  }

  @Override
  public void stop() {}

  private List<Check> ownChecks() throws IOException {
    if (smallHeap) {
      return ResourceChecks.inSmallHeap();
    }
    List<TestCase> cases = TestCase.readAll(root);
    SavedWorkflows saved = new SavedWorkflows(root.resolve("test-workflows/saved"));
    if (save) {
      String release = Platform.getBundle("org.smallarea.knime").getVersion().toString();
      return List.of(saved.saving(release, cases, List.of(root, work)));
    }
    List<Check> checks = new ArrayList<>(InstallationChecks.all());
    for (TestCase testCase : cases) {
      checks.add(CaseChecks.of(testCase));
      if (testCase.isMain()) {
        checks.addAll(EditingChecks.of(testCase));
      }
    }
    Function<String, TestCase> named =
        name -> cases.stream().filter(each -> each.name().equals(name)).findAny().orElseThrow();
    TestCase direct = named.apply("direct");
    checks.addAll(DialogChecks.all(named));
    checks.addAll(ViewChecks.all(direct));
    checks.addAll(ResourceChecks.all(named.apply("cancel-multinomial")));
    checks.add(CaseChecks.plantedValue(direct));
    checks.add(ArchiveChecks.fromFileToFile(direct));
    checks.addAll(LargeTableChecks.all());
    checks.addAll(saved.checks(cases));
    checks.addAll(new TemplateChecks(root.resolve("examples/target/templates")).checks());
    return checks;
  }

  private static List<Check> archiveChecks(List<String> archives) {
    return archives.stream().map(Path::of).map(ArchiveChecks::of).toList();
  }
}
