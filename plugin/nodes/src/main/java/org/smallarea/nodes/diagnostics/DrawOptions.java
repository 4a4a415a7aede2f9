package org.smallarea.nodes.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.smallarea.nodes.input.SamplerColumns;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;

/** The input, options and output that the three diagnostics share. */
final class DrawOptions {
  static final InputPort DRAWS =
      InputPort.of(
              "draws",
              "Draws",
              """
              A row per draw and a column per parameter, from the Multinomial-Dirichlet Estimator, \
              Stan, JAGS or any other sampler. The long form, with a row per draw and parameter, \
              works too. Chains may differ in length. Rows are taken in the order of a column \
              named iteration or draw, if there is one.\
              """)
          .readingAllColumns();

  static final ColumnsOption PARAMETERS =
      ColumnsOption.of(
          About.of(
              Section.DATA,
              "parameters",
              "Parameter columns (all, if none is chosen)",
              """
              The columns to check. With none chosen, all numeric ones are, except those that \
              number the chains and the draws, and Stan's own records such as stepsize__ (lp__ \
              is checked).\
              """),
          ColumnKind.NUMERIC,
          ColumnSource.in(DRAWS));

  static final ColumnOption CHAIN =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "chain",
                  "Chain column",
                  """
                  Which chain each draw belongs to. If unset, a column named chain, .chain or \
                  chain__ is used; without one, all rows are one chain.\
                  """),
              ColumnKind.LABEL,
              ColumnSource.in(DRAWS))
          .asOptional();

  static final ColumnsOption NAMES =
      ColumnsOption.of(
          About.of(
              Section.ADVANCED,
              "parameter-names",
              "Columns that name the parameter",
              """
              For draws in long form: the columns that say which parameter a row belongs to. With \
              none chosen, the columns of text are used if the table is clearly in that form.\
              """),
          ColumnKind.LABEL,
          ColumnSource.in(DRAWS));

  static final IntegerOption BURN_IN =
      new IntegerOption(
          About.of(
              Section.DATA,
              "burn-in",
              "Draws to discard",
              """
              How many draws to leave out at the start of each chain. A warm-up that Stan has \
              saved is always left out, and counts towards this number.\
              """),
          0,
          0,
          Integer.MAX_VALUE);

  static final IntegerOption THIN =
      new IntegerOption(
          About.of(
              Section.DATA,
              "thin",
              "Thinning interval",
              "1 keeps every draw after the discarded ones, 2 every second, and so on."),
          1,
          1,
          Integer.MAX_VALUE);

  static final String VEHTARI =
      """
      Vehtari, A., Gelman, A., Simpson, D., Carpenter, B. and Bürkner, P.-C. (2021). \
      Rank-normalization, folding, and localization: an improved R-hat for assessing convergence \
      of MCMC. Bayesian Analysis 16, 667-718.\
      """;

  static final String DEFECTS =
      """
      A parameter whose chains are too short, constant, stuck or have missing draws does not \
      stop the node: it gets ok = false and a note. Filter on ok to stop a scheduled workflow \
      before it publishes.\
      """;

  private static final Set<String> BOOKKEEPING = Set.of("chain", "iteration", "iter", "warmup");

  private DrawOptions() {}

  /** A declaration with the shared port and options. */
  static NodeSpec.Builder node(String id, String name) {
    return NodeSpec.builder(id, name, NodeSpec.Role.DIAGNOSTIC)
        .inputs(DRAWS)
        .options(PARAMETERS, CHAIN, NAMES, BURN_IN, THIN, SharedOptions.MISSING)
        .distinct(PARAMETERS, CHAIN, NAMES);
  }

  /**
   * The {@code diagnostics} port, with a node's own columns between the parameter and its verdict.
   */
  static OutputPort port(String description, String okWhen, OutputColumn... own) {
    List<OutputColumn> columns = new ArrayList<>();
    columns.add(OutputColumn.text("parameter", "The parameter's column."));
    columns.addAll(List.of(own));
    columns.add(OutputColumn.flag("ok", okWhen));
    columns.add(OutputColumn.text("note", "Why a value is missing or needs care."));
    return OutputPort.of("diagnostics", "Diagnostics", description, columns);
  }

  /** Refuses a table with nothing to check. */
  static void check(Configuration configuration) {
    if (parameters(configuration).isEmpty()) {
      throw nothingToCheck(configuration);
    }
  }

  static InputException nothingToCheck(Configuration configuration) {
    List<String> text = candidates(configuration, ColumnType.TEXT::equals);
    return new InputException(
        "There is no numeric column to check in %s. It needs a column of numbers for each parameter.%s"
            .formatted(
                DRAWS.phrase(),
                text.isEmpty() ? "" : " There is text in " + Phrases.few(text) + "."));
  }

  static List<String> parameters(Configuration configuration) {
    List<String> chosen = configuration.columns(PARAMETERS);
    return chosen.isEmpty() ? candidates(configuration, ColumnType::isNumeric) : chosen;
  }

  /** The columns of these types that are not a sampler's bookkeeping. */
  static List<String> candidates(Configuration configuration, Predicate<ColumnType> types) {
    Optional<String> chain = chain(configuration);
    return fields(configuration)
        .filter(field -> types.test(field.type()))
        .map(Schema.Field::name)
        .filter(name -> !isBookkeeping(name) && !chain.equals(Optional.of(name)))
        .filter(name -> !configuration.get(NAMES).contains(name))
        .toList();
  }

  static Optional<String> chain(Configuration configuration) {
    return configuration.get(CHAIN).or(() -> named(configuration, "chain", ColumnKind.LABEL));
  }

  static ColumnType chainType(Configuration configuration) {
    return chain(configuration)
        .flatMap(configuration.schema(DRAWS).orElseThrow()::typeOf)
        .orElse(ColumnType.LONG);
  }

  static Optional<String> iteration(Configuration configuration) {
    return named(configuration, "iteration", ColumnKind.NUMERIC)
        .or(() -> named(configuration, "iter", ColumnKind.NUMERIC));
  }

  private static Optional<String> named(Configuration configuration, String word, ColumnKind kind) {
    return fields(configuration)
        .filter(
            field -> kind.accepts(field.type()) && SamplerColumns.bare(field.name()).equals(word))
        .map(Schema.Field::name)
        .findFirst();
  }

  private static boolean isBookkeeping(String name) {
    return BOOKKEEPING.contains(SamplerColumns.bare(name))
        || name.equals(".draw")
        || (name.endsWith("__") && !name.equals("lp__"));
  }

  private static Stream<Schema.Field> fields(Configuration configuration) {
    return configuration.schema(DRAWS).orElseThrow().fields().stream();
  }
}
