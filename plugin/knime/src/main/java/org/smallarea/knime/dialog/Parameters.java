package org.smallarea.knime.dialog;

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
  private boolean guessing;

  protected Parameters(NodeSpec spec) {
    this.spec = spec;
  }

  /** Passes on the value of every field. */
  protected abstract void collect(FieldValues values);

  /** Whether the columns are a guess that the user has not applied in the dialog. */
  public abstract boolean isGuess();

  /** Sets the fields that are guessed, and marks them as such. */
  protected abstract void choose(GuessedColumns columns);

  /**
   * KNIME makes parameters from the input only for a node that has none yet. Those that are changed
   * in the dialog, or loaded with a workflow, are a new object, which never guesses.
   */
  protected final void startGuessing(NodeParametersInput input) {
    guessing = true;
    guess(ColumnChoices.inputs(spec, input));
  }

  protected static boolean isConnected(NodeParametersInput input, int port) {
    return input.getInPortSpecs()[port] instanceof DataTableSpec;
  }

  /** Proposes columns anew, since ports are connected one at a time, unless the user has chosen. */
  public final void guess(InputSpecs inputs) {
    if (guessing) {
      choose(
          new GuessedColumns(
              Guesses.propose(Settings.recommended(spec), inputs.schemas(), inputs.known())
                  .settings()));
    }
  }

  public final Settings settings(InputSpecs inputs) {
    FieldValues values = new FieldValues(spec);
    collect(values);
    return values.settings(inputs);
  }
}
