package org.smallarea.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a run of the command gave. */
record Outcome(int status, String out, String err) {
  /** Runs it in this process. Text is split at spaces, and a path is one argument. */
  static Outcome of(Object... arguments) {
    return withInput("", arguments);
  }

  static Outcome withInput(String input, Object... arguments) {
    return ofWords(input, words(arguments));
  }

  static Outcome ofWords(String input, List<String> words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false);
    int status = Main.run(words.toArray(String[]::new), terminal);
    return new Outcome(status, out.toString(), err.toString());
  }

  /** Runs a process in the folder, with these variables, and by default no archive of classes. */
  static Outcome ofProcess(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(words(command)).directory(folder.toFile()).redirectError(err.toFile());
    builder.environment().putAll(Map.of("JAVA_OPTS", "", "SMALLAREA_CACHE", ""));
    builder.environment().putAll(environment);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, Files.readString(err));
  }

  private static List<String> words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(
            argument ->
                argument instanceof String text
                    ? Arrays.stream(text.split(" ", -1))
                    : Stream.of(argument.toString()))
        .toList();
  }
}
