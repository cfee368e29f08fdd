package org.crosswind.game.features;

import org.crosswind.content.Internal;

/**
 * One part of the game's rules, such as combat or shops. Each package of rules has one, which
 * builds the package's classes and registers its object types, commands and listeners.
 */
@Internal
public interface Feature {
  void install(Setup setup);
}
