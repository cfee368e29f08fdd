package org.crosswind.game.dungeons;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.engine.Dice;

/**
 * The special feature that three random maps in four have: a ready-made room, a fountain, or an
 * exit to a side level.
 */
final class Specials {
  private static final int TRIES = 50;
  private static final ImmutableList<String> SHOP_KEYS =
      ImmutableList.of("shopgreed", "shopitems", "shopmin", "shopmax", "shoprace");

  private final MapInProgress site;
  private final Dice dice;

  Specials(MapInProgress site) {
    this.site = site;
    dice = site.dice;
  }

  /**
   * @param mayBreakWalls whether a room may clear a place for itself
   */
  void place(boolean mayBreakWalls) {
    switch (site.layout.hasSpecials() ? dice.below(4) : 0) {
      case 1 ->
          site.style(StockName.SPECIAL_ROOMS.id())
              .ifPresent(style -> room(style.file(), mayBreakWalls));
      case 2 -> site.style(StockName.FOUNTAIN_STYLE.id()).map(site::pick).ifPresent(this::fountain);
      case 3 ->
          site.style(StockName.SIDE_EXIT_STYLE.id())
              .ifPresent(style -> site.scatter(Stairs.generating(site.pick(style), sideLevel())));
      default -> {}
    }
  }

  /**
   * The room gets a clear path all round, so that whatever corridors it covers are still joined.
   */
  private void room(MapFile room, boolean mayBreakWalls) {
    FloorPlan plan = site.plan;
    int width = room.header().width();
    int height = room.header().height();
    if (2 * width > plan.width
        || 2 * height > plan.height
        || width + 4 > plan.width
        || height + 4 > plan.height) {
      return;
    }
    for (int tries = 0; tries < (mayBreakWalls ? 2 * TRIES : TRIES); tries++) {
      Block place =
          Block.sized(
              dice.between(2, plan.width - width - 2),
              dice.between(2, plan.height - height - 2),
              width,
              height);
      boolean breaking = tries >= TRIES;
      if (place.grown(1).spots().stream()
          .allMatch(
              spot ->
                  site.isFree(spot)
                      || (breaking
                          && (plan.is(spot, FloorPlan.Cell.WALL)
                              || plan.is(spot, FloorPlan.Cell.DOOR))))) {
        plan.fill(place.grown(1).edge(), FloorPlan.Cell.FLOOR);
        plan.fill(place.spots(), FloorPlan.Cell.FILLED);
        plan.joinUp();
        place.grown(1).edge().forEach(site::claim);
        room.objects()
            .forEach(
                object ->
                    site.put(
                        new Spot(place.left() + object.x(), place.top() + object.y()), object));
        SHOP_KEYS.stream()
            .filter(key -> !room.header().text(key).isEmpty())
            .forEach(key -> site.header.put(key, room.header().text(key)));
        return;
      }
    }
  }

  /**
   * A potion that cannot be picked up or told from any other fountain, and leaves a plain one
   * behind.
   */
  private void fountain(Blueprint potion) {
    site.needed(StockName.FOUNTAIN.id())
        .ifPresent(
            look ->
                site.scatter(
                    MapInProgress.altered(
                        potion,
                        values -> {
                          values.rename(look.name(), look.pluralName());
                          values.setFace(look.face());
                          values.setAnimation(look.animation());
                          values.set(IntField.ANIM_SPEED, look.get(IntField.ANIM_SPEED));
                          values.set(Flag.IS_ANIMATED, look.is(Flag.IS_ANIMATED));
                          values.set(Flag.CLIENT_ANIM_RANDOM, look.is(Flag.CLIENT_ANIM_RANDOM));
                          values.set(Flag.NO_PICK, true);
                          values.set(Flag.IDENTIFIED, true);
                          values.set(IntField.MATERIAL, 0);
                          values.set(TextField.MATERIALNAME, null);
                          values.setExtra("on_use_yield", look.archetype().id());
                        })));
  }

  /** A treasury, the same with orcs in it, or a mine. Its floor is covered with the decor. */
  private RandomMapParameters sideLevel() {
    int kind = dice.below(3);
    boolean mine = kind == 2;
    RandomMapParameters side =
        RandomMapParameters.BLANK
            .with(RandomMapParameters.Word.LAYOUTSTYLE, mine ? "maze" : "onion")
            .with(
                RandomMapParameters.Word.DECORSTYLE,
                nameInFolder(mine ? StockName.MINE_DECOR : StockName.TREASURY_DECOR))
            .with(
                RandomMapParameters.Word.MONSTERSTYLE,
                kind == 1 ? nameInFolder(StockName.TREASURY_MONSTERS) : "none")
            .with(RandomMapParameters.Word.TREASURESTYLE, "none")
            .with(RandomMapParameters.Word.DOORSTYLE, "none")
            .with(RandomMapParameters.Figure.LAYOUTOPTIONS1, OnionLayout.WALLS_ONLY)
            .with(RandomMapParameters.Figure.SYMMETRY, 1)
            .with(RandomMapParameters.Figure.ORIENTATION, 1)
            .with(RandomMapParameters.Figure.DECOROPTIONS, -1)
            .with(RandomMapParameters.Figure.DIFFICULTY, site.parameters.difficulty())
            .with(RandomMapParameters.Figure.DUNGEON_LEVEL, site.parameters.level() + 1);
    for (RandomMapParameters.Figure size :
        List.of(RandomMapParameters.Figure.XSIZE, RandomMapParameters.Figure.YSIZE)) {
      side =
          side.with(
              size,
              Math.max(
                  RandomMapParameters.MIN_SIDE,
                  4 + dice.below(mine ? 9 : 3) + site.parameters.difficulty() / 4));
    }
    for (RandomMapParameters.Word shared :
        List.of(
            RandomMapParameters.Word.WALLSTYLE,
            RandomMapParameters.Word.FLOORSTYLE,
            RandomMapParameters.Word.EXITSTYLE,
            RandomMapParameters.Word.DUNGEON_NAME)) {
      side = side.with(shared, site.parameters.get(shared));
    }
    return side;
  }

  /** A parameter such as decorstyle names a style without its folder. */
  private static String nameInFolder(StockName style) {
    return style.id().substring(style.id().lastIndexOf('/') + 1);
  }
}
