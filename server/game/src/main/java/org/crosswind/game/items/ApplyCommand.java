package org.crosswind.game.items;

import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/** The command {@code apply}, which uses an item that is carried or underfoot. */
public final class ApplyCommand extends Command {
  /** The state that an option asks for. */
  public enum Wish {
    ON,
    OFF,
    OPEN
  }

  /** Brings a carried container to a state. */
  public interface Containers {
    void set(Player player, GameObject container, Wish wish);
  }

  private static final Pattern OPTION = Pattern.compile("-([auob])\\s+");
  private static final ImmutableMap<String, Wish> WISHES =
      ImmutableMap.of("a", Wish.ON, "u", Wish.OFF, "o", Wish.OPEN);

  private final Applying applying;
  private final Containers containers;

  public ApplyCommand(Applying applying, Containers containers) {
    super(
        "apply (-a | -u | -o | -b) (NAME)",
        Group.PLAYING,
        1,
        "Uses what you stand on, or something you carry. -a only puts on, -u only takes off and -o opens a container; -b looks for the name at your feet.");
    this.applying = applying;
    this.containers = containers;
  }

  @Override
  public void run(Player player, Input input) {
    if (input.text().isEmpty()) {
      applying.applyUnderfoot(player);
      return;
    }
    Matcher matcher = OPTION.matcher(input.text());
    String option = matcher.lookingAt() ? matcher.group(1) : "";
    var query =
        ItemQuery.of(new Input(input.text().substring(option.isEmpty() ? 0 : matcher.end()), 0));
    Wish wish = WISHES.get(option);
    // Among equal names, the one that the option would change comes first.
    List<GameObject> candidates =
        (option.equals("b") ? below(player) : Reach.inside(player.body()))
            .stream()
                .sorted(
                    Comparator.comparing(
                        each -> wish == (each.is(Flag.APPLIED) ? Wish.ON : Wish.OFF)))
                .toList();
    GameObject item = query.best(candidates).item();
    if (wish != null && item.type() == ObjectType.CONTAINER) {
      if (applying.permits(player.body(), item)) {
        Refusals.toldAs(Applying.ERROR, () -> containers.set(player, item, wish));
      }
    } else if (wish == null || item.is(Flag.APPLIED) == (wish == Wish.OFF)) {
      applying.apply(player, item);
    }
  }

  private static List<GameObject> below(Player player) {
    GameObject open = player.openContainer();
    return open == null ? Reach.underfoot(player) : Reach.inside(open);
  }
}
