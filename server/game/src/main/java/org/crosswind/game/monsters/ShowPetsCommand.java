package org.crosswind.game.monsters;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/** The command {@code showpets}, which lists the player's pets or describes one. */
public final class ShowPetsCommand extends Command {
  public ShowPetsCommand() {
    super(
        "showpets (NUMBER)",
        Group.PLAYING,
        1,
        "Lists your pets, or gives the figures of the one with that number.");
  }

  @Override
  public void run(Player player, Input input) {
    List<GameObject> pets = Pets.of(player.body());
    Refusal.unless(!pets.isEmpty(), REPLY, "You keep no pets.");
    if (input.text().isEmpty()) {
      for (int i = 0; i < pets.size(); i++) {
        player.tell(REPLY, (i + 1) + ". " + caption(pets.get(i)));
      }
      return;
    }
    int number = number(input.text());
    Refusal.unless(
        number >= 1 && number <= pets.size(), REPLY, "None of your pets has that number.");
    GameObject pet = pets.get(number - 1);
    player.tell(REPLY, caption(pet));
    player.tell(
        REPLY,
        "Hit points "
            + pet.get(IntField.HP)
            + " of "
            + pet.get(IntField.MAXHP)
            + ", mana "
            + pet.get(IntField.SP)
            + " of "
            + pet.get(IntField.MAXSP));
    player.tell(REPLY, figures(pet, IntField.STATS));
    player.tell(REPLY, figures(pet, List.of(IntField.WC, IntField.DAM, IntField.AC)));
  }

  private static String caption(GameObject pet) {
    return pet.name() + ", level " + pet.get(IntField.LEVEL);
  }

  private static String figures(GameObject pet, List<IntField> fields) {
    return fields.stream().map(field -> field.key() + " " + pet.get(field)).collect(joining(", "));
  }
}
