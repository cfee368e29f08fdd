package org.crosswind.game.wiring;

/** Random dungeons and template maps. */
public final class DungeonsWiring {
  public DungeonsWiring(Core core) {}
}
