package org.smallarea.knime.dialog;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;

/**
 * Says, under a number field, that its value is out of range. KNIME's own bounds would replace the
 * value instead: a confidence level typed as 95 would become 0.9.
 */
public abstract class NumberProblem implements StateProvider<Optional<TextMessage.Message>> {
  private final NodeSpec spec;
  private final Watched number;
  private @Nullable Supplier<Object> value;

  protected NumberProblem(NodeSpec spec, Watched number) {
    this.spec = spec;
    this.number = number;
  }

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    value = number.supplier(initializer);
  }

  @Override
  public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
    try {
      check(
          spec.option(number.key()).orElseThrow(),
          FieldValues.text(Objects.requireNonNull(value).get()));
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(
          new TextMessage.Message(
              "The node cannot run with this value",
              String.valueOf(e.getMessage()),
              TextMessage.MessageType.ERROR));
    }
  }

  private static <T> void check(Option<T> option, String text) {
    option.check(option.parse(text));
  }
}
