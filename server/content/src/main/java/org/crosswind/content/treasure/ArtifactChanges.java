package org.crosswind.content.treasure;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Catalogue;
import org.jspecify.annotations.Nullable;

/**
 * How each field of an artifact alters an object. docs/content.md has the same rules as a table.
 */
final class ArtifactChanges {
  private static final String FACE_SUFFIX = "face_suffix";
  private static final String ANIMATION_SUFFIX = "animation_suffix";

  private static final ImmutableList<IntField> ADDED =
      ImmutableList.<IntField>builder()
          .addAll(IntField.STATS)
          .addAll(IntField.RESISTANCES)
          .add(IntField.LUCK, IntField.WC, IntField.AC)
          .build();
  private static final ImmutableList<IntField> JOINED =
      ImmutableList.of(
          IntField.ATTACKTYPE,
          IntField.PATH_ATTUNED,
          IntField.PATH_REPELLED,
          IntField.PATH_DENIED,
          IntField.MOVE_TYPE);
  private static final ImmutableList<IntField> ADDED_OR_SET =
      ImmutableList.of(
          IntField.HP, IntField.MAXHP, IntField.SP, IntField.MAXSP, IntField.FOOD, IntField.LEVEL);
  private static final ImmutableList<IntField> PERCENT_OR_SET =
      ImmutableList.of(IntField.WEIGHT, IntField.LAST_SP, IntField.GEN_SP_ARMOUR);
  private static final ImmutableList<Flag> GRANTED =
      ImmutableList.of(
          Flag.CURSED,
          Flag.DAMNED,
          Flag.LIFESAVE,
          Flag.REFLECT_SPELL,
          Flag.REFLECT_MISSILE,
          Flag.STEALTH,
          Flag.XRAYS,
          Flag.IS_BLIND,
          Flag.CONFUSED,
          Flag.CAN_SEE_IN_DARK,
          Flag.MAKE_INVISIBLE);
  private static final ImmutableList<TextField> REPLACED =
      ImmutableList.of(
          TextField.MATERIALNAME,
          TextField.SLAYING,
          TextField.RACE,
          TextField.MSG,
          TextField.OTHER_ARCH);

  private final Faces faces;
  private final Catalogue<Archetype> archetypes;

  ArtifactChanges(Faces faces, Catalogue<Archetype> archetypes) {
    this.faces = faces;
    this.archetypes = archetypes;
  }

  List<Blueprint> apply(Artifact artifact, Attributes archetype, MutableAttributes object) {
    Blueprint change = artifact.changes();
    object.set(TextField.TITLE, "of " + artifact.name());
    object.set(TextField.ARTIFACT_NAME, artifact.name());
    appearance(change, object);
    if (change.isCursedOrDamned() && object.get(IntField.MAGIC) > 0) {
      reverseBonus(archetype, object);
    }
    numbers(change, object);
    GRANTED.stream().filter(change::is).forEach(flag -> object.set(flag, true));
    REPLACED.stream()
        .filter(text -> change.get(text) != null)
        .forEach(text -> object.set(text, change.get(text)));
    if (change.is(Flag.STAND_STILL)) {
      object.set(Flag.IS_ANIMATED, false);
      if (!object.is(Flag.ALIVE)) {
        object.set(RealField.SPEED, 0);
      }
    }
    change
        .extras()
        .forEach(
            (key, value) -> {
              if (!key.equals(FACE_SUFFIX) && !key.equals(ANIMATION_SUFFIX)) {
                object.setExtra(key, value);
              }
            });
    var added = new ArrayList<>(change.inventory());
    Archetype spell = archetypes.find(change.get(TextField.OTHER_ARCH));
    if (spell != null && (object.type() == ObjectType.ROD || object.type() == ObjectType.POTION)) {
      added.add(0, Blueprint.of(spell));
    }
    return added;
  }

  /** Each point of the bonus that is now a penalty makes it a tenth heavier, and armour slower. */
  private static void reverseBonus(Attributes archetype, MutableAttributes object) {
    long penalty = object.get(IntField.MAGIC);
    object.set(IntField.MAGIC, -penalty);
    object.set(IntField.WEIGHT, archetype.get(IntField.WEIGHT) * (10 + penalty) / 10);
    if (object.type() == ObjectType.ARMOUR) {
      object.set(IntField.LAST_SP, archetype.get(IntField.LAST_SP) * (10 - penalty) / 10);
    }
  }

  private void appearance(Attributes change, MutableAttributes object) {
    Face face =
        change.face().isBlank()
            ? suffixed(object.face(), change.extra(FACE_SUFFIX))
            : change.face();
    Animation animation = change.animation();
    Animation plain = object.animation();
    if (animation == null && plain != null && change.extra(ANIMATION_SUFFIX) != null) {
      animation = faces.findAnimation(plain.name() + "_" + change.extra(ANIMATION_SUFFIX));
    }
    TrueAppearance.hide(
        object,
        face,
        animation,
        change.get(IntField.ANIM_SPEED),
        change.is(Flag.CLIENT_ANIM_RANDOM));
    if (object.isIdentified() || change.is(Flag.IDENTIFIED)) {
      TrueAppearance.reveal(object, faces);
    }
  }

  private @Nullable Face suffixed(Face face, @Nullable String suffix) {
    int dot = face.name().lastIndexOf('.');
    return suffix == null || dot < 0
        ? null
        : faces.find(face.name().substring(0, dot) + "_" + suffix + face.name().substring(dot));
  }

  private static void numbers(Attributes change, MutableAttributes object) {
    ADDED.forEach(field -> object.add(field, change.get(field)));
    JOINED.forEach(field -> object.setBits(field, change.get(field)));
    for (IntField field : ADDED_OR_SET) {
      long amount = change.get(field);
      object.set(field, amount < 0 ? -amount : object.get(field) + amount);
    }
    for (IntField field : PERCENT_OR_SET) {
      long amount = change.get(field);
      if (amount != 0) {
        object.set(field, amount < 0 ? -amount : object.get(field) * amount / 100);
      }
    }
    object.add(LongField.EXP, change.get(LongField.EXP));
    object.set(IntField.DAM, damage(object.get(IntField.DAM), change.get(IntField.DAM)));
    object.set(IntField.ITEM_POWER, change.get(IntField.ITEM_POWER));
    object.set(IntField.VALUE, (long) object.get(IntField.VALUE) * change.get(IntField.VALUE));
    if (change.get(IntField.MATERIAL) != 0) {
      object.set(IntField.MATERIAL, change.get(IntField.MATERIAL));
    }
  }

  /** The factor is in tenths, and always makes a difference of at least one. */
  private static long damage(long plain, int factor) {
    if (factor < 0) {
      return -factor;
    }
    if (factor == 0 || plain == 0) {
      return plain;
    }
    long scaled = plain * factor / 10;
    return scaled != plain ? scaled : plain + (factor < 10 ? -1 : 1);
  }
}
