package org.crosswind.game.commands;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crosswind.content.text.Printable;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds and runs typed commands. */
public final class Commands {
  private static final Logger LOG = LoggerFactory.getLogger(Commands.class);

  /** Clients send these by themselves, to set what only the C server had. */
  private static final ImmutableSet<String> IGNORED =
      ImmutableSet.of("output-count", "output-sync");

  private final Map<String, Command> byName = new TreeMap<>();
  private boolean tracing;

  /** Every command, by each of its names. */
  public Map<String, Command> all() {
    return Collections.unmodifiableMap(byName);
  }

  /** Whether the name of each command that anyone runs goes to the log. */
  public boolean isTracing() {
    return tracing;
  }

  public void setTracing(boolean tracing) {
    this.tracing = tracing;
  }

  public void add(Command command, String... aliases) {
    for (String name : Lists.asList(command.name(), aliases)) {
      checkState(byName.put(name, command) == null, "two commands are called %s", name);
    }
  }

  /** The command of that name, if the player may use it. */
  public @Nullable Command find(Player player, String name) {
    Command command = byName.get(Ascii.toLowerCase(name));
    return command != null
            && (command.group() != Command.Group.DUNGEON_MASTER || player.isDungeonMaster())
        ? command
        : null;
  }

  /** Every name that the player may use, aliases included. */
  List<String> names(Player player) {
    return byName.keySet().stream().filter(name -> find(player, name) != null).toList();
  }

  /** The names in a group that the player may use, aliases included. */
  public List<String> names(Player player, Command.Group group) {
    return byName.keySet().stream()
        .filter(
            name -> {
              Command command = find(player, name);
              return command != null && command.group() == group;
            })
        .toList();
  }

  public void run(Player player, String line, int count) {
    List<String> parts = Splitter.on(' ').limit(2).splitToList(line.strip());
    if (IGNORED.contains(parts.get(0))) {
      return;
    }
    Command command = find(player, parts.get(0));
    if (command == null) {
      throw new Refusal(
          "There is no command "
              + Suggestions.quote(parts.get(0))
              + ". "
              + Suggestions.closest(parts.get(0), names(player))
                  .map(name -> "Did you mean '" + name + "'?")
                  .orElse("Try 'help commands'."));
    }
    if (command.group() == Command.Group.DUNGEON_MASTER) {
      LOG.info("Dungeon master {}: {}", player.name(), Printable.of(line));
    } else if (tracing) {
      LOG.info("{}: {}", Printable.of(player.toString()), command.name());
    }
    player.body().setSpeedLeft(player.body().speedLeft() - command.time());
    command.run(
        player,
        new Command.Input(parts.size() > 1 ? parts.get(1).strip() : "", Math.max(0, count)));
  }
}
