package org.smallarea.nodes.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything that a user can know of a node without running it. All text is plain.
 *
 * @param id the command's name; it never changes once released
 * @param description paragraphs on the method and its limits
 * @param optionalOutput a last table that is off unless the user asks for it, which is the only
 *     kind that a released node may gain
 * @param view what the node's view shows; empty if it has none
 * @param distinct options of which no two may name the same column
 * @param dialog how some options go together in a dialog
 */
public record NodeSpec(
    String id,
    String name,
    Role role,
    String summary,
    List<String> description,
    List<String> references,
    List<String> keywords,
    List<InputPort> inputs,
    List<Option<?>> options,
    List<OutputPort> outputs,
    Optional<OutputPort> optionalOutput,
    Optional<ImagePort> image,
    Optional<String> view,
    List<ColumnChooser<?>> distinct,
    List<DialogRule> dialog) {

  /** What a node is for, which decides its colour in KNIME and its place in lists. */
  public enum Role {
    ESTIMATOR,
    DIAGNOSTIC,
    FINISHING
  }

  public NodeSpec {
    if (options.stream().map(Option::key).distinct().count() < options.size()) {
      throw new IllegalArgumentException(id + " declares an option twice");
    }
  }

  public static Builder builder(String id, String name, Role role) {
    return new Builder(id, name, role);
  }

  public Optional<Option<?>> option(String key) {
    return options.stream().filter(option -> option.key().equals(key)).findFirst();
  }

  public Optional<InputPort> input(String portName) {
    return inputs.stream().filter(port -> port.name().equals(portName)).findFirst();
  }

  /** The fixed table outputs, then the optional one. */
  public List<OutputPort> allOutputs() {
    return Stream.concat(outputs.stream(), optionalOutput.stream()).toList();
  }

  /** The options that name columns. */
  public List<ColumnChooser<?>> choosers() {
    List<ColumnChooser<?>> choosers = new ArrayList<>();
    for (Option<?> option : options) {
      if (option instanceof ColumnChooser<?> chooser) {
        choosers.add(chooser);
      }
    }
    return choosers;
  }

  /** The options that name a response, of which one value may count as yes. */
  public List<ColumnChooser<?>> responses() {
    return choosers().stream().filter(chooser -> chooser.kind() == ColumnKind.RESPONSE).toList();
  }

  /** The rule by which a choice follows the response column, if there is one. */
  public Optional<DialogRule.KindOfResponse<?>> kindOfResponse() {
    return dialog.stream()
        .filter(DialogRule.KindOfResponse.class::isInstance)
        .<DialogRule.KindOfResponse<?>>map(rule -> (DialogRule.KindOfResponse<?>) rule)
        .findFirst();
  }

  /**
   * The single columns that a list may not hold, and that a dialog therefore does not offer it.
   * Options that can be hidden are left out: their stale value would drop a column unseen.
   */
  public List<ColumnOption> rivalsOf(ColumnsOption list) {
    List<String> keys = distinct.stream().map(Option::key).toList();
    return options.stream()
        .filter(option -> keys.contains(list.key()) && keys.contains(option.key()))
        .filter(option -> option.about().shownWhen().equals(Condition.always()))
        .filter(ColumnOption.class::isInstance)
        .map(ColumnOption.class::cast)
        .toList();
  }

  /** The columns that these settings read from a port, in the order of their options. */
  public List<ColumnUse> columnUses(InputPort port, Settings settings) {
    List<ColumnUse> uses = new ArrayList<>(input(port.name()).orElseThrow().fixedColumns());
    for (ColumnChooser<?> chooser : choosers()) {
      if (chooser.source().ports().contains(port)) {
        for (String column : chooser.chosen(settings)) {
          uses.add(new ColumnUse(column, chooser.kind(), chooser.source().inEvery()));
        }
      }
    }
    return uses;
  }

  /** Collects a declaration. */
  public static final class Builder {
    private final String id;
    private final String name;
    private final Role role;
    private String summary = "";
    private List<String> description = List.of();
    private List<String> references = List.of();
    private List<String> keywords = List.of();
    private List<InputPort> inputs = List.of();
    private final List<Option<?>> options = new ArrayList<>();
    private List<OutputPort> outputs = List.of();
    private Optional<OutputPort> optionalOutput = Optional.empty();
    private Optional<ImagePort> image = Optional.empty();
    private Optional<String> view = Optional.empty();
    private List<ColumnChooser<?>> distinct = List.of();
    private final List<DialogRule> dialog = new ArrayList<>();

    private Builder(String id, String name, Role role) {
      this.id = id;
      this.name = name;
      this.role = role;
    }

    public Builder summary(String sentence) {
      summary = sentence;
      return this;
    }

    public Builder description(String... paragraphs) {
      description = List.of(paragraphs);
      return this;
    }

    public Builder references(String... citations) {
      references = List.of(citations);
      return this;
    }

    public Builder keywords(String... searchTerms) {
      keywords = List.of(searchTerms);
      return this;
    }

    public Builder inputs(InputPort... ports) {
      inputs = List.of(ports);
      return this;
    }

    /** Adds to the options so far. They are shown by section, and within one in this order. */
    public Builder options(Option<?>... more) {
      options.addAll(List.of(more));
      return this;
    }

    public Builder outputs(OutputPort... ports) {
      outputs = List.of(ports);
      return this;
    }

    public Builder optionalOutput(OutputPort port) {
      optionalOutput = Optional.of(port);
      return this;
    }

    public Builder image(ImagePort port) {
      image = Optional.of(port);
      return this;
    }

    public Builder view(String whatItShows) {
      view = Optional.of(whatItShows);
      return this;
    }

    public Builder distinct(ColumnChooser<?>... choosers) {
      distinct = List.of(choosers);
      return this;
    }

    /** Adds to the rules so far. */
    public Builder dialog(DialogRule... rules) {
      dialog.addAll(List.of(rules));
      return this;
    }

    public NodeSpec build() {
      List<Option<?>> bySection = new ArrayList<>(options);
      bySection.add(MissingCodes.OPTION);
      bySection.sort(Comparator.comparing(option -> option.about().section()));
      return new NodeSpec(
          id,
          name,
          role,
          summary,
          description,
          references,
          keywords,
          inputs,
          List.copyOf(bySection),
          outputs,
          optionalOutput,
          image,
          view,
          distinct,
          List.copyOf(dialog));
    }
  }
}
