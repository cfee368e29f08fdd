package org.crosswind.game.gods;

import static java.util.stream.Collectors.joining;

import org.crosswind.content.objects.Archetype;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;

/** The dungeon master (DM) command {@code set_god}, which makes a player the follower of a god. */
public final class SetGodCommand extends Command {
  private final Roster roster;
  private final Worship worship;
  private final Conversion conversion;

  public SetGodCommand(Roster roster, Worship worship, Conversion conversion) {
    super(
        "set_god PLAYER GOD",
        Group.DUNGEON_MASTER,
        0,
        "Makes a player the follower of a god, as praying at its altar would.");
    this.roster = roster;
    this.worship = worship;
    this.conversion = conversion;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.rest().isEmpty());
    Player convert = roster.match(input.first());
    Archetype god =
        worship.gods().stream()
            .filter(each -> each.name().equalsIgnoreCase(input.rest()))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "There is no such god. There are: "
                            + worship.gods().stream()
                                .map(Archetype::name)
                                .sorted()
                                .collect(joining(", "))
                            + "."));
    player.tell(
        Tone.DUNGEON_MASTER,
        god.name()
            + (conversion.convert(convert, god) ? " accepts " : " rejects ")
            + convert.name()
            + ".");
  }
}
