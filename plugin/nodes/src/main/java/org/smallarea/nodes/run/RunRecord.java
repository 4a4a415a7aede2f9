package org.smallarea.nodes.run;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.view.Provenance;
import org.smallarea.nodes.view.Provenance.Fact;

/** Writes a report's part "How this was made". */
final class RunRecord {
  private static final String PRODUCT = "Small Area Estimation for KNIME";

  /** A reference's first author and its year. */
  private static final Pattern AUTHOR_AND_YEAR = Pattern.compile("([^,(]+?)[,(].*?(\\d{4})");

  private RunRecord() {}

  /** The record, with the node's own sentences on its method. */
  static Provenance of(NodeRun run, String methods) {
    Configuration configuration = run.configuration();
    NodeSpec spec = configuration.spec();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Product", PRODUCT + " " + RunFacts.VERSION));
    facts.add(new Fact("Node", spec.name() + " (" + spec.id() + ")"));
    RunFacts.confidenceLevel(configuration)
        .ifPresent(level -> facts.add(new Fact("Confidence level", level)));
    return new Provenance(
        "%s The results were computed with the %s node of %s, version %s."
            .formatted(
                methods.isEmpty() ? spec.summary() : methods,
                spec.name(),
                PRODUCT,
                RunFacts.VERSION),
        spec.references().stream()
            .filter(reference -> methods.isEmpty() || isCited(reference, methods))
            .toList(),
        facts,
        spec.inputs().stream().filter(run::has).map(port -> input(run, port)).toList(),
        spec.options().stream()
            .filter(configuration.settings()::applies)
            .map(option -> option(configuration, option))
            .toList());
  }

  /** Whether its first author is followed by its year, as in "Fay and Herriot (1979)". */
  private static boolean isCited(String reference, String paragraph) {
    Matcher parts = AUTHOR_AND_YEAR.matcher(reference);
    return parts.lookingAt()
        && Pattern.compile(Pattern.quote(parts.group(1).strip()) + "[^;)]{0,70}?" + parts.group(2))
            .matcher(paragraph)
            .find();
  }

  private static Fact input(NodeRun run, InputPort port) {
    List<String> lines = new ArrayList<>();
    for (Origin origin : run.origins(port)) {
      lines.add("File: " + origin.fileName());
      lines.add("SHA-256: " + origin.sha256());
    }
    lines.add("Rows read: " + Phrases.grouped(run.rows(port)));
    lines.add("Columns used: " + String.join(", ", run.configuration().columnsToRead(port)));
    return new Fact(port.title() + " (" + port.name() + ")", String.join("\n", lines));
  }

  private static Fact option(Configuration configuration, Option<?> option) {
    String value = configuration.settings().text(option);
    if (option instanceof ChoiceOption<?> choice) {
      value = configuration.get(choice).title() + " (" + value + ")";
    } else if (option instanceof ColumnsOption columns) {
      value = String.join(", ", configuration.columns(columns));
    }
    return new Fact(
        option.about().title() + " (" + option.key() + ")", value.isEmpty() ? "(not set)" : value);
  }
}
