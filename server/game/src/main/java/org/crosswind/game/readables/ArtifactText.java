package org.crosswind.game.readables;

import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.naming.Powers;

/** An artifact's entry in a generated book. */
record ArtifactText(Content content, Dice dice) {
  static boolean isWrittenAbout(Artifact artifact) {
    ObjectType type = artifact.changes().type();
    return artifact.chance() > 0
        && !artifact.isNone()
        && (type.isWorn() || type.isWeapon() || type == ObjectType.ROD || type == ObjectType.FOOD);
  }

  /** The harder the book, the likelier it is to tell the artifact's story. */
  String entry(Artifact artifact, int level) {
    var changes = artifact.changes();
    String story = changes.get(TextField.MSG);
    String slays = WeaponFields.slays(changes);
    int power = changes.get(IntField.ITEM_POWER);
    return "\nThe "
        + subject(artifact)
        + "\nIt is "
        + rarity(artifact)
        + ", and worth "
        + changes.get(IntField.VALUE)
        + " times as much as a plain one.\n"
        + (story != null && dice.between(1, 4) < level ? story.strip() + "\n" : "")
        + Powers.of(changes)
        + (slays == null ? "" : "(slays " + slays + ")")
        + (power == 0 ? "" : "(item_power " + Powers.signed(power) + ")")
        + "\n";
  }

  /** Names one of the items that can, or cannot, become the artifact. */
  private String subject(Artifact artifact) {
    String general = artifact.changes().type().title() + " of " + artifact.name();
    if (artifact.allowed().isEmpty()) {
      return general;
    }
    String allowed = dice.pick(artifact.allowed());
    boolean excluded = allowed.startsWith("!");
    String id = excluded ? allowed.substring(1) : allowed;
    Archetype kind = content.archetypes().find(id);
    String name = kind == null ? id : kind.name();
    return excluded ? general + ", which is never a " + name : name + " of " + artifact.name();
  }

  /** By its share of the chances among the artifacts of its type. */
  private String rarity(Artifact artifact) {
    List<Artifact> rivals = content.artifacts().forTypeOf(artifact.changes());
    long percent = 100L * artifact.chance() / rivals.stream().mapToLong(Artifact::chance).sum();
    if (percent >= 10) {
      return percent >= 20 ? "found now and then" : "not often found";
    }
    return percent >= 5 ? "seldom found" : "hardly ever found";
  }
}
