package org.smallarea.nodes.map;

import static org.smallarea.nodes.map.MapOptions.BREAKS;
import static org.smallarea.nodes.map.MapOptions.CLASSES;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.smallarea.nodes.run.NodeRun;

/**
 * One quantity and subgroup with its classes.
 *
 * @param name what tells it from the other maps
 */
record ClassedMap(String name, PlacedEstimates placed, Group group) {
  private static final Pattern PERIOD = Pattern.compile("-?\\d+");

  /** Maps that share their classes, and so their legends. The CVs are in percent. */
  record Group(List<PlacedEstimates> members, ValueClasses classes, ValueClasses cvClasses) {}

  /** Quantities that are all whole numbers are periods, which share classes within a subgroup. */
  static List<ClassedMap> of(NodeRun run, List<PlacedEstimates> parts) {
    List<String> quantities =
        parts.stream().map(part -> part.given().quantity()).distinct().toList();
    boolean periods = quantities.stream().allMatch(PERIOD.asMatchPredicate());
    Map<Optional<String>, Group> ofLevel = new HashMap<>();
    if (periods) {
      parts.stream()
          .collect(Collectors.groupingBy(PlacedEstimates::level))
          .forEach((level, members) -> ofLevel.put(level, group(run, members)));
    }
    return parts.stream()
        .map(
            part ->
                new ClassedMap(
                    nameOf(part, quantities.size() > 1),
                    part,
                    Optional.ofNullable(ofLevel.get(part.level()))
                        .orElseGet(() -> group(run, List.of(part)))))
        .toList();
  }

  private static String nameOf(PlacedEstimates part, boolean severalQuantities) {
    String quantity = part.given().quantity();
    return part.level()
        .map(level -> severalQuantities ? quantity + ", " + level : level)
        .orElse(quantity);
  }

  private static Group group(NodeRun run, List<PlacedEstimates> members) {
    int count = run.get(CLASSES);
    return new Group(
        members,
        ValueClasses.of(
            members.stream().flatMapToDouble(part -> Arrays.stream(part.estimates())),
            count,
            run.get(BREAKS)),
        // A few huge CVs would leave equal widths with nothing to show.
        ValueClasses.of(
            members.stream().flatMapToDouble(part -> Arrays.stream(part.cv())).map(cv -> 100 * cv),
            count,
            MapOptions.Breaks.QUANTILE));
  }
}
