package org.smallarea.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Runs the commonest commands, so that the launcher can archive the classes that they load. */
public final class TrialRuns {
  private static final String SCHOOLS = " --sample apistrat.csv --area cname --response ";
  private static final String COUNTIES = " --population api_counties.csv --count N --numeric meals";

  private static final List<String> COMMANDS =
      List.of(
          "direct" + SCHOOLS + "api00 --weight pw --stratum stype --interval small-sample",
          "fay-herriot --sample estimates.csv --area area --response estimate --se se",
          "hglm" + SCHOOLS + "met_target --numeric meals,ell --categorical stype",
          "hglm" + SCHOOLS + "met_target --method bayes" + COUNTIES,
          "nested-error" + SCHOOLS + "api00" + COUNTIES,
          "gp-binomial" + SCHOOLS + "met_target --categorical stype",
          "ess --draws apistrat.csv --parameters api00,api99");

  private TrialRuns() {}

  /** Takes a folder for the inputs and results. */
  public static void main(String[] arguments) throws IOException {
    System.exit(failures(Path.of(arguments[0])).size());
  }

  /** The commands that did not succeed. */
  static List<String> failures(Path folder) throws IOException {
    for (String name : List.of("apistrat.csv", "api_counties.csv")) {
      try (InputStream bytes = TrialRuns.class.getResourceAsStream("/examples/data/" + name)) {
        Files.copy(Objects.requireNonNull(bytes, name), folder.resolve(name));
      }
    }
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
    List<String> failures = new ArrayList<>();
    for (String command : COMMANDS) {
      List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
      words.replaceAll(word -> word.endsWith(".csv") ? folder.resolve(word).toString() : word);
      // The second command reads what the first has written.
      Path out = command.equals(COMMANDS.get(0)) ? folder : folder.resolve("out");
      words.addAll(List.of("--out", out.toString()));
      if (Main.run(words.toArray(String[]::new), terminal) != 0) {
        failures.add(command);
      }
    }
    return failures;
  }
}
