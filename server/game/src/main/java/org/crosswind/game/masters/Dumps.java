package org.crosswind.game.masters;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Listing;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The dungeon master (DM) commands that dump objects and other things that the game holds. */
public final class Dumps {
  private final Selection selection;
  private final LoadedMaps maps;
  private final Content content;

  public Dumps(Selection selection, LoadedMaps maps, Content content) {
    this.selection = selection;
    this.maps = maps;
    this.content = content;
  }

  public List<Command> commands() {
    return List.of(
        MasterCommand.listing(
            "dump (OBJECT)",
            "Shows how an object differs from its archetype, and lists what it holds."
                + Selection.HELP,
            (master, word) -> dump(selection.pick(master, word))),
        MasterCommand.listing(
            "dumpbelow",
            Command.REPLY,
            "Dumps the object right under you, and puts it on your stack.",
            (master, text) -> neighbour(master, master.body().below())),
        MasterCommand.listing(
            "dumpabove",
            Command.REPLY,
            "Dumps the object right over you, and puts it on your stack.",
            (master, text) -> neighbour(master, master.body().above())),
        MasterCommand.listing(
            "diff (OBJECT) (OBJECT)",
            "Shows the lines that would turn the second object into the first. Left out, they are the top two of your stack.",
            this::diff),
        MasterCommand.listing(
            "dumpmap",
            "Shows this map's header.",
            (master, text) -> {
              var out = new LineWriter();
              master.square().map().header().write(out);
              return plain(out.toString());
            }),
        MasterCommand.listing(
            "dumpallmaps (WORD)",
            "Lists the maps in play, or those with the word in their path, with their sizes and numbers of objects.",
            (master, word) ->
                Listing.containing(
                    word,
                    maps.all().stream()
                        .map(
                            map ->
                                map.path()
                                    + ": "
                                    + map.width()
                                    + " by "
                                    + map.height()
                                    + ", objects "
                                    + Selection.everythingOn(map).count()))),
        MasterCommand.listing(
            "dumpallobjects (WORD)",
            "Lists the objects on this map with their numbers, or those with the word in their line.",
            (master, word) ->
                Listing.containing(
                    word, Selection.everythingOn(master.square().map()).map(Selection::located))),
        MasterCommand.listing(
            "dumpfriendlyobjects",
            "Lists the pets and other friendly creatures on all maps in play.",
            (master, text) ->
                maps.all().stream()
                    .flatMap(
                        map ->
                            Selection.everythingOn(
                                map, object -> object.is(Flag.FRIENDLY) && object.head() == object)
                                .stream())
                    .map(Selection::located)
                    .toList()),
        MasterCommand.listing(
            "dumpallarchetypes (WORD)",
            "Lists the archetypes, or those with the word in their name or type.",
            (master, word) ->
                Listing.containing(
                    word,
                    content.archetypes().all().stream()
                        .map(
                            each ->
                                each.id()
                                    + ": "
                                    + each.name()
                                    + " ("
                                    + each.type().title()
                                    + ")"))));
  }

  private static List<String> neighbour(Player master, @Nullable GameObject object) {
    if (object == null) {
      return List.of();
    }
    Selection.push(master, object.head());
    return dump(object.head());
  }

  private static List<String> dump(GameObject object) {
    var lines = new ArrayList<>(List.of(Selection.located(object)));
    lines.addAll(plain(object.snapshotAlone().toString()));
    object.contents().forEach(item -> lines.add("holds " + Selection.label(item)));
    return lines;
  }

  private List<String> diff(Player master, String text) {
    List<GameObject> pair = selection.pair(master, Lines.words(text));
    var out = new LineWriter();
    ObjectWriter.differences(pair.get(1), pair.get(0), out);
    return out.toString().isEmpty() ? List.of("They are alike.") : plain(out.toString());
  }

  private static List<String> plain(String text) {
    return text.lines().map(PlayerText::plain).toList();
  }
}
