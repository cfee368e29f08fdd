package org.crosswind.tools.recipes;

/** Who works the recipes, and how good the cauldron is. */
public record Crafter(int level, int intelligence, int cauldronMagic) {
  public static final int USUAL_INTELLIGENCE = 15;

  public static Crafter at(int level) {
    return new Crafter(level, USUAL_INTELLIGENCE, 0);
  }
}
