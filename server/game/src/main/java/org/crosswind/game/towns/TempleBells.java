package org.crosswind.game.towns;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.maps.Region;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Rings the hour in every region that has a temple, for a world without a .bells file. */
final class TempleBells {
  private static final Logger LOG = LoggerFactory.getLogger(TempleBells.class);

  private final Content content;
  private final Roster roster;
  private final Worship worship;
  private final Mailbox mailbox;
  private final Supplier<Temples> temples;

  TempleBells(
      Content content, Roster roster, Worship worship, Executor background, Mailbox mailbox) {
    this.content = content;
    this.roster = roster;
    this.worship = worship;
    this.mailbox = mailbox;
    temples = content.derive(() -> new Temples(content, background));
  }

  /** The first hour in a region is rung a moment late, when its temples have been found. */
  void ring() {
    roster.all().stream()
        .map(this::regionOf)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(this::ringIn);
  }

  private void ringIn(Region region) {
    mailbox.then(
        mailbox.receive(temples.get().godsIn(region)),
        gods -> tellAll(region, gods),
        failure -> LOG.warn("Cannot find the temples of {}", region.name(), failure));
  }

  private @Nullable Region regionOf(Player player) {
    MapHeader map = player.square().map().header();
    return TownLand.isWild(content, map) ? null : content.regionOf(map);
  }

  private void tellAll(Region region, Set<String> gods) {
    for (Player player : roster.all()) {
      if (!gods.isEmpty() && region.equals(regionOf(player))) {
        player.tell(Bells.TONE, heard(gods, worship.godOf(player.body())));
      }
    }
  }

  private static String heard(Set<String> gods, @Nullable Archetype own) {
    if (own != null && gods.contains(own.name())) {
      return "The bell of " + own.name() + " strikes the hour, and calls you to prayer.";
    }
    String bells =
        gods.size() == 1
            ? "The bell of " + gods.iterator().next() + " strikes the hour."
            : "One after another, the temple bells strike the hour.";
    return own == null ? bells : bells + " No bell here rings for " + own.name() + ".";
  }
}
