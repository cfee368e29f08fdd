package org.crosswind.game.spells;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.Content;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.BowFields;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.items.Hands;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.players.Player;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;

/**
 * The create missile spell, which makes arrows, or bolts for a readied crossbow. The caster may
 * name the kind, and then a lower bonus or an artifact; each point costs three of them.
 */
public record CreateMissile(Conjuring conjuring, Content content, Enchanter enchanter, Hands hands)
    implements Working {
  private static final int MOST_BONUS = 4;
  private static final Pattern REQUEST =
      Pattern.compile("(?:(arrow|bolt)s?\\b\\s*)?(?:of\\s+)?(.*)", Pattern.DOTALL);

  @Override
  public void work(Cast cast) {
    Matcher request = REQUEST.matcher(Ascii.toLowerCase(cast.words()));
    checkState(request.matches());
    GameObject missiles =
        conjuring.create(requireNonNullElse(request.group(1), forBow(cast.caster())));
    String quality = request.group(2);
    // Missiles whose kind alone is named are plain.
    Integer asked =
        Ints.tryParse(
            quality.isEmpty() && request.group(1) != null
                ? "0"
                : CharMatcher.is('+').trimLeadingFrom(quality));
    int bonus =
        Ints.constrainToRange(
            Math.min(cast.damage(), asked == null ? MOST_BONUS : asked), -MOST_BONUS, MOST_BONUS);
    int points = bonus;
    if (asked == null && !quality.isEmpty()) {
      Artifact artifact =
          content.artifacts().forTypeOf(missiles).stream()
              .filter(known -> known.name().equalsIgnoreCase(quality) && !known.isNone())
              .findFirst()
              .orElseThrow(() -> new Refusal(Cast.ERROR, "There are no such missiles."));
      Refusal.unless(
          WeaponFields.slays(artifact.changes()) == null,
          Cast.ERROR,
          "Missiles of slaying cannot be conjured.");
      enchanter.makeArtifact(missiles, artifact);
      bonus = 0;
      points = 1 + artifact.changes().get(IntField.VALUE) / 5;
    }
    long count = cast.duration() - 3L * points;
    Refusal.unless(count > 0, Cast.ERROR, "Missiles so fine are beyond you.");
    missiles.set(IntField.NROF, count);
    missiles.set(IntField.MAGIC, bonus);
    missiles.set(IntField.VALUE, 0);
    missiles.set(Flag.IDENTIFIED, true);
    conjuring.produce(cast, missiles);
    Player player = cast.player();
    if (player != null && missiles.square() == player.square()) {
      try {
        hands.take(player, missiles, 0);
      } catch (Refusal tooHeavy) {
        player.tell(Cast.INFO.unlessSetBy(tooHeavy), tooHeavy.reason());
      }
    }
  }

  private static String forBow(GameObject archer) {
    GameObject bow = Inventories.applied(archer, ObjectType.BOW);
    String ammunition =
        bow == null ? "arrows" : requireNonNullElse(BowFields.ammunition(bow), "arrows");
    return switch (ammunition) {
      case "arrows" -> StockName.ARROW.id();
      case "crossbow bolts" -> StockName.BOLT.id();
      default -> ammunition;
    };
  }
}
