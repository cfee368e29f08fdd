package org.crosswind.tools.treasure;

import java.util.List;

/**
 * A list, or an entry of one, in a tree of odds.
 *
 * @param kind {@code treasure}, {@code treasureone}, {@code arch}, {@code nothing}, or a {@code
 *     yes} or {@code no} branch
 * @param chance how likely it is once its parent has come up
 * @param probability how likely it is in one roll of the whole tree
 * @param count for an archetype, the mean size of its stack
 * @param note why it is not followed, or what is special about it; may be empty
 */
public record OddsNode(
    String kind,
    String name,
    double chance,
    double probability,
    double count,
    String note,
    String file,
    int line,
    List<OddsNode> children) {}
