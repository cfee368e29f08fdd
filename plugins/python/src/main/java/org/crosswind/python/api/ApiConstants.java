package org.crosswind.python.api;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.text.Lines;
import org.crosswind.game.dialogue.Dialogue;
import org.crosswind.game.hooks.HookKind;
import org.crosswind.world.Direction;

/** The module's groups of numbers. */
final class ApiConstants {
  /**
   * @param hasNames whether there is also a dictionary from number to name
   */
  record Group(String name, String description, boolean hasNames, Map<String, Integer> values) {}

  static final int TO_ALL = 512;
  static final int TO_DUNGEON_MASTERS = 1024;
  static final ImmutableList<String> LOG_LEVELS =
      ImmutableList.of("LogError", "LogInfo", "LogDebug", "LogMonster");

  private static final ImmutableMap<ObjectType, String> RENAMED =
      ImmutableMap.of(
          ObjectType.PLAYER_MOVER,
          "PLAYERMOVER",
          ObjectType.THROWN_OBJECT,
          "THROWN_OBJ",
          ObjectType.HANDLE,
          "CF_HANDLE",
          ObjectType.CLOSE_CONTAINER,
          "CLOSE_CON");

  private ApiConstants() {}

  static List<Group> all() {
    Map<String, Integer> events = of(List.of(HookKind.values()), Enum::name, HookKind::number);
    events.putAll(of(List.of(GlobalEvent.values()), Enum::name, event -> event.number));
    Map<String, Integer> flags =
        parse(
            "NDI_BLACK 0 NDI_WHITE 1 NDI_NAVY 2 NDI_RED 3 NDI_ORANGE 4 NDI_BLUE 5 NDI_DK_ORANGE 6 NDI_GREEN 7 NDI_LT_GREEN 8 NDI_GREY 9 NDI_BROWN 10 NDI_GOLD 11 NDI_TAN 12 NDI_UNIQUE 256 NDI_ALL "
                + TO_ALL
                + " NDI_ALL_DMS "
                + TO_DUNGEON_MASTERS);
    return List.of(
        new Group(
            "AttackMovement",
            "How a monster closes in; add one from 16 up for how it moves at peace.",
            false,
            parse(
                "DISTATT 1 RUNATT 2 HITRUN 3 WAITATT 4 RUSH 5 ALLRUN 6 DISTHIT 7 WAIT2 8 PETMOVE 16 CIRCLE1 32 CIRCLE2 48 PACEH 64 PACEH2 80 RANDO 96 RANDO2 112 PACEV 128 PACEV2 144")),
        new Group(
            "AttackType",
            "The bits of an object's `AttackType`.",
            true,
            of(AttackType.ALL, Enum::name, AttackType::bit)),
        new Group(
            "AttackTypeNumber",
            "The attack types as `GetResist` and `SetResist` take them.",
            true,
            of(AttackType.ALL, Enum::name, Enum::ordinal)),
        new Group(
            "Direction",
            "The eight directions.",
            true,
            of(
                Direction.COMPASS,
                direction -> Ascii.toUpperCase(direction.title()),
                Direction::number)),
        new Group(
            "EventType", "The subtypes of event objects, and the global events.", true, events),
        new Group(
            "MessageFlag", "A message's colour, to which its audience may be added.", true, flags),
        new Group(
            "Move",
            "The bits of the ways to move.",
            true,
            new LinkedHashMap<>(
                ImmutableMap.of(
                    "WALK",
                    Moves.WALK,
                    "FLY_LOW",
                    Moves.FLY_LOW,
                    "FLY_HIGH",
                    Moves.FLY_HIGH,
                    "FLYING",
                    Moves.FLYING,
                    "SWIM",
                    Moves.SWIM,
                    "BOAT",
                    Moves.BOAT,
                    "ALL",
                    Moves.ALL))),
        new Group(
            "ReplyType",
            "How `SetPlayerMessage` reports a sentence.",
            false,
            of(List.of(Dialogue.Manner.values()), Enum::name, Enum::ordinal)),
        new Group(
            "Time",
            "The calendar.",
            false,
            parse(
                "HOURS_PER_DAY 28 DAYS_PER_WEEK 7 WEEKS_PER_MONTH 5 MONTHS_PER_YEAR 17 SEASONS_PER_YEAR 5 PERIODS_PER_DAY 6")),
        new Group(
            "Type",
            "The types of object.",
            true,
            of(
                List.copyOf(EnumSet.complementOf(EnumSet.of(ObjectType.NONE))),
                type -> RENAMED.getOrDefault(type, type.name()),
                ObjectType::number)));
  }

  private static <T> Map<String, Integer> of(
      List<T> items, Function<T, String> name, ToIntFunction<T> number) {
    var values = new LinkedHashMap<String, Integer>();
    items.forEach(item -> values.put(name.apply(item), number.applyAsInt(item)));
    return values;
  }

  private static Map<String, Integer> parse(String namesAndNumbers) {
    return of(
        Lists.partition(Lines.words(namesAndNumbers), 2),
        pair -> pair.get(0),
        pair -> Integer.parseInt(pair.get(1)));
  }
}
