package org.crosswind.game.wiring;

import org.crosswind.game.containers.Packing;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.Examining;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.ItemRequests;
import org.crosswind.game.items.Sensations;
import org.crosswind.game.items.Worthiness;
import org.crosswind.game.pickup.Gathering;

/**
 * The services of picking up, dropping, applying and equipping items, for the other modules and for
 * outside programs.
 */
public final class ItemsWiring {
  public final Equipment equipment;
  public final Worthiness worthiness;
  public final Sensations sensations;
  public final Hands hands;
  public final Gathering gathering;
  public final Packing packing;
  public final Applying applying;
  public final Examining examining;
  public final ItemRequests requests;

  public ItemsWiring(Core core) {
    equipment = core.service(Equipment.class);
    worthiness = core.service(Worthiness.class);
    sensations = core.service(Sensations.class);
    hands = core.service(Hands.class);
    gathering = core.service(Gathering.class);
    packing = core.service(Packing.class);
    applying = core.service(Applying.class);
    examining = core.service(Examining.class);
    requests = core.service(ItemRequests.class);
  }
}
