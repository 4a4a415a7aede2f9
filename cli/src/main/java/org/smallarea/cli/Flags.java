package org.smallarea.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NearNames;
import org.smallarea.nodes.spec.Phrases;

/**
 * One command's flags. Each takes a text, which its owner interprets. They are split here and not
 * by picocli, which takes a value such as -high or -- for a flag and is slow to start.
 */
final class Flags {
  /** How many values a flag takes. */
  enum Values {
    ONE,
    /** The flag may be given again. */
    REPEATED,
    /** Also several after one flag, as the shell makes of chain-*.csv. */
    SEVERAL
  }

  /** A flag, and what was given for it. */
  record Flag(
      String key,
      String valueLabel,
      Supplier<String> description,
      Values takes,
      List<String> given) {}

  /** The help around the list of flags. */
  record Page(String synopsis, String above, String below) {}

  private static final String WORDS = "";

  private final String command;
  private final Map<String, Flag> flags = new LinkedHashMap<>();

  Flags(String name) {
    command = "smallarea " + name;
  }

  void add(String key, String valueLabel, String description) {
    add(key, valueLabel, () -> description, Values.ONE);
  }

  void add(String key, String valueLabel, Supplier<String> description, Values takes) {
    if (flags.put(key, new Flag(key, valueLabel, description, takes, new ArrayList<>())) != null) {
      throw new IllegalArgumentException(command + " has two flags named " + key);
    }
  }

  /** Allows arguments that follow no flag. */
  void addWords(String label, String description) {
    add(WORDS, label, () -> description, Values.SEVERAL);
  }

  /** Parses the arguments. If they ask for help, prints it and gives false. */
  boolean parse(String[] arguments, Terminal terminal, Supplier<Page> help) {
    Flag previous = null;
    for (int i = 0; i < arguments.length; i++) {
      String argument = arguments[i];
      if (argument.equals("--help") || argument.equals("-h")) {
        HelpText.print(command, flags.values(), help.get(), terminal.out());
        return false;
      }
      Flag flag = named(argument);
      if (flag == null) {
        takeWord(argument, previous);
        continue;
      }
      if (flag.takes() == Values.ONE && !flag.given().isEmpty()) {
        throw misuse("Option --" + flag.key() + " should be specified only once.");
      }
      if (argument.contains("=")) {
        flag.given().add(argument.substring(argument.indexOf('=') + 1));
      } else if (i + 1 < arguments.length && !isFlag(arguments[i + 1])) {
        flag.given().add(arguments[++i]);
      } else {
        throw misuse(
            "Missing required parameter for --%s (%s).".formatted(flag.key(), flag.valueLabel()));
      }
      previous = flag;
    }
    return true;
  }

  private boolean isFlag(String argument) {
    return argument.equals("--help") || named(argument) != null;
  }

  private @Nullable Flag named(String argument) {
    int end = argument.contains("=") ? argument.indexOf('=') : argument.length();
    return argument.startsWith("--") && end > 2 ? flags.get(argument.substring(2, end)) : null;
  }

  private void takeWord(String argument, @Nullable Flag previous) {
    if (argument.startsWith("-") && argument.length() > 1) {
      String name = argument.split("=", 2)[0];
      List<String> alike = NearNames.of(name.replaceFirst("^-+", ""), flags.keySet());
      throw misuse(
          "There is no option "
              + name
              + "."
              + (alike.isEmpty() ? "" : " Did you mean --" + String.join(" or --", alike) + "?"));
    }
    Flag taker =
        previous != null && previous.takes() == Values.SEVERAL ? previous : flags.get(WORDS);
    if (taker == null) {
      throw misuse(
          Phrases.quoted(argument)
              + " belongs to no option. Write a list with commas and no spaces, and put quotation"
              + " marks around a name that has spaces.");
    }
    taker.given().add(argument);
  }

  private InputException misuse(String sentences) {
    return new InputException(sentences + " See \"" + command + " --help\".");
  }

  List<String> texts(String key) {
    return Objects.requireNonNull(flags.get(key), key).given();
  }

  Optional<String> text(String key) {
    return texts(key).stream().findFirst();
  }

  Optional<Path> path(String key) {
    return text(key).map(text -> path(key, text));
  }

  static Path path(String key, String text) {
    if (text.isEmpty()) {
      throw new InputException("--" + key + " is empty. Give it a path.");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException("--" + key + " is not a path: " + e.getMessage(), e);
    }
  }

  List<String> words() {
    return texts(WORDS);
  }
}
