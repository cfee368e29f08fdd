package org.crosswind.game.engine;

import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Catalogue;
import org.crosswind.world.GameObject;
import org.crosswind.world.World;
import org.jspecify.annotations.Nullable;

/** Makes objects by the names of their archetypes. */
public final class ObjectFactory {
  private final Catalogue<Archetype> archetypes;
  private final World world;

  public ObjectFactory(Catalogue<Archetype> archetypes, World world) {
    this.archetypes = archetypes;
    this.world = world;
  }

  /** A new object that is nowhere yet; null if the content has no such archetype. */
  public @Nullable GameObject create(@Nullable String archetype) {
    Archetype found = archetypes.find(archetype);
    return found == null ? null : world.create(found);
  }

  public GameObject create(Archetype archetype) {
    return world.create(archetype);
  }

  public GameObject create(Blueprint blueprint) {
    return world.create(blueprint);
  }

  public GameObject copy(GameObject original) {
    return world.copy(original);
  }

  /** Takes so many from a stack, or all of it. What is taken is nowhere. */
  public GameObject split(GameObject stack, int amount) {
    return world.split(stack, amount);
  }
}
