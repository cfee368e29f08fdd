package org.crosswind.game.towns;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.crosswind.content.Content;
import org.crosswind.content.FileKind;
import org.crosswind.content.maps.Region;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;

/** Rings the hour as a world's .bells files say. What each player hears depends on their god. */
public final class Bells {
  static final Tone TONE = MessageType.MISC.in(Tone.Colour.ORANGE);
  private static final String ANYONE = "*";

  private final Map<String, Map<String, String>> byRegion = new HashMap<>();
  private final Content content;
  private final Roster roster;
  private final Worship worship;

  public Bells(Content content, Roster roster, Worship worship) {
    this.content = content;
    this.roster = roster;
    this.worship = worship;
    TownFiles.read(content.files(FileKind.BELLS), lines -> byRegion.putAll(read(lines)));
  }

  static Map<String, Map<String, String>> read(Lines lines) {
    var regions = new HashMap<String, Map<String, String>>();
    Map<String, String> byGod = null;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.value().isEmpty() || (byGod == null && !line.is("region"))) {
        lines.error(
            line,
            "expected 'region NAME', and after it lines of gods and what their followers hear");
      } else if (line.is("region")) {
        byGod = new HashMap<>();
        regions.put(Ascii.toLowerCase(line.value()), byGod);
      } else {
        for (String god : Splitter.on(',').split(line.key())) {
          requireNonNull(byGod).put(god, line.value());
        }
      }
    }
    return regions;
  }

  public void ring() {
    for (Player player : roster.all()) {
      Region region = content.regionOf(player.square().map().header());
      Map<String, String> byGod =
          region == null
              ? Map.of()
              : byRegion.getOrDefault(Ascii.toLowerCase(region.name()), Map.of());
      String god =
          Optional.ofNullable(worship.godOf(player.body())).map(Archetype::name).orElse("no god");
      String heard = byGod.getOrDefault(Ascii.toLowerCase(god), byGod.get(ANYONE));
      if (heard != null) {
        player.tell(TONE, heard.replace("%god", god));
      }
    }
  }
}
