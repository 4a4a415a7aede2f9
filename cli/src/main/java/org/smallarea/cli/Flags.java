package org.smallarea.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** One command's flags. Each takes a text, which its owner interprets. */
final class Flags {
  private static final int HELP_WIDTH = 100;

  private final CommandSpec command;

  Flags(String name) {
    command = CommandSpec.create().name("smallarea " + name);
    command.usageMessage().width(HELP_WIDTH).sortOptions(false).abbreviateSynopsis(true);
    // A value that starts with @ is a name, not a file of more arguments.
    command.parser().expandAtFiles(false);
  }

  void add(String key, String valueLabel, String description) {
    command.addOption(
        OptionSpec.builder("--" + key)
            .type(String.class)
            .paramLabel(valueLabel)
            .description(literal(description))
            .build());
  }

  void addWords(String label, String description) {
    command.addPositional(
        PositionalParamSpec.builder()
            .type(String[].class)
            .arity("0..*")
            .paramLabel(label)
            .description(literal(description))
            .build());
  }

  /** Parses the arguments. If they ask for help, prints it and gives false. */
  boolean parse(String[] arguments, Terminal terminal, Page help) {
    command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this text.").build());
    CommandLine line = new CommandLine(command);
    try {
      if (!line.parseArgs(arguments).isUsageHelpRequested()) {
        return true;
      }
    } catch (ParameterException e) {
      throw new InputException(explain(e) + " See \"" + command.name() + " --help\".", e);
    }
    command
        .usageMessage()
        .customSynopsis(command.name() + " " + help.synopsis())
        .description("", literal(help.above()), "")
        .footer(help.below().isEmpty() ? new String[0] : new String[] {"", literal(help.below())});
    line.setSeparator(" ").usage(terminal.out(), CommandLine.Help.Ansi.OFF);
    return false;
  }

  /** The help around the list of flags. */
  record Page(String synopsis, String above, String below) {}

  private static String explain(ParameterException e) {
    if (!(e instanceof UnmatchedArgumentException unmatched)) {
      String message = String.valueOf(e.getMessage());
      return Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".";
    }
    String first = unmatched.getUnmatched().get(0);
    if (!unmatched.isUnknownOption()) {
      return Phrases.quoted(first)
          + " belongs to no option. Write a list with commas and no spaces, and put quotation marks"
          + " around a name that has spaces.";
    }
    return "There is no option "
        + first
        + "."
        + (unmatched.getSuggestions().isEmpty()
            ? ""
            : " Did you mean " + Phrases.listed(unmatched.getSuggestions(), "or") + "?");
  }

  /** Picocli takes its texts as format strings. */
  private static String literal(String text) {
    return text.replace("%", "%%").replace("\n", "%n");
  }

  Optional<String> text(String key) {
    return Optional.ofNullable(command.findOption("--" + key).getValue());
  }

  Optional<Path> path(String key) {
    if (text(key).filter(String::isEmpty).isPresent()) {
      throw new InputException("--" + key + " is empty. Give it a path.");
    }
    try {
      return text(key).map(Path::of);
    } catch (InvalidPathException e) {
      throw new InputException("--" + key + " is not a path: " + e.getMessage(), e);
    }
  }

  String[] words() {
    String[] words = command.positionalParameters().get(0).getValue();
    return words == null ? new String[0] : words;
  }
}
