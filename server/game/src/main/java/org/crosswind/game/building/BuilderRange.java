package org.crosswind.game.building;

import java.util.function.Predicate;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Reach;
import org.crosswind.game.items.Refusals;
import org.crosswind.game.items.UnpaidItems;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The builder tool as a range attack: firing it builds the marked material on the next square, or
 * removes what was built there.
 */
public final class BuilderRange implements Ranges.Mode {
  private static final Tone TONE = MessageType.APPLY_BUILD.plain();

  private static final int REMOVER = 2;

  private final Masonry masonry;
  private final Fittings fittings;
  private final ObjectFactory objects;

  public BuilderRange(Masonry masonry, Fittings fittings, ObjectFactory objects) {
    this.masonry = masonry;
    this.fittings = fittings;
    this.objects = objects;
  }

  @Override
  public @Nullable GameObject readied(Player player) {
    return Inventories.applied(player.body(), ObjectType.BUILDER);
  }

  @Override
  public void fire(Player player, GameObject readied, Direction direction) {
    player.orders().setHeading(Direction.STAY);
    Refusals.toldAs(TONE, () -> work(player, readied, direction));
  }

  private void work(Player player, GameObject readied, Direction direction) {
    GameMap map = player.square().map();
    int x = player.square().x() + direction.dx();
    int y = player.square().y() + direction.dy();
    Refusal.unless(direction != Direction.STAY, "You cannot build where you stand.");
    Refusal.unless(
        map.contains(x - 1, y - 1) && map.contains(x + 1, y + 1),
        "You cannot build on the edge of the map.");
    Square site = map.square(x, y);
    player.tell(
        TONE, readied.get(IntField.SUBTYPE) == REMOVER ? remove(site) : build(player, site));
  }

  private static void requireBuildable(@Nullable Square site, Predicate<GameObject> tolerated) {
    Refusal.unless(
        site != null
            && !site.isEmpty()
            && site.objects().stream()
                .map(GameObject::head)
                .allMatch(
                    object ->
                        object.is(Flag.IS_BUILDABLE)
                            || Fittings.isMarkingRune(object)
                            || tolerated.test(object)),
        "That spot is not free for building.");
  }

  private static String remove(Square site) {
    requireBuildable(site, object -> false);
    GameObject floor = site.floor();
    GameObject built = floor == null ? site.bottom() : floor.above();
    if (built == null) {
      throw new Refusal("Nothing has been built there.");
    }
    Refusal.unless(built.type() != ObjectType.WALL, "To take a wall away, build a floor over it.");
    Reach.inside(built.head()).forEach(site::add);
    built.destroy();
    return "You take the " + built.name() + " away.";
  }

  private String build(Player player, Square site) {
    GameObject material = player.marked();
    if (material == null || material.type() != ObjectType.MATERIAL) {
      throw new Refusal("First mark a building material.");
    }
    UnpaidItems.refuse(material);
    String useless = "Nothing can be built from the " + material.name() + ".";
    var terms = new MaterialTerms(material);
    GameObject piece = objects.create(terms.product());
    if (piece == null) {
      throw new Refusal(useless);
    }
    piece.set(Flag.IS_BUILDABLE, true);
    requireBuildable(site, other -> Fittings.canShareSquare(piece, other));
    piece
        .archetype()
        .parts()
        .forEach(part -> requireBuildable(site.relative(part.dx(), part.dy()), other -> false));
    String done =
        switch (terms.kind()) {
          case MaterialTerms.FLOOR -> masonry.floor(site, piece);
          case MaterialTerms.WALL -> masonry.wall(site, piece);
          case MaterialTerms.FITTING -> fittings.install(player, site, piece);
          case MaterialTerms.WINDOW -> masonry.window(site);
          default -> throw new Refusal(useless);
        };
    material.consume(1);
    return done;
  }
}
