package org.smallarea.nodes.neighbours;

import java.util.List;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;

/** The options of {@link NeighboursNode}. */
final class NeighboursOptions {
  static final ChoiceOption<Rule> RULE =
      new ChoiceOption<>(
          About.of(Section.MODEL, "rule", "Rule", "What makes two areas neighbours."), Rule.QUEEN);

  private static final Condition BY_TOUCH = RULE.isOneOf(List.of(Rule.QUEEN, Rule.ROOK));

  static final OptionalNumberOption SNAP =
      new OptionalNumberOption(
          About.of(
                  Section.MODEL,
                  "snap",
                  "Largest gap",
                  """
                  Outlines that come this close count as touching, in the units of the \
                  coordinates. Raise it if there are thin gaps between areas. If unset, it is a \
                  billionth of the map's diagonal.\
                  """)
              .when(BY_TOUCH),
          Range.atLeast(0));

  static final IntegerOption K =
      new IntegerOption(
          About.of(
                  Section.MODEL,
                  "k",
                  "Number of nearest areas",
                  """
                  How many areas each one is linked to. It may end with more, since links go \
                  both ways.\
                  """)
              .when(RULE.is(Rule.NEAREST)),
          4,
          1,
          100);

  static final ChoiceOption<Islands> ISLANDS =
      new ChoiceOption<>(
          About.of(
                  Section.MODEL, "islands", "Islands", "What to do with an area that touches none.")
              .when(BY_TOUCH),
          Islands.NEAREST);

  enum Rule implements Choice {
    @Shown(title = "Border or corner", description = "Areas that touch, if only at a point.")
    QUEEN,
    @Shown(title = "Border", description = "Areas that touch at more than one point.")
    ROOK,
    @Shown(
        title = "Nearest",
        description = "The areas whose centres are nearest. Points need this rule.")
    NEAREST
  }

  enum Islands implements Choice {
    @Shown(title = "Link to the nearest", description = "Link it to the area nearest its centre.")
    NEAREST,
    @Shown(title = "Keep apart", description = "Give it one row, with no neighbour.")
    KEEP
  }

  private NeighboursOptions() {}
}
