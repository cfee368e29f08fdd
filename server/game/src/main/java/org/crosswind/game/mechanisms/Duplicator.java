package org.crosswind.game.mechanisms;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Remains;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The duplicator, which on a signal multiplies stacks of its other_arch by its level, or with no
 * level destroys them. Its nrof is how many stacks at a time, and its food, if any, how often it
 * works.
 */
public final class Duplicator implements Wired {
  private final Remains remains;

  public Duplicator(Remains remains) {
    this.remains = remains;
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    var terms = new DuplicatorTerms(self);
    String wanted = terms.wanted();
    int factor = terms.factor();
    int stacks = terms.stacksPerSignal();
    for (GameObject object : pileAbove(self)) {
      if (stacks > 0
          && object.square() != null
          && object.type() != ObjectType.PLAYER
          && object.archetype().id().equals(wanted)
          && !self.isDestroyed()) {
        stacks--;
        if (factor > 0) {
          object.set(IntField.NROF, (long) object.get(IntField.NROF) * factor);
        } else {
          remains.destroy(object);
        }
        terms.spendUse();
      }
    }
  }

  private static List<GameObject> pileAbove(GameObject self) {
    return Stream.iterate(self.above(), Objects::nonNull, GameObject::above).toList();
  }
}
