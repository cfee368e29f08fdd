package org.crosswind.tools.treasure;

import java.util.List;

/** What a list gives at a difficulty, the likeliest item first. */
public record ListOdds(String list, int difficulty, List<ItemOdds> items, OddsNode tree) {}
