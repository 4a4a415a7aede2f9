package org.smallarea.knime.dialog;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.smallarea.knime.table.InputSpecs;
import org.smallarea.nodes.spec.Guesses;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Settings;

/**
 * A node's options as KNIME holds them. A generated subclass has a field for each, which KNIME
 * shows, saves and lets a flow variable set. It passes over the private fields here.
 */
public abstract class Parameters implements NodeParameters {
  private final NodeSpec spec;
  private Optional<String> guessWarning = Optional.empty();

  protected Parameters(NodeSpec spec) {
    this.spec = spec;
  }

  /** Passes on the value of every field. */
  protected abstract void collect(FieldValues values);

  /** Sets the fields that name columns. */
  protected abstract void choose(GuessedColumns columns);

  /** Proposes columns. KNIME makes parameters from the input only for a node that has none yet. */
  protected final void guess(NodeParametersInput input) {
    Guesses guesses =
        Guesses.propose(Settings.defaults(spec), ColumnChoices.inputs(spec, input).schemas());
    choose(new GuessedColumns(guesses.settings()));
    guessWarning = guesses.warning();
  }

  protected static boolean isConnected(NodeParametersInput input, int port) {
    return input.getInPortSpecs()[port] instanceof DataTableSpec;
  }

  public final Settings settings(InputSpecs inputs) {
    FieldValues values = new FieldValues(spec);
    collect(values);
    return values.settings(inputs);
  }

  /** Present until the guessed columns have been applied or saved, which makes them a choice. */
  public final Optional<String> guessWarning() {
    return guessWarning;
  }
}
