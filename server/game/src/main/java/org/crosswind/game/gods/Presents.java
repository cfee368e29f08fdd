package org.crosswind.game.gods;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.treasure.Generation;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * God-given items and special prayers from a god's treasure list, which a player keeps only while
 * following that god.
 */
public final class Presents {
  private static final String GIVER = "divine_giver_name";

  /** The difficulty and the highest bonus of a present. */
  private static final int DIFFICULTY = 120;

  private final Content content;
  private final ObjectFactory objects;
  private final Treasures treasures;
  private final SpellLore lore;

  public Presents(Content content, ObjectFactory objects, Treasures treasures, SpellLore lore) {
    this.content = content;
    this.objects = objects;
    this.treasures = treasures;
    this.lore = lore;
  }

  List<Treasure> entries(Archetype god) {
    TreasureList list = content.treasures().find(god.get(TextField.RANDOMITEMS));
    return list == null ? List.of() : list.entries();
  }

  @Nullable Archetype kindOf(Treasure entry) {
    return content.archetypes().find(entry.arch());
  }

  private Stream<Archetype> kinds(Archetype god) {
    return entries(god).stream().map(this::kindOf).filter(Objects::nonNull);
  }

  /**
   * A new follower is given the invisible items on the list at once, other than prayers and
   * favours.
   */
  void giveOnConversion(Player player, Archetype god) {
    kinds(god)
        .filter(
            kind ->
                kind.isInvisible()
                    && !EnumSet.of(ObjectType.BOOK, ObjectType.SPELLBOOK, ObjectType.SPELL)
                        .contains(kind.type()))
        .forEach(kind -> give(player, god, kind));
  }

  /** Tells whether it was given. Nobody gets a second. */
  boolean give(Player player, Archetype god, Archetype kind) {
    GameObject body = player.body();
    if (everythingIn(body)
        .anyMatch(
            item ->
                PresentFields.isLike(item, kind)
                    || (item.archetype() == kind && item.extra(GIVER) != null))) {
      return false;
    }
    GameObject present = objects.create(kind);
    if (!present.isInvisible()) {
      treasures.finish(
          present, body, DIFFICULTY, Generation.at(DIFFICULTY, Generation.Option.ONLY_GOOD));
    }
    if ((present.type() == ObjectType.ROD || present.type() == ObjectType.WAND)
        && present.firstItem() == null) {
      return false;
    }
    present.setExtra(GIVER, god.name());
    player.tell(Devotee.GIFT, god.name() + " bestows " + ItemNames.counted(present) + " on you.");
    body.inventory().add(present);
    return true;
  }

  /** Tells whether the devotee was ready for the prayer and did not know it. */
  boolean teach(Devotee devotee, Archetype prayer) {
    if (prayer.get(IntField.LEVEL) > devotee.level()
        || SpellLore.known(devotee.body(), prayer.name()) != null) {
      return false;
    }
    devotee.tell(devotee.god().name() + " puts new words on your tongue.");
    return lore.teach(devotee.body(), objects.create(prayer), true);
  }

  /** Gives the items of a treasure list, marked startequip. Tells whether there were any. */
  boolean giveFromList(Devotee devotee, String list) {
    List<GameObject> items =
        treasures.roll(
            list,
            devotee.body(),
            Generation.at(
                devotee.level(), Generation.Option.STARTING_GEAR, Generation.Option.ONLY_GOOD));
    for (GameObject item : items) {
      devotee
          .player()
          .tell(Devotee.GIFT, "Out of nowhere, you are holding " + ItemNames.counted(item) + ".");
      devotee.body().inventory().add(item);
    }
    return !items.isEmpty();
  }

  /** A prayer that was learnt from a book is kept, even if the god also grants it. */
  void takeBack(Player player, Archetype god) {
    GameObject body = player.body();
    List<Archetype> kinds = kinds(god).toList();
    for (GameObject item : everythingIn(body).toList()) {
      boolean godGiven = item.is(Flag.STARTEQUIP) && item.holder() == body;
      if (item.type() == ObjectType.SPELL) {
        if (godGiven
            && kinds.stream()
                .anyMatch(
                    kind -> kind.type() == ObjectType.SPELL && kind.name().equals(item.name()))) {
          lore.forget(body, item.name(), Devotee.DIVINE);
        }
      } else if (!item.isDestroyed()
          && (god.name().equals(item.extra(GIVER))
              || (godGiven && item.isInvisible() && kinds.contains(item.archetype())))) {
        player.tell(
            MessageType.ITEM_REMOVE.plain(),
            god.name() + " takes back " + ItemNames.counted(item) + ".");
        item.destroy();
      }
    }
  }

  private static Stream<GameObject> everythingIn(GameObject holder) {
    return holder.contents().stream()
        .flatMap(item -> Stream.concat(Stream.of(item), everythingIn(item)));
  }
}
