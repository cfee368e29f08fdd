package org.crosswind.python;

import java.util.Arrays;
import java.util.function.Predicate;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** The maps in and around Scorn that the playthrough visits, as a tree of ways in and out. */
enum Site {
  TOWN(null, null, Kind.OUTDOORS, null, 0, 0),
  APARTMENT(TOWN, "/scorn/apartment/apartments", Kind.PEACEFUL, Spot.world(105, 115, 1, 34), 1, 1),
  CASTLE_GATE(
      TOWN, "/scorn/misc/castle_gatehouse", Kind.PEACEFUL, Spot.world(105, 115, 2, 45), 14, 5),
  COURTYARD(CASTLE_GATE, null, Kind.OUTDOORS, CASTLE_GATE.at(0, 5), 1, 45),
  CASTLE(COURTYARD, "/scorn/misc/castle", Kind.PEACEFUL, Spot.world(104, 115, 41, 44), 11, 21),
  PRISON(TOWN, "/scorn/misc/prison.1", Kind.PEACEFUL, Spot.world(105, 115, 19, 31), 9, 24),
  TEMPLE(TOWN, "/scorn/temples/mostrai", Kind.PEACEFUL, Spot.world(104, 115, 42, 40), 13, 17),
  BOOK_SHOP(TOWN, "/scorn/shops/BasicSpells", Kind.PEACEFUL, Spot.world(104, 115, 49, 34), 7, 13),
  FOOD_SHOP(TOWN, "/scorn/shops/foodshop", Kind.PEACEFUL, Spot.world(104, 115, 47, 34), 5, 21),
  ARMOUR_SHOP(TOWN, "/scorn/shops/armourshop", Kind.PEACEFUL, Spot.world(104, 115, 47, 31), 5, 22),
  GEM_SHOP(TOWN, "/scorn/shops/gemshop", Kind.PEACEFUL, Spot.world(105, 115, 6, 31), 16, 20),
  STORE(TOWN, "/scorn/shops/generalshop", Kind.PEACEFUL, Spot.world(105, 116, 11, 1), 16, 19),
  CAFE(TOWN, "/scorn/shops/oleds_cafe", Kind.PEACEFUL, Spot.world(104, 116, 46, 8), 9, 11),
  TAVERN(TOWN, "/scorn/taverns/barking_mule", Kind.PEACEFUL, Spot.world(104, 116, 41, 2), 23, 14),
  CORNERBROOK(TOWN, "/scorn/houses/cornerbrook", Kind.PEACEFUL, Spot.world(104, 116, 41, 8), 11, 0),
  RIVERSIDE(
      TOWN, "/scorn/houses/riverside_manor", Kind.PEACEFUL, Spot.world(105, 116, 5, 8), 11, 0),
  PORT_GATE(TOWN, "/scorn/anthony/portgate", Kind.GUARDED, Spot.world(105, 115, 4, 31), 8, 12),
  PASS_OFFICE(PORT_GATE, "/scorn/anthony/passoffice", Kind.PEACEFUL, PORT_GATE.at(4, 9), 5, 9),

  ALFALFA_HOUSE(
      TOWN, "/scorn/houses/alfalfa_ground", Kind.DUNGEON, Spot.world(105, 116, 6, 5), 10, 19),
  ALFALFA_UPSTAIRS(
      ALFALFA_HOUSE,
      "/scorn/houses/alfalfa_upstairs",
      Kind.DUNGEON,
      ALFALFA_HOUSE.at(16, 3),
      14,
      1),
  ALFALFA_BASEMENT(
      ALFALFA_HOUSE, "/scorn/houses/alfalfa_basement", Kind.DUNGEON, ALFALFA_HOUSE.at(9, 8), 7, 5),

  GORK_1(TOWN, "/scorn/kar/gorks1", Kind.DUNGEON, Spot.world(105, 115, 20, 39), 10, 18),
  GORK_2(GORK_1, "/scorn/kar/gorks2", Kind.DUNGEON, GORK_1.at(17, 3), 15, 3),
  GORK_3(GORK_2, "/scorn/kar/gorks3", Kind.DUNGEON, GORK_2.at(10, 11), 6, 6),
  MORK_1(TOWN, "/scorn/kar/somehouse", Kind.DUNGEON, Spot.world(104, 115, 41, 34), 9, 19),
  MORK_2(MORK_1, "/scorn/kar/somehouse2", Kind.DUNGEON, MORK_1.at(9, 3), 1, 14),
  MORK_3(MORK_2, "/scorn/kar/somehouse3", Kind.DUNGEON, MORK_2.at(6, 1), 6, 1),

  CHURCH(TOWN, "/scorn/misc/church", Kind.DUNGEON, Spot.world(105, 115, 6, 48), 10, 15),
  CRYPT(CHURCH, null, Kind.RANDOM, CHURCH.at(4, 14), 0, 0),
  TOMB(CRYPT, "/scorn/peterm/undead_quest", Kind.DUNGEON, null, 23, 19),

