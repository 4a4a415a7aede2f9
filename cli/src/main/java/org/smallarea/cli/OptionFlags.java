package org.smallarea.cli;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.smallarea.cli.Flags.Values;
import org.smallarea.cli.reference.OptionText;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.ListText;
import org.smallarea.nodes.spec.MissingCodes;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.Settings;

/** The flags for a node's options, and the settings that they give. */
final class OptionFlags {
  private final NodeSpec spec;
  private final Flags flags;

  OptionFlags(NodeSpec spec, Flags flags) {
    this.spec = spec;
    this.flags = flags;
    for (Option<?> option : spec.options()) {
      flags.add(
          option.key(),
          OptionText.valueLabel(option),
          () -> OptionText.help(option),
          isMissingCodes(option) ? Values.REPEATED : Values.ONE);
    }
    spec.optionalOutput()
        .ifPresent(
            port ->
                flags.add(
                    port.name(),
                    "true|false",
                    "Whether to write " + port.name() + ".csv too. Default: false. Needs --out."));
  }

  Settings settings(Set<InputPort> connected) {
    Settings settings = Settings.defaults(spec).connecting(connected);
    for (Option<?> option : spec.options()) {
      List<String> texts = flags.texts(option.key());
      if (!texts.isEmpty()) {
        settings = settings.withText(option, isMissingCodes(option) ? codes(texts) : texts.get(0));
      }
    }
    for (Option<?> option : spec.options()) {
      boolean given = flags.text(option.key()).filter(text -> !text.isBlank()).isPresent();
      if (given && !settings.applies(option)) {
        throw new InputException(
            "--%s applies only when %s. Remove it, or change the other options."
                .formatted(option.key(), option.about().shownWhen().phrase()));
      }
    }
    return settings.givingOptionalOutput(
        spec.optionalOutput().filter(this::isAskedFor).isPresent());
  }

  private static boolean isMissingCodes(Option<?> option) {
    return option.key().equals(MissingCodes.OPTION.key());
  }

  /** The shell has taken the quotation marks off {@code --na ""}. */
  private static String codes(List<String> texts) {
    return texts.stream()
        .map(text -> text.isBlank() ? "\"\"" : text)
        .collect(Collectors.joining("," + MissingCodes.EVERY_COLUMN + "=,"));
  }

  private boolean isAskedFor(OutputPort port) {
    FlagOption flag =
        new FlagOption(About.of(Section.OUTPUT, port.name(), port.title(), ""), false);
    boolean asked = flags.text(port.name()).map(flag::parse).orElse(false);
    if (asked && flags.text("out").isEmpty()) {
      throw new InputException(
          "--%s true writes %<s.csv. Name a folder for it with --out DIR.".formatted(port.name()));
    }
    return asked;
  }

  /** Other settings, if a list was split at a comma that belongs to a column's name. */
  Optional<Settings> withCommasInNames(Settings typed, Predicate<String> isColumn) {
    Optional<Settings> changed = Optional.empty();
    for (Option<?> option : spec.options()) {
      if (option instanceof ColumnsOption list && !typed.get(list).stream().allMatch(isColumn)) {
        List<String> names = ListText.items(flags.text(list.key()).orElse(""), isColumn);
        if (names.stream().allMatch(isColumn)) {
          changed =
              Optional.of(changed.orElse(typed).with(list, names.stream().distinct().toList()));
        }
      }
    }
    return changed;
  }
}
