package org.smallarea.benchmarks.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A finished run of another program. It reports by printing lines of the form {@code @name value
 * value ...}.
 *
 * @param processSeconds the wall time of the whole process
 */
public record Peer(Map<String, double[]> emitted, double processSeconds) {

  /** Runs a script of {@code benchmarks/peers}. */
  public static Peer r(String script, Object... arguments) {
    return run(List.of("Rscript", script), arguments);
  }

  /** Runs a script of {@code benchmarks/peers} with $PYTHON, or else with the system's Python. */
  public static Peer python(String script, Object... arguments) {
    return run(
        List.of(Objects.requireNonNullElse(System.getenv("PYTHON"), "/usr/bin/python3"), script),
        arguments);
  }

  /** Runs any command in {@code benchmarks/peers}. */
  public static Peer run(List<String> program, Object... arguments) {
    List<String> command =
        Stream.concat(program.stream(), Stream.of(arguments).map(String::valueOf)).toList();
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .directory(Bench.root().resolve("benchmarks/peers").toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(command + " failed:\n" + output);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Peer(parse(output), seconds);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static Map<String, double[]> parse(String output) {
    return output
        .lines()
        .filter(line -> line.startsWith("@"))
        .map(line -> line.substring(1).strip().split(" +", -1))
        .collect(
            Collectors.toMap(
                words -> words[0],
                words ->
                    Arrays.stream(words)
                        .skip(1)
                        .mapToDouble(
                            word ->
                                word.equalsIgnoreCase("NA") ? Double.NaN : Double.parseDouble(word))
                        .toArray()));
  }

  public double[] values(String name) {
    return Objects.requireNonNull(emitted.get(name), () -> "the peer did not emit " + name);
  }

  public double value(String name) {
    return values(name)[0];
  }
}