  GATEHOUSE(TOWN, "/scorn/misc/gatehouse", Kind.GUARDED, Spot.world(105, 115, 20, 37), 0, 7),
  COUNTRY(GATEHOUSE, null, Kind.OUTDOORS, GATEHOUSE.at(27, 7), 22, 37),
  GROTTO(COUNTRY, "/scorn/dtabb/cave", Kind.DUNGEON, Spot.world(105, 115, 30, 30), 31, 1),
  LOWER_GROTTO(GROTTO, "/scorn/dtabb/cave2", Kind.DUNGEON, GROTTO.at(6, 29), 22, 18),
  GOBLIN_DEN(COUNTRY, null, Kind.RANDOM, Spot.world(105, 115, 33, 15), 0, 0),
  GOBLIN_LAIR(GOBLIN_DEN, "/quests/peterm/quests/goblin_chief", Kind.DUNGEON, null, 14, 9),
  OGRE_CAVES(COUNTRY, null, Kind.RANDOM, Spot.world(106, 115, 9, 18), 0, 0),
  OGRE_LAIR(OGRE_CAVES, "/quests/peterm/quests/ogre_chief", Kind.DUNGEON, null, 6, 6);

  enum Kind {
    /** A walled part of the world. Its way out is on the tile of the town's centre. */
    OUTDOORS,
    PEACEFUL,
    /** Its gates open to the city's password. */
    GUARDED,
    DUNGEON,
    /** All the levels of a random dungeon. Its one child is its final map. */
    RANDOM
  }

  private static final Spot OUTER_GATE = Spot.world(105, 115, 22, 37);
  private static final Spot COURTYARD_NORTHWEST = Spot.world(104, 115, 41, 43);
  private static final Spot COURTYARD_SOUTHEAST = Spot.world(105, 115, 1, 48);

  final Site parent;
  final Kind kind;
  private final String map;
  final Spot door;
  private final int exitX;
  private final int exitY;

  /**
   * @param door the exit in the parent that leads here
   * @param exitX with exitY, the exit that leads back to the parent
   */
  Site(Site parent, String map, Kind kind, Spot door, int exitX, int exitY) {
    this.parent = parent;
    this.map = map;
    this.kind = kind;
    this.door = door;
    this.exitX = exitX;
    this.exitY = exitY;
  }

  private Spot at(int x, int y) {
    return new Spot(map, x, y);
  }

  /** Where a square is. A random level is known by the site that it was entered from. */
  static Site of(Square square, Site previous) {
    Spot spot = Spot.of(square);
    if (spot.isInWorld()) {
      return spot.east() >= OUTER_GATE.east()
          ? COUNTRY
          : spot.isBetween(COURTYARD_NORTHWEST, COURTYARD_SOUTHEAST) ? COURTYARD : TOWN;
    }
    if (spot.map().startsWith("/random/")) {
      return previous.kind == Kind.RANDOM
          ? previous
          : previous.parent.kind == Kind.RANDOM ? previous.parent : previous.dungeonOf(square);
    }
    return Arrays.stream(values())
        .filter(site -> site.map != null && spot.map().endsWith(site.map))
        .findFirst()
        .orElseThrow(() -> new AssertionError("strayed from " + previous + " to " + square));
  }

  /** The random dungeon to whose entrance the stairs of this first level lead back. */
  private Site dungeonOf(Square level) {
    String above = new ExitTerms(entrance(level.map()).find(ObjectType.EXIT)).path();
    return Arrays.stream(values())
        .filter(site -> site.kind == Kind.RANDOM && site.door.map().equals(above))
        .findFirst()
        .orElseThrow(() -> new AssertionError("strayed from " + this + " to " + level));
  }

  boolean isDangerous() {
    return kind == Kind.DUNGEON || kind == Kind.RANDOM;
  }

  /** The exit to take from here, on this map, to get nearer to the other site. */
  Spot exitTowards(Site goal, GameMap here) {
    for (Site site = goal; site != null; site = site.parent) {
      if (site.parent == this) {
        return kind == Kind.RANDOM ? stairsDown(here, site.map) : site.door;
      }
    }
    return wayOut(here);
  }

  /** The exit on this map that leads to the parent, or to the level above. */
  Spot wayOut(GameMap here) {
    return switch (kind) {
      case RANDOM -> Spot.of(entrance(here));
      case OUTDOORS -> Spot.world(105, 115, exitX, exitY);
      default -> new Spot(here.path(), exitX, exitY);
    };
  }

  private static Square entrance(GameMap level) {
    MapHeader header = level.header();
    return level.square(header.get(MapHeader.Figure.ENTER_X), header.get(MapHeader.Figure.ENTER_Y));
  }

  /** Side dungeons have exits too, but only the main stairs name the final map. */
  private static Spot stairsDown(GameMap level, String finalMap) {
    Predicate<GameObject> leadsOn =
        exit ->
            exit.type() == ObjectType.EXIT
                && (new ExitTerms(exit).path() + exit.get(TextField.MSG)).contains(finalMap);
    return level.squares().stream()
        .filter(square -> square.hasExit() && square.find(leadsOn) != null)
        .map(Spot::of)
        .findFirst()
        .orElseThrow(() -> new AssertionError(level + " has no way on to " + finalMap));
  }
}
