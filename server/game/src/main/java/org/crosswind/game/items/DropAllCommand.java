package org.crosswind.game.items;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.function.Predicate;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/** The command {@code dropall}, which drops every item of a kind. */
public final class DropAllCommand extends Command {
  private static final ImmutableSet<ObjectType> KEPT_BY_DEFAULT =
      ImmutableSet.of(
          ObjectType.MONEY,
          ObjectType.FOOD,
          ObjectType.KEY,
          ObjectType.SPECIAL_KEY,
          ObjectType.GEM);
  private static final ImmutableSet<ObjectType> MISC =
      ImmutableSet.of(
          ObjectType.BOOK,
          ObjectType.SPELLBOOK,
          ObjectType.GIRDLE,
          ObjectType.AMULET,
          ObjectType.RING,
          ObjectType.CLOAK,
          ObjectType.BOOTS,
          ObjectType.GLOVES,
          ObjectType.BRACERS,
          ObjectType.SCROLL,
          ObjectType.ARMOUR_IMPROVER,
          ObjectType.WEAPON_IMPROVER,
          ObjectType.WAND,
          ObjectType.ROD,
          ObjectType.POTION);

  private final Hands hands;

  public DropAllCommand(Hands hands) {
    super(
        "dropall (weapons | armour | food | flesh | misc)",
        Group.PLAYING,
        1,
        "Drops everything of a kind, or with no kind everything but money, gems, food and keys. Locked things stay with you, and 'misc' spares what is in use.");
    this.hands = hands;
  }

  @Override
  public void run(Player player, Input input) {
    Predicate<GameObject> kind =
        switch (Ascii.toLowerCase(input.text())) {
          case "" -> item -> !KEPT_BY_DEFAULT.contains(item.type());
          case "weapons" -> item -> item.type().isWeapon();
          case "armour", "armor" ->
              item ->
                  item.type() == ObjectType.ARMOUR
                      || item.type() == ObjectType.SHIELD
                      || item.type() == ObjectType.HELMET;
          case "food" -> item -> item.type() == ObjectType.FOOD || item.type() == ObjectType.DRINK;
          case "flesh" -> item -> item.type() == ObjectType.FLESH;
          case "misc" -> item -> MISC.contains(item.type()) && !item.is(Flag.APPLIED);
          default -> throw new Refusal("Usage: " + usage());
        };
    List<ItemQuery.Match> matches =
        Reach.inside(player.body()).stream()
            .filter(
                item ->
                    kind.test(item) && !item.is(Flag.INV_LOCKED) && item != player.openContainer())
            .map(item -> new ItemQuery.Match(item, input.count(), 1))
            .toList();
    if (!matches.isEmpty()) {
      ItemQuery.forEach(
          player, matches, match -> hands.putDown(player, match.item(), match.count()));
    }
  }
}
