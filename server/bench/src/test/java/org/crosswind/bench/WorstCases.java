package org.crosswind.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.game.commands.Command;
import org.crosswind.game.talk.EmoteCommand;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.protocol.wire.Requests;

/**
 * The costliest arguments for every command and packet. Each command is tried with long text of
 * several shapes, and with the well-formed arguments listed here, or with default ones if it is not
 * listed. In those, {@code *} stands for the longest text that fits, and {@code #} for the tag of
 * the thing that takes longest to find.
 */
final class WorstCases {
  /** What fits in a packet beside a command's name and its first words. */
  private static final int LONGEST = Requests.MAX_PACKET - 96;

  static final String PASSWORD = "sesame";
  private static final String LONG_NAME = "a".repeat(255);

  /** A packet, made when the tag is known. */
  record Case(String name, String label, IntFunction<Packet> packet) {}

  /** Text that makes a parser, a search or a regular expression work hard. */
  private static final ImmutableList<String> SHAPES =
      ImmutableList.of(
          "",
          "a".repeat(LONGEST),
          "q,".repeat(LONGEST / 2),
          fill(i -> "a".repeat(1 + i % 90) + (char) ('b' + i % 25) + ","),
          fill(i -> Integer.toString(i + 36, 36) + ","),
          "a ".repeat(LONGEST / 2),
          "1" + " ".repeat(LONGEST - 2) + "<",
          "9".repeat(LONGEST),
          "2000000000");

  private static final String ITEMS = "all|2000000000 all|1 all|ring|unlocked";

  /**
   * For a command that takes arguments and is not listed below: items, a player, a message, a
   * spell, a skill, a map, a number and a switch.
   */
  private static final List<String> DEFAULT_ARGUMENTS =
      Splitter.on('|')
          .splitToList(
              ITEMS + "|#|Bea|Bea *|Bea 2000000000|marking rune *|karate|/stage/lobby|1|on");

  /** Names, and then the arguments for each of them. Both are parted by bars. */
  private static final ImmutableMap<String, String> ARGUMENTS =
      ImmutableMap.<String, String>builder()
          .put("drop|take|get|inventory|examine|lock|mark|throw|empty|search-items", ITEMS)
          .put("apply", "ring|-a ring|-u ring|-b ring|-o sack|scroll")
          .put("dropall", "misc|weapons")
          .put("rename", "# to <b>|<ring> to <b>|<*>")
          .put("use", "ring with ring|ring with *")
          .put("north|northeast|east|southeast|south|southwest|west|northwest|stay", "run|fire")
          .put("run|fire|face", "3")
          .put("afk|brace|peaceful|sound|hide|mon_aggr|wizcast|wizpass", "off")
          .put("applymode", "always")
          .put("bowmode", "bestarrow")
          .put("petmode", "normal")
          .put("usekeys", "containers")
          .put("party_rejoin", "always")
          .put("rotateshoottype", "+")
          .put("pickup", "4|+debug")
          .put("wimpy|listen|showpets|killpets|debug", "1|10")
          .put("language", "en")
          .put("help", "commands")
          .put(
              "hiscore|maps|who|title|skills|settings|players|dumpallarchetypes|dumpallmaps|dumpallobjects|style_info",
              "e")
          .put("knowledge", "list|search e|search *|show 1|attempt 1")
          .put("quest", "list all|info 1")
          .put("party", "list|who|say *|join crowd|join *|form *|passwd *|leave")
          .put("say|shout|chat|me|gsay|reply|dm|dmhide", "*")
          .put("tell|dmtell", "Bea *")
          .put(
              "cast|prepare|invoke|forget_spell|learn_spell|learn_special_prayer",
              "marking rune *|marking rune")
          .put("use_skill|ready_skill|unarmed_skill", "karate|throwing *")
          .put("abil", "Bea Str 20")
          .put("addexp", "Bea 2000000000|Bea 2000000000 praying")
          .put("follow", "Bea|")
          .put(
              "arrest|banish|kick|stats|summon|teleport|toggle_shout|purge_quest_state|unbanish",
              "Bea")
          .put("freeze", "2000000000 Bea")
          .put("set_god", "Bea Mostrai")
          .put(
              "create",
              "100 sack|2000000000 ruby|dagger of "
                  + "a ".repeat(LONGEST / 2)
                  + "|dagger "
                  + "hp 1 ".repeat(LONGEST / 5))
          .put("dump|stack_push|free|remove", "#")
          .put("diff|insert_into", "me #")
          .put("patch", "# name *")
          .put("goto|reset", "/*|/stage/lobby")
          .put("server_speed", "1000")
          .put("shutdown", "720|cancel")
          .buildOrThrow();

  private WorstCases() {}

  private static String fill(IntFunction<String> piece) {
    var text = new StringBuilder();
    for (int i = 0; text.length() < LONGEST; i++) {
      text.append(piece.apply(i));
    }
    return text.substring(0, LONGEST);
  }

