package org.smallarea.nodes.areas;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/**
 * A categorical covariate in both tables. Levels are numbered from 0: the sample's in sorted order,
 * then those that only the population has.
 *
 * @param levels their names, in the population's spelling where it has them
 * @param sampledLevels how many of them the sample has
 * @param ofPopulation the code of each label that the population gave; empty without one
 */
public record Category(
    String column, List<String> levels, int sampledLevels, int[] ofSample, int[] ofPopulation) {

  /** No label may be missing. */
  public static Category of(
      NodeRun run, String column, Labels sampled, Optional<Labels> population) {
    Labels known = population.orElse(sampled).warnOfLookalikes(run);
    List<String> spelled = sampled.spelledAs(known);

    Map<String, Integer> codeOfLevel = new LinkedHashMap<>();
    spelled.stream()
        .sorted(Labels.sortedOrder())
        .forEach(level -> codeOfLevel.putIfAbsent(level, codeOfLevel.size()));
    int sampledLevels = codeOfLevel.size();
    known.levels().stream()
        .sorted(Labels.sortedOrder())
        .forEach(level -> codeOfLevel.putIfAbsent(level, codeOfLevel.size()));
    return new Category(
        column,
        List.copyOf(codeOfLevel.keySet()),
        sampledLevels,
        recode(sampled.codes(), spelled, codeOfLevel),
        population.isPresent() ? recode(known.codes(), known.levels(), codeOfLevel) : new int[0]);
  }

  private static int[] recode(int[] codes, List<String> levels, Map<String, Integer> codeOfLevel) {
    int[] recoded = levels.stream().mapToInt(codeOfLevel::get).toArray();
    return Arrays.stream(codes).map(code -> recoded[code]).toArray();
  }

  /** The population's levels that the sample lacks. */
  public List<String> unsampledLevels() {
    return levels.subList(sampledLevels, levels.size());
  }

  /** Refuses levels whose fixed effects the sample cannot give. */
  public void requireSampledLevels() {
    if (!unsampledLevels().isEmpty()) {
      throw new InputException(
          """
          %s A level's effect cannot be estimated without sample rows: merge it with another \
          level, or leave out the covariate.\
          """
              .formatted(unsampledSentence()));
    }
  }

  /** Opens a message about the {@link #unsampledLevels}. */
  public String unsampledSentence() {
    return "The population has %s in %s, but the sample has only %s."
        .formatted(
            Phrases.few(unsampledLevels()),
            Phrases.quoted(column),
            Phrases.few(levels.subList(0, sampledLevels)));
  }
}
