package org.crosswind.game.monsters;

import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/**
 * The command {@code killpets}, which removes all of the player's pets, or some by name or number.
 */
public final class KillPetsCommand extends Command {
  private final Pets pets;

  public KillPetsCommand(Pets pets) {
    super(
        "killpets (NAME | NUMBER)",
        Group.PLAYING,
        0,
        "Does away with all your pets, with those of that name, or with the one that showpets lists under that number.");
    this.pets = pets;
  }

  @Override
  public void run(Player player, Input input) {
    List<GameObject> all = Pets.of(player.body());
    Refusal.unless(!all.isEmpty(), REPLY, "You keep no pets.");
    String which = input.text();
    List<GameObject> doomed =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    which.isEmpty()
                        || which.equalsIgnoreCase(all.get(i).name())
                        || which.equals(Integer.toString(i + 1)))
            .mapToObj(all::get)
            .toList();
    Refusal.unless(!doomed.isEmpty(), REPLY, "None of your pets has that name or number.");
    doomed.forEach(pets::dismiss);
    player.tell(
        REPLY,
        doomed.size() == 1
            ? "Your " + doomed.get(0).name() + " is no more."
            : doomed.size() + " of your pets are no more.");
  }
}