  /** Fails if some of the listed arguments are for no command. */
  static List<Case> commands(Map<String, Command> registered) {
    var listed = new TreeMap<String, List<String>>();
    ARGUMENTS.forEach(
        (names, arguments) ->
            Splitter.on('|')
                .split(names)
                .forEach(name -> listed.put(name, Splitter.on('|').splitToList(arguments))));
    var cases = new ArrayList<Case>();
    registered.forEach(
        (name, command) -> {
          List<String> arguments = requireNonNullElse(listed.remove(name), defaultsFor(command));
          Stream.concat(SHAPES.stream(), arguments.stream())
              .forEach(text -> cases.add(typed(name, text)));
        });
    checkState(listed.isEmpty(), "there are no such commands: %s", listed.keySet());
    return cases;
  }

  private static List<String> defaultsFor(Command command) {
    if (command instanceof EmoteCommand) {
      return List.of("Bea");
    }
    return command.usage().equals(command.name()) ? List.of() : DEFAULT_ARGUMENTS;
  }

  /** With the largest count, which has 'drop' and the like take whole stacks. */
  static Case typed(String name, String text) {
    return new Case(
        name,
        name + " " + text,
        tag ->
            Packet.of("ncom")
                .u16(0)
                .u32(Integer.MAX_VALUE)
                .text(
                    name
                        + " "
                        + text.replace("#", Integer.toString(tag))
                            .replace("*", "a".repeat(LONGEST - 30))));
  }

  /** The packets of a playing client, but for typed commands. */
  static List<Case> playing(int player) {
    var cases = new ArrayList<>(general());
    for (String count : List.of(" 1", " 2000000000")) {
      cases.add(
          new Case(
              "move",
              "move to the ground" + count,
              tag -> Packet.of("move").text("0 " + tag + count)));
      cases.add(
          new Case(
              "move",
              "move to the player" + count,
              tag -> Packet.of("move").text(player + " " + tag + count)));
      cases.add(
          new Case(
              "move",
              "move into itself" + count,
              tag -> Packet.of("move").text(tag + " " + tag + count)));
    }
    Stream.of("apply", "examine")
        .forEach(
            name ->
                cases.add(
                    new Case(
                        name, name + " TAG", tag -> Packet.of(name).text(Integer.toString(tag)))));
    cases.add(new Case("lock", "lock TAG", tag -> Packet.of("lock").u8(1).u32(tag)));
    cases.add(new Case("mark", "mark TAG", tag -> Packet.of("mark").u32(tag)));
    cases.add(
        new Case("inscribe", "inscribe TAG", tag -> Packet.of("inscribe").u8(0).u32(tag).u32(tag)));
    cases.add(text("apply", "-2147480000"));
    cases.add(text("lookat", "1 0"));
    cases.add(text("lookat", "2000000000 -2000000000"));
    return cases;
  }

  /** The packets of a client that has logged in to the account, and is not playing. */
  static List<Case> entering(String account) {
    var cases = new ArrayList<>(general());
    cases.add(text("addme", ""));
    cases.add(text("accountplay", account));
    cases.add(text("accountplay", "a".repeat(LONGEST)));
    for (String name : List.of(account, LONG_NAME, "a" + " ".repeat(58) + "@")) {
      for (String verb : List.of("accountlogin", "accountnew")) {
        cases.add(
            new Case(
                verb,
                verb + " " + name,
                tag -> Packet.of(verb).shortText(name).shortText(PASSWORD)));
      }
      cases.add(
          new Case(
              "accountaddplayer",
              "accountaddplayer " + name,
              tag -> Packet.of("accountaddplayer").u8(1).shortText(name).shortText(PASSWORD)));
    }
    cases.add(
        new Case(
            "accountpw",
            "accountpw",
            tag -> Packet.of("accountpw").shortText(PASSWORD).shortText(PASSWORD)));
    cases.add(
        new Case(
            "createplayer",
            "createplayer, with 600 fields",
            tag -> {
              Packet packet = Bot.creation("Newcomer", Bot.Profile.USUAL);
              IntStream.range(0, 600).forEach(i -> packet.shortText(i + " a"));
              return packet;
            }));
    return cases;
  }

  private static List<Case> general() {
    var cases =
        new ArrayList<>(
            List.of(
                text("version", "1023 1029 " + "[".repeat(LONGEST)),
                text("setup", "mapsize 25x25 ".repeat(LONGEST / 14)),
                text("setup", "a ".repeat(LONGEST / 2)),
                text("askface", "1"),
                text("askface", "2000000000"),
                text("asksmooth", "1"),
                text("mapredraw", ""),
                text("reply", "a".repeat(LONGEST))));
    Splitter.on('|')
        .split(
            "image_info|image_sums 1 1001|skill_info 1|exp_table|spell_paths|knowledge_info|race_list|class_list|race_info dragon_player"
                + "|class_info warrior_class|startingmap|newcharinfo|motd|news|rules|image_sums "
                + "1 ".repeat(LONGEST / 2))
        .forEach(topic -> cases.add(text("requestinfo", topic)));
    return cases;
  }

  private static Case text(String name, String data) {
    return new Case(name, name + " " + data, tag -> Packet.of(name).text(data));
  }

  /** Fails if some kind of packet has no case. */
  static void checkPacketsAreCovered(Set<String> understood) {
    var missing = new TreeSet<>(understood);
    missing.remove("ncom");
    Stream.concat(playing(0).stream(), entering("Ada").stream())
        .forEach(each -> missing.remove(each.name));
    checkState(missing.isEmpty(), "no worst case for the packets %s", missing);
  }
}
