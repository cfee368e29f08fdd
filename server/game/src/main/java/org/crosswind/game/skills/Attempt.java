package org.crosswind.game.skills;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Awards;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * One use of a skill.
 *
 * @param words what the player typed after the skill's name
 */
public record Attempt(
    Awards awards, GameObject body, GameObject skill, Direction direction, String words) {
  static final Tone SUCCESS = MessageType.SKILL_SUCCESS.plain();
  static final Tone ERROR = MessageType.SKILL_ERROR.plain();
  static final Tone MISSING = MessageType.SKILL_MISSING.plain();
  static final Tone FAILURE = MessageType.SKILL_FAILURE.plain();

  /** Not for a technique that monsters may use. */
  public Player player() {
    return requireNonNull(Player.of(body));
  }

  public Square square() {
    return requireNonNull(body.location());
  }

  public int level() {
    return skill.get(IntField.LEVEL);
  }

  public int difficulty() {
    return square().map().difficulty();
  }

  /** The way it is aimed, or else the way the player faces. */
  public Direction aim() {
    Player player = Player.of(body);
    return direction == Direction.STAY && player != null ? player.facing() : direction;
  }

  /** The uppermost thing that passes the test on the square aimed at. */
  public @Nullable GameObject ahead(Predicate<GameObject> test) {
    Square square = square().next(aim());
    GameObject found = square == null ? null : square.find(object -> test.test(object.head()));
    return found == null ? null : found.head();
  }

  /** The experience for getting the better of something. */
  public long worth(GameObject overcome) {
    return awards.worth(body, overcome, skill);
  }

  /** The experience for a success that has no such object. */
  public long worth() {
    return awards.worth(skill, 0, difficulty());
  }

  public void succeed(String text) {
    Player.tell(body, SUCCESS, text);
  }

  public void fail(String text) {
    Player.tell(body, FAILURE, text);
  }
}
