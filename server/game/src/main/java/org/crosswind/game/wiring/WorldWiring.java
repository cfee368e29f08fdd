package org.crosswind.game.wiring;

/**
 * Kept for outside programs that put a game together themselves.
 *
 * @deprecated A new {@link Core} has every feature installed, so nothing is left to do here.
 */
@Deprecated
public final class WorldWiring {
  private WorldWiring() {}

  public static void install(Core core) {}
}
