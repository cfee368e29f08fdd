package org.crosswind.game.information;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.maps.Region;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Listing;
import org.crosswind.game.maps.MapResets;
import org.crosswind.game.maps.Regions;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameMap;
import org.crosswind.world.Viewpoint;
import org.jspecify.annotations.Nullable;

/** The commands that tell about maps and regions. */
public final class PlaceListings {
  private static final Tone MAPS = MessageType.COMMAND_MAPS.plain();

  /** Further words in one search are ignored. */
  private static final int MOST_WORDS = 64;

  private final Regions regions;
  private final MapResets resets;
  private final Roster roster;

  public PlaceListings(Regions regions, MapResets resets, Roster roster) {
    this.regions = regions;
    this.resets = resets;
    this.roster = roster;
  }

  public List<Command> commands() {
    Command.Group group = Command.Group.PLAYING;
    return List.of(
        new Listing(
            "maps (WORD,...)",
            group,
            MAPS,
            "Lists the maps that have been visited, or those with one of the words in their path, and the hours and minutes until each resets if left alone.",
            this::maps),
        new Listing(
            "mapinfo",
            group,
            Command.REPLY,
            "Names the map you are on, and shows its maker's notes.",
            (reader, text) -> mapInfo(reader)),
        new Listing(
            "whereami",
            group,
            Command.REPLY,
            "Describes the region you are in.",
            (reader, text) -> region(reader.square().map())),
        new Listing(
            "whereabouts",
            group,
            Command.REPLY,
            "Counts the players in each region.",
            (reader, text) -> whereabouts(reader)),
        new Listing(
            "printlos",
            group,
            MessageType.COMMAND_DEBUG.plain(),
            "Draws what you can see, from 0 for full light to 3 for the dimmest. A # is out of sight.",
            (reader, text) -> sight(reader)));
  }

  private List<String> maps(Player reader, String text) {
    List<String> words =
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(Ascii.toLowerCase(text))
            .limit(MOST_WORDS)
            .toList();
    return Stream.concat(
            Stream.of("[fixed]Reset Map"),
            resets.statuses().stream()
                .filter(
                    status -> {
                      String path = Ascii.toLowerCase(status.address().toString());
                      return words.isEmpty() || words.stream().anyMatch(path::contains);
                    })
                .sorted(Comparator.comparing(status -> status.address().toString()))
                .map(status -> mapLine(reader, status)))
        .toList();
  }

  private String mapLine(Player reader, MapResets.Status status) {
    Duration left = status.left();
    String when =
        left == null
            ? "kept"
            : String.format(Locale.ROOT, "%d:%02d", left.toHours(), left.toMinutesPart());
    return "[fixed]"
        + Strings.padStart(when, 5, ' ')
        + " "
        + status.address()
        + occupancy(reader, status.inPlay());
  }

  private String occupancy(Player reader, @Nullable GameMap map) {
    if (reader.isDungeonMaster()) {
      return map == null ? " (swapped out)" : " (players: " + roster.on(map).size() + ")";
    }
    return map != null && roster.on(map).stream().anyMatch(reader::knowsOf) ? " (occupied)" : "";
  }

  private List<String> mapInfo(Player reader) {
    GameMap map = reader.square().map();
    MapHeader header = map.header();
    var lines = new ArrayList<String>();
    lines.add(
        (header.name().isEmpty() ? map.path() : header.name() + " (" + map.path() + ")")
            + ", in "
            + regions.title(map));
    if (reader.isDungeonMaster()) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%d by %d, difficulty %d, darkness %d, players %d, entrance %d,%d, swap time %d. You are at %d,%d.",
              map.width(),
              map.height(),
              map.difficulty(),
              map.darkness(),
              roster.on(map).size(),
              header.get(MapHeader.Figure.ENTER_X),
              header.get(MapHeader.Figure.ENTER_Y),
              header.get(MapHeader.Figure.SWAP_TIME),
              reader.square().x(),
              reader.square().y()));
    }
    if (!header.text("msg").isBlank()) {
      lines.add(header.text("msg").strip());
    }
    return lines;
  }

  private List<String> region(GameMap map) {
    return List.of(
        ("You are in " + regions.title(map) + ".\n" + regions.inherited(map, Region::message))
            .strip());
  }

  private List<String> whereabouts(Player reader) {
    var counts = new TreeMap<String, Integer>();
    roster
        .knownTo(reader)
        .forEach(player -> counts.merge(regions.title(player.square().map()), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " in " + count.getKey())
        .toList();
  }

  private static List<String> sight(Player reader) {
    int side = Viewpoint.MAX_SIDE;
    var view = new Viewpoint(side, side);
    view.update(reader.square(), reader.body(), reader.isDungeonMaster());
    return IntStream.range(0, side)
        .mapToObj(
            y ->
                "[fixed]"
                    + IntStream.range(0, side)
                        .map(x -> view.dimness(x, y))
                        .mapToObj(
                            dimness ->
                                dimness >= Viewpoint.UNSEEN ? "#" : Integer.toString(dimness))
                        .collect(joining()))
        .toList();
  }
}
