package org.crosswind.tools.treasure;

/**
 * What one roll of a list gives of an archetype.
 *
 * @param probability of getting at least one
 * @param expected the mean number, counting every one in a stack
 */
public record ItemOdds(String arch, double probability, double expected) {}
