package org.crosswind.game.information;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.crosswind.game.commands.Command;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;

/** The command {@code face}, which turns the player without a step. */
public final class FaceCommand extends Command {
  private final Walking walking;

  public FaceCommand(Walking walking) {
    super(
        "face DIRECTION",
        Group.PLAYING,
        0,
        "Turns you without taking a step. Give a name such as northeast or ne, or a number from 1 for north round to 8.");
    this.walking = walking;
  }

  @Override
  public void run(Player player, Input input) {
    String word =
        input.text().equalsIgnoreCase("down")
            ? Direction.STAY.title()
            : Ascii.toLowerCase(input.text());
    Optional<Direction> named =
        Arrays.stream(Direction.values())
            .filter(
                way ->
                    List.of(
                            way.title(),
                            way.title().replaceAll("orth|outh|ast|est", ""),
                            Integer.toString(way.number()))
                        .contains(word))
            .findFirst();
    expect(named.isPresent());
    walking.turn(player, named.orElseThrow());
  }
}
