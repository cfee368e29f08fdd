package org.crosswind.world;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.jspecify.annotations.Nullable;

/**
 * What all the maps of one game share: tags, the schedule, and the squares that changed. Only the
 * game's thread may use it.
 */
public final class World {
  /** Tags from here up mean a page of the ground list to a client. */
  private static final int TAG_LIMIT = Integer.MAX_VALUE;

  private final Schedule schedule;
  private final LookBuilder looks = new LookBuilder();
  private final List<Square> toRedraw = new ArrayList<>();
  private List<Square> unsaved = new ArrayList<>();
  private int lastTag;
  private int tilingRevision;
  private long frame;

  /**
   * @param hasUseForTurns keeps scenery whose speed only times a client's animation out of the
   *     schedule
   */
  public World(Predicate<GameObject> hasUseForTurns) {
    schedule = new Schedule(hasUseForTurns);
  }

  public GameObject create(Archetype archetype) {
    return create(Blueprint.of(archetype));
  }

  /** Makes an object with its parts and contents. It is nowhere until it is added to a place. */
  public GameObject create(Blueprint blueprint) {
    Archetype archetype = blueprint.archetype();
    var object = new GameObject(archetype, blueprint.values(), blueprint.elevation(), nextTag());
    if (blueprint.speedLeft() != Blueprint.DEFAULT_SPEED_LEFT) {
      object.setSpeedLeft(blueprint.speedLeft());
    }
    if (!archetype.parts().isEmpty()) {
      object.adopt(
          archetype.parts().stream()
              .map(
                  part -> new GameObject(part.archetype(), part.archetype().values(), 0, nextTag()))
              .toList());
    }
    for (Blueprint item : blueprint.inventory()) {
      object.inventory().addUnchecked(create(item));
    }
    return object;
  }

  /** A twin of the object and everything in it. */
  public GameObject copy(GameObject original) {
    GameObject twin = create(original.snapshotAlone());
    original.contents().forEach(item -> twin.inventory().addUnchecked(copy(item)));
    return twin;
  }

  /** Takes so many from a stack, or all of it, and returns them as an object that is nowhere. */
  public GameObject split(GameObject stack, int amount) {
    checkArgument(amount > 0, "cannot take %s", amount);
    if (amount >= stack.count()) {
      stack.remove();
      return stack;
    }
    GameObject taken = copy(stack);
    taken.set(IntField.NROF, amount);
    stack.consume(amount);
    return taken;
  }

  private int nextTag() {
    lastTag = lastTag % (TAG_LIMIT - 1) + 1;
    return lastTag;
  }

  public Schedule schedule() {
    return schedule;
  }

  /** Works out the look of each square that changed, once for all who see it. */
  public void redraw() {
    frame++;
    for (Square square : toRedraw) {

      square.map().draw(square);
    }
    toRedraw.clear();
  }

  void redraw(Square square) {
    toRedraw.add(square);
  }

  /** The squares whose saved contents may have changed since the last call. */
  public List<Square> takeUnsaved() {
    List<Square> taken = unsaved;
    unsaved = new ArrayList<>();
    taken.forEach(Square::saved);
    return taken;
  }

  void unsaved(Square square) {
    unsaved.add(square);
  }

  /** Says what picture, if any, is drawn over a creature. It may depend only on the creature. */
  public void setBadges(Function<GameObject, @Nullable Face> badges) {
    looks.badges = badges;
  }

  LookBuilder looks() {
    return looks;
  }

  /** Goes up whenever maps are joined or parted. */
  public int tilingRevision() {
    return tilingRevision;
  }

  int tilingChanged() {
    return ++tilingRevision;
  }

  /** Counts the calls of {@link #redraw()}. */
  long frame() {
    return frame;
  }
}
