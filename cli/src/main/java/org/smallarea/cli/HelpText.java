package org.smallarea.cli;

import java.io.PrintWriter;
import java.util.Collection;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Has picocli lay out a command's help. */
final class HelpText {
  private static final int WIDTH = 100;

  private HelpText() {}

  static void print(String name, Collection<Flags.Flag> flags, Flags.Page page, PrintWriter out) {
    CommandSpec command = CommandSpec.create().name(name);
    for (Flags.Flag flag : flags) {
      String description = literal(flag.description().get());
      if (flag.key().isEmpty()) {
        command.addPositional(
            PositionalParamSpec.builder()
                .type(String[].class)
                .arity("0..*")
                .paramLabel(flag.valueLabel())
                .description(description)
                .build());
      } else {
        command.addOption(
            OptionSpec.builder("--" + flag.key())
                .type(String.class)
                .paramLabel(flag.valueLabel())
                .description(description)
                .build());
      }
    }
    command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this text.").build());
    command
        .usageMessage()
        .width(WIDTH)
        .sortOptions(false)
        .customSynopsis(name + " " + page.synopsis())
        .description("", literal(page.above()), "")
        .footer(page.below().isEmpty() ? new String[0] : new String[] {"", literal(page.below())});
    new CommandLine(command).setSeparator(" ").usage(out, CommandLine.Help.Ansi.OFF);
  }

  /** Picocli takes its texts as format strings. */
  private static String literal(String text) {
    return text.replace("%", "%%").replace("\n", "%n");
  }
}
