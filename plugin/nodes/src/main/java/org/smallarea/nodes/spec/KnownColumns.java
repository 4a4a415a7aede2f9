package org.smallarea.nodes.spec;

import java.util.Set;

/**
 * What a host can tell of the columns without running anything. A column may be in neither set.
 *
 * @param yesNo those that hold only yes and no
 * @param amounts those that hold numbers which are more than the codes of two answers
 */
public record KnownColumns(Set<String> yesNo, Set<String> amounts) {}
