package org.smallarea.nodes.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The values of one node's options. Immutable. Options are found by key, so shared code can ask
 * with a shared option although the node declares its own variant of it.
 */
public final class Settings {
  private final NodeSpec spec;
  private final Map<String, Object> valueOfKey;
  private final Set<InputPort> connected;
  private final boolean givesOptionalOutput;

  private Settings(
      NodeSpec spec,
      Map<String, Object> valueOfKey,
      Set<InputPort> connected,
      boolean givesOptionalOutput) {
    this.spec = spec;
    this.givesOptionalOutput = givesOptionalOutput;
    this.valueOfKey = Map.copyOf(valueOfKey);
    this.connected = Set.copyOf(connected);
  }

  /** Every option at its default, and every port taken as connected. */
  public static Settings defaults(NodeSpec spec) {
    return new Settings(spec, Map.of(), Set.copyOf(spec.inputs()), false);
  }

  /** As {@link #defaults}, but with the values that a new node starts with. */
  public static Settings recommended(NodeSpec spec) {
    Map<String, Object> values = new HashMap<>();
    spec.options().forEach(option -> values.put(option.key(), option.recommended()));
    return new Settings(spec, values, Set.copyOf(spec.inputs()), false);
  }

  public NodeSpec spec() {
    return spec;
  }

  public <T> Settings with(Option<T> option, T value) {
    Map<String, Object> changed = new HashMap<>(valueOfKey);
    changed.put(declared(option).key(), value);
    return new Settings(spec, changed, connected, givesOptionalOutput);
  }

  /** Sets an option from its typed form. */
  public <T> Settings withText(Option<T> option, String text) {
    return with(option, declared(option).parse(text));
  }

  /** These settings when only the given ports have a table. */
  public Settings connecting(Set<InputPort> ports) {
    return new Settings(spec, valueOfKey, ports, givesOptionalOutput);
  }

  /** These settings with the node's optional output, if it has one, switched on or off. */
  public Settings givingOptionalOutput(boolean on) {
    return new Settings(spec, valueOfKey, connected, on && spec.optionalOutput().isPresent());
  }

  public boolean givesOptionalOutput() {
    return givesOptionalOutput;
  }

  /** The options that apply, have a recommended value, and are set to another. */
  public List<Option<?>> againstRecommendation() {
    return spec.options().stream()
        .filter(option -> applies(option) && !option.recommended().equals(option.defaultValue()))
        .filter(option -> !get(option).equals(option.recommended()))
        .toList();
  }

  public boolean isConnected(InputPort port) {
    return connected.contains(port);
  }

  public boolean applies(Option<?> option) {
    return declared(option).about().shownWhen().holds(this);
  }

  /** The value in force: the default where the option does not apply. */
  public <T> T get(Option<T> option) {
    return applies(option) ? stored(option) : declared(option).defaultValue();
  }

  /** The value that was set, whether or not the option applies. */
  @SuppressWarnings("unchecked") // with() stores under each key a value of that option's type
  public <T> T stored(Option<T> option) {
    Object value = valueOfKey.get(option.key());
    return value == null ? declared(option).defaultValue() : (T) value;
  }

  /** The stored value in its typed form. */
  public <T> String text(Option<T> option) {
    return option.format(stored(option));
  }

  @SuppressWarnings("unchecked") // an option's class fixes the type of its value
  private <T> Option<T> declared(Option<T> option) {
    return (Option<T>)
        spec.option(option.key())
            .filter(option.getClass()::isInstance)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(spec.id() + " does not declare " + option.key()));
  }
}
