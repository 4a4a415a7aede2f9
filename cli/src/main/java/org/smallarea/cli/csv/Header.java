package org.smallarea.cli.csv;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** Gives each column of a file its name: the user's spelling, where the user named it. */
final class Header {
  private final Source source;
  private final Layout layout;
  private final Map<Integer, String> nameOfPosition = new TreeMap<>();

  private Header(Source source, Layout layout) {
    this.source = source;
    this.layout = layout;
  }

  /**
   * The names by position, in the file's order. A column without a name, such as R's row names, is
   * left out unless it is asked for by its place: {@code column1}.
   *
   * @param allAreRead whether a repeated name is a fault even if nobody asked for it
   */
  static Map<Integer, String> resolve(
      Source source, Layout layout, Collection<String> wanted, boolean allAreRead) {
    Header header = new Header(source, layout);
    header.claim(header.claim(wanted, Spellings::tidy), Spellings::looseName);
    header.addOthers(allAreRead);
    return header.nameOfPosition;
  }

  /** Gives the names that are not found in this form. */
  private List<String> claim(Collection<String> wanted, UnaryOperator<String> form) {
    Map<String, List<Integer>> free = new HashMap<>();
    for (int position = 0; position < layout.names().size(); position++) {
      String name = layout.names().get(position);
      if (!nameOfPosition.containsKey(position)) {
        String key = form.apply(name.isEmpty() ? "column" + (position + 1) : name);
        free.computeIfAbsent(key, unseen -> new ArrayList<>()).add(position);
      }
    }
    List<String> unfound = new ArrayList<>();
    for (String name : wanted) {
      List<Integer> positions = free.remove(form.apply(name));
      if (positions == null) {
        unfound.add(name);
      } else if (positions.size() > 1) {
        throw repeated(name, positions.get(0), positions.get(1));
      } else {
        nameOfPosition.put(positions.get(0), name);
      }
    }
    return unfound;
  }

  private void addOthers(boolean allAreRead) {
    Set<Integer> claimed = Set.copyOf(nameOfPosition.keySet());
    Map<String, Integer> positionOfName = new HashMap<>();
    nameOfPosition.forEach((position, name) -> positionOfName.put(name, position));
    for (int position = 0; position < layout.names().size(); position++) {
      String name = layout.names().get(position);
      if (!name.isEmpty() && !claimed.contains(position)) {
        Integer earlier = positionOfName.putIfAbsent(name, position);
        if (earlier == null) {
          nameOfPosition.put(position, name);
        } else if (allAreRead) {
          throw repeated(name, earlier, position);
        }
      }
    }
  }

  private InputException repeated(String name, int first, int second) {
    return source.fault(
        layout.headerLine(),
        "Columns "
            + (first + 1)
            + " and "
            + (second + 1)
            + " are both named "
            + Phrases.quoted(name)
            + ". Rename one of them.");
  }
}
