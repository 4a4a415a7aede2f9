package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.few;
import static org.smallarea.nodes.spec.Phrases.grouped;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.arealevel.AreaDesign;
import org.smallarea.math.arealevel.Moments;
import org.smallarea.math.arealevel.RedundantTerms;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.sparse.SparseRows;
import org.smallarea.nodes.areas.RegressionTerms;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/**
 * The regression terms of some covariates: the intercept, the numeric ones, and then the levels
 * that the fitted domains have, but for each category's first.
 *
 * @param covariateOfTerm a position in the list of covariates; -1 for the intercept
 * @param design a row per domain
 */
public record ModelTerms(List<String> names, int[] covariateOfTerm, AreaDesign design) {

  /** All the terms, redundant ones included. */
  public static ModelTerms candidates(List<Covariate> covariates, int domains, int[] fitted) {
    List<String> names = new ArrayList<>(List.of(RegressionTerms.INTERCEPT));
    IntStream.Builder owners = IntStream.builder().add(-1);
    List<double[]> numeric = new ArrayList<>();
    for (int c = 0; c < covariates.size(); c++) {
      if (covariates.get(c) instanceof Covariate.Numeric covariate) {
        names.add(covariate.column());
        owners.add(c);
        numeric.add(covariate.values());
      }
    }
    SparseRows shares = SparseRows.none(domains);
    for (int c = 0; c < covariates.size(); c++) {
      if (covariates.get(c) instanceof Covariate.Shares category) {
        int[] present = category.levelsIn(fitted).stream().toArray();
        // A single level goes by the column's name, for the warning about constant covariates.
        int[] levels = Arrays.copyOfRange(present, present.length == 1 ? 0 : 1, present.length);
        for (int level : levels) {
          names.add(
              category.column() + (present.length == 1 ? "" : "=" + category.levels().get(level)));
          owners.add(c);
        }
        shares = shares.beside(category.shares().keep(levels));
      }
    }
    requireRoom(names.size(), numeric.size() + 1, domains, covariates);
    return new ModelTerms(
        names, owners.build().toArray(), AreaDesign.withIntercept(numeric, shares));
  }

  /** Drops constant and collinear terms with a warning, and refuses a level that is not fitted. */
  public static ModelTerms of(
      NodeRun run, List<Covariate> covariates, int domains, int[] fitted, int[] predicted) {
    for (Covariate covariate : covariates) {
      if (covariate instanceof Covariate.Shares category) {
        requireFitted(category, fitted, predicted);
      }
    }
    ModelTerms all = candidates(covariates, domains, fitted);
    int[] kept = RedundantTerms.complement(all.design.take(fitted), run.context().silent());
    RegressionTerms.warnOfDropped(
        run,
        IntStream.range(0, all.names.size())
            .filter(term -> Arrays.binarySearch(kept, term) < 0)
            .mapToObj(all.names::get)
            .toList());
    return new ModelTerms(
        Arrays.stream(kept).mapToObj(all.names::get).toList(),
        Vectors.take(all.covariateOfTerm, kept),
        all.design.keep(kept));
  }

  private static void requireFitted(Covariate.Shares category, int[] fitted, int[] predicted) {
    BitSet unseen = category.levelsIn(predicted);
    unseen.andNot(category.levelsIn(fitted));
    if (!unseen.isEmpty()) {
      throw new InputException(
          """
          No area with a usable direct estimate has %s in %s. A level's effect cannot be estimated \
          without one: merge it with another level, or leave out the covariate.\
          """
              .formatted(
                  few(unseen.stream().mapToObj(category.levels()::get).toList()),
                  quoted(category.column())));
    }
  }

  private static void requireRoom(int terms, int dense, int domains, List<Covariate> covariates) {
    String advice =
        "Choose fewer covariates"
            + covariates.stream()
                .filter(Covariate.Shares.class::isInstance)
                .map(Covariate.Shares.class::cast)
                .max(Comparator.comparingInt(category -> category.levels().size()))
                .map(
                    largest ->
                        ", or merge levels: %s has %s"
                            .formatted(quoted(largest.column()), grouped(largest.levels().size())))
                .orElse("");
    if (terms > Limits.MOST_TERMS) {
      throw new InputException(
          "The model would have %s terms, and the limit is %s. %s."
              .formatted(grouped(terms), grouped(Limits.MOST_TERMS), advice));
    }
    // Copies of the dense columns, and the matrices of the search.
    Limits.requireMemory(
        (6.0 * dense * domains + 8.0 * terms * terms) * Double.BYTES,
        "A model of %s on %s".formatted(counted(terms, "term"), counted(domains, "area")),
        advice);
  }

  /** A row for each term. */
  public Parameters coefficients(Moments moments) {
    Parameters parameters = new Parameters();
    for (int j = 0; j < names.size(); j++) {
      parameters.coefficient(names.get(j), moments.means()[j], moments.standardDeviation(j));
    }
    return parameters;
  }
}
