package org.smallarea.knime.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.smallarea.knime.table.InputSpecs;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.NodeSpec;

/** The columns that one chooser of a dialog offers. */
public abstract class ColumnChoices implements ColumnChoicesProvider {
  private final NodeSpec spec;
  private final ColumnChooser<?> chooser;
  private final List<Class<? extends ParameterReference<String>>> rivals;
  private final List<Supplier<String>> taken = new ArrayList<>();

  /**
   * @param rivals the fields whose columns are not offered, such as the response to covariates
   */
  protected ColumnChoices(
      NodeSpec spec, String key, List<Class<? extends ParameterReference<String>>> rivals) {
    this.spec = spec;
    this.chooser = (ColumnChooser<?>) spec.option(key).orElseThrow();
    this.rivals = rivals;
  }

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    rivals.forEach(field -> taken.add(initializer.computeFromValueSupplier(field)));
  }

  @Override
  public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
    return offered(chooser, inputs(spec, input), taken.stream().map(Supplier::get).toList());
  }

  @Override
  public List<TypedStringChoice> computeState(NodeParametersInput input) {
    List<TypedStringChoice> choices = new ArrayList<>();
    if (chooser instanceof ColumnOption column && !column.required()) {
      choices.add(new TypedStringChoice("", "None", null));
    }
    columnChoices(input).forEach(column -> choices.add(TypedStringChoice.fromColSpec(column)));
    return choices;
  }

  static InputSpecs inputs(NodeSpec spec, NodeParametersInput input) {
    return InputSpecs.of(spec, input.getInPortSpecs());
  }

  static List<DataColumnSpec> offered(
      ColumnChooser<?> chooser, InputSpecs inputs, List<String> taken) {
    return inputs.offered(chooser).stream()
        .filter(column -> !taken.contains(column.getName()))
        .toList();
  }

  /** With the chosen columns that are no longer offered, so that the node refuses them by name. */
  static List<String> selected(ColumnFilter filter, List<DataColumnSpec> offered) {
    return Stream.of(filter.filter(offered), filter.getMissingSelected(offered))
        .flatMap(Arrays::stream)
        .toList();
  }
}
