package org.crosswind.game.items;

import com.google.common.base.Strings;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** The command {@code rename}, which gives a carried item a custom name. */
public final class RenameCommand extends Command {
  private static final int LONGEST = 127;
  private static final Pattern SYNTAX =
      Pattern.compile("(?:(\\d{1,9})|<([^>]++)>)?\\s*+(?:to\\s*+<([^>]*+)>)?");
  private static final Pattern ALLOWED = Pattern.compile("[A-Za-z0-9 '+_-]{0," + LONGEST + "}");

  public RenameCommand() {
    super(
        "rename (TAG | <OLD NAME>) (to <NEW NAME>)",
        Group.PLAYING,
        0,
        "Gives something you carry a name of your own; type the angle brackets. With no old name it is the marked item, and with no new name yours is removed.");
  }

  @Override
  public void run(Player player, Input input) {
    Matcher parts = SYNTAX.matcher(input.text());
    expect(parts.matches());
    GameObject item =
        parts.group(1) != null
            ? Reach.find(player, number(parts.group(1)))
            : parts.group(2) != null ? ItemQuery.carried(player, parts.group(2)) : player.marked();
    if (item == null || !item.isInside(player.body())) {
      throw new Refusal("Name or mark something that you carry.");
    }
    String name = Strings.nullToEmpty(parts.group(3)).strip();
    Refusal.unless(
        ALLOWED.matcher(name).matches(),
        "A name is at most " + LONGEST + " letters, digits, spaces and the signs ' + _ -.");
    Refusal.unless(
        !name.isEmpty() || item.get(TextField.CUSTOM_NAME) != null,
        "Your " + ItemNames.of(item) + " has only its usual name.");
    item.set(TextField.CUSTOM_NAME, name);
    player.tell(
        Tone.SUCCESS,
        name.isEmpty()
            ? "You go back to the usual name for your " + ItemNames.of(item) + "."
            : "You now call your " + ItemNames.of(item) + " " + name + ".");
    item.mergeWithNeighbours();
  }
}
