package org.smallarea.nodes.diagnostics;

import static org.smallarea.nodes.spec.Phrases.countedFew;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.smallarea.math.diagnostics.ChainDefect;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;

/**
 * What a diagnostic concludes.
 *
 * @param note why it could not judge, or judged on less than usual; empty otherwise
 */
record Verdict(String parameter, boolean ok, String note) {

  /** The failure of chains that no diagnostic can vouch for; empty for sound ones. */
  static Optional<Verdict> ofDefect(String parameter, double[]... chains) {
    return ChainDefect.of(chains).map(defect -> new Verdict(parameter, false, reason(defect)));
  }

  private static String reason(ChainDefect defect) {
    return switch (defect) {
      case NOT_FINITE -> "A draw is missing or infinite.";
      case TOO_SHORT ->
          "A chain is too short: fewer than %s draws are left after discarding and thinning."
              .formatted(ChainDefect.LEAST_DRAWS);
      case CONSTANT -> "The draws are constant: the parameter is fixed, or the sampler is stuck.";
      case ALL_STUCK -> "Every chain is stuck at a value of its own.";
      case SOME_STUCK -> "A chain is stuck at one value.";
    };
  }

  /**
   * Puts a warning on the node for each kind of note, and one for the parameters that failed the
   * test itself.
   *
   * @param failure a sentence without its full stop
   */
  static void warn(NodeRun run, List<Verdict> verdicts, String failure, String advice) {
    Map<String, Set<String>> parametersOfNote = new LinkedHashMap<>();
    for (Verdict verdict : verdicts) {
      if (!verdict.ok() || !verdict.note().isEmpty()) {
        parametersOfNote
            .computeIfAbsent(verdict.note(), unseen -> new LinkedHashSet<>())
            .add(verdict.parameter());
      }
    }
    parametersOfNote.forEach(
        (note, parameters) -> {
          String which = " (" + countedFew(parameters, "parameter") + ").";
          run.warn(
              note.isEmpty()
                  ? failure + which + " " + advice
                  : note.substring(0, note.length() - 1) + which);
        });
  }

  /** {@code Passed: 7 of 8.} */
  static String tally(List<Verdict> verdicts) {
    return "Passed: "
        + Phrases.grouped(verdicts.stream().filter(Verdict::ok).count())
        + " of "
        + Phrases.grouped(verdicts.size())
        + ".";
  }
}
