package org.crosswind.game.masters;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.world.GameObject;

/** The dungeon master (DM) commands that change, move and destroy single objects. */
public final class ObjectCommands {
  /** How deep a dungeon master may nest objects. */
  private static final int MAX_NESTING = 20;

  private final Selection selection;
  private final Patcher patcher;
  private final Movement movement;

  public ObjectCommands(Selection selection, Patcher patcher, Movement movement) {
    this.selection = selection;
    this.patcher = patcher;
    this.movement = movement;
  }

  public List<Command> commands() {
    return List.of(
        MasterCommand.of(
            "patch (OBJECT) FIELD VALUE",
            "Sets a field of an object, as a line of a map file would." + Selection.HELP,
            this::patch),
        MasterCommand.of(
            "remove (OBJECT)",
            "Takes an object out of the world. It stays on your stack, for 'insert_into'.",
            (master, input) -> {
              GameObject object = selection.pick(master, input.text());
              Refusal.unless(object.place() != null, "That has been removed already.");
              lift(object);
              return "Removed " + Selection.label(object) + ".";
            }),
        MasterCommand.of(
            "free (OBJECT)",
            "Destroys an object and all that it holds.",
            (master, input) -> {
              GameObject object = selection.find(master, input.text());
              lift(object);
              object.destroy();
              return "Destroyed " + Selection.label(object) + ".";
            }),
        MasterCommand.of(
            "insert_into (HOLDER) (OBJECT)",
            "Puts the second object into the first. Left out, they are the top two of your stack.",
            this::insert));
  }

  private String patch(Player master, Command.Input input) {
    boolean named = Selection.isReference(input.first());
    Command.Input change = named ? new Command.Input(input.rest(), 0) : input;
    Refusal.unless(!change.first().isEmpty(), "Say which field, and its new value.");
    GameObject object = selection.pick(master, named ? input.first() : "");
    patcher.patch(object, change.first(), change.rest());
    return Selection.label(object) + ": " + PlayerText.plain(change.text());
  }

  private String insert(Player master, Command.Input input) {
    List<GameObject> pair = selection.pair(master, input.words());
    GameObject holder = pair.get(0);
    GameObject object = pair.get(1);
    Refusal.unless(
        holder != object && !holder.isInside(object), "Nothing can be put inside itself.");
    Refusal.unless(
        Stream.iterate(holder, Objects::nonNull, GameObject::holder).count() + height(object)
            <= MAX_NESTING,
        "Objects nest at most " + MAX_NESTING + " deep.");
    lift(object);
    return "Now " + Selection.located(holder.inventory().add(object)) + ".";
  }

  private static int height(GameObject object) {
    return 1 + object.contents().stream().mapToInt(ObjectCommands::height).max().orElse(0);
  }

  private void lift(GameObject object) {
    Refusal.unless(Player.of(object) == null, "That cannot be done to a player.");
    movement.lift(object);
    if (IntField.BODY_SLOTS.stream().anyMatch(slot -> object.get(slot) < 0)) {
      object.set(Flag.APPLIED, false);
    }
  }
}
