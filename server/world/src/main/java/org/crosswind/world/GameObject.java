package org.crosswind.world;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ObjectArrays;
import com.google.common.math.LongMath;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.fields.Values;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.jspecify.annotations.Nullable;

/**
 * An object in the game, such as an item, a monster, a wall or a player. It shares its archetype's
 * values until written, and every write marks it and its place as changed, so no rule has to tell
 * clients or the save about anything.
 */
public final class GameObject implements MutableAttributes {
  /** What only some objects need, kept apart so that scenery stays small. */
  private static final class Extras {
    @Nullable Inventory inventory;
    @Nullable GameObject head;
    List<GameObject> parts = List.of();

    /** Each role follows its class, so that a search reads this array alone. */
    Object[] roles = NO_ROLES;

    @Nullable Face frame;
    double speedLeft = Blueprint.DEFAULT_SPEED_LEFT;
    boolean scheduled;
    boolean destroyed;
  }

  private static final Object[] NO_ROLES = {};

  private final Archetype archetype;
  private final int tag;
  private final int elevation;
  private Values values;
  private int revision;
  private @Nullable Extras extras;
  @Nullable Place place;
  @Nullable GameObject above;
  @Nullable GameObject below;

  GameObject(Archetype archetype, Values values, int elevation, int tag) {
    this.archetype = archetype;
    this.values = values;
    this.elevation = elevation;
    this.tag = tag;
  }

  public Archetype archetype() {
    return archetype;
  }

  /** The number that clients know the object by. */
  public int tag() {
    return tag;
  }

  @Override
  public Values values() {
    return values;
  }

  // The commonest reads skip the interface's call of values(), which the quick compiler cannot
  // inline.

  @Override
  public boolean is(Flag flag) {
    return values.is(flag);
  }

  @Override
  public int get(IntField field) {
    return values.get(field);
  }

  @Override
  public double get(RealField field) {
    return values.get(field);
  }

  @Override
  public ObjectType type() {
    return ObjectType.of(values.get(IntField.TYPE));
  }

  @Override
  public Values writable() {
    if (values.isFrozen()) {
      values = values.copy();
    }
    changed();
    return values;
  }

  @Override
  public void set(RealField field, double value) {
    MutableAttributes.super.set(field, value);
    if (field == RealField.SPEED) {
      schedule(location());
    }
  }

  @Override
  public void set(IntField field, long value) {
    MutableAttributes.super.set(field, value);
    if (field == IntField.CONNECTED && place instanceof Square square) {
      square.map().noteWired(this);
    }
  }

  @Override
  public void set(TextField field, @Nullable String value) {
    SaveLimits.checkText(this, get(field), value);
    MutableAttributes.super.set(field, value);
  }

  @Override
  public void setExtra(String key, @Nullable String value) {
    SaveLimits.checkExtra(this, key, value);
    MutableAttributes.super.setExtra(key, value);
  }

  @Override
  public void setFace(Face face) {
    showFrame(null);
    MutableAttributes.super.setFace(face);
  }

  /** Goes up whenever the object or its contents change. */
  public int revision() {
    return revision;
  }

  void changed() {
    revision++;
    if (place != null) {
      place.changed(this);
    }
  }

  /** The face on show: a frame of its animation, or its own. */
  public Face shownFace() {
    return extras == null || extras.frame == null ? face() : extras.frame;
  }

  /** Shows a frame of an animation. That is redrawn, but is not a change worth saving. */
  public void showFrame(@Nullable Face frame) {
    if (!Objects.equals(frame, extras == null ? null : extras.frame)) {
      more().frame = frame;
      if (place instanceof Square square) {
        square.looksChanged();
      }
    }
  }

  // Where it is

  public @Nullable Place place() {
    return place;
  }

  /** The square it lies on itself; null if it is inside something or nowhere. */
  public @Nullable Square square() {
    return place instanceof Square square ? square : null;
  }

  /** The square of the object or of whatever holds it. */
  public @Nullable Square location() {
    return outermost().square();
  }

  public @Nullable GameObject holder() {
    return place instanceof Inventory inventory ? inventory.holder() : null;
  }

  public GameObject outermost() {
    GameObject holder = holder();
    return holder == null ? this : holder.outermost();
  }

  /** Whether the other holds it, at any depth. */
  public boolean isInside(GameObject other) {
    GameObject holder = holder();
    return holder != null && (holder == other || holder.isInside(other));
  }

  public @Nullable GameObject above() {
    return above;
  }

  public @Nullable GameObject below() {
    return below;
  }

  /** Takes the object from its place. It can be put somewhere again. */
  public void remove() {
    if (place != null) {
      place.unlink(this);
    }
    for (GameObject part : parts()) {
      part.remove();
    }
  }

  /** Removes the object and its contents for good. */
  public void destroy() {
    GameObject whole = head();
    whole.remove();
    whole.markDestroyed();
  }

  private void markDestroyed() {
    more().destroyed = true;
    parts().forEach(GameObject::markDestroyed);
    for (GameObject item = firstItem(); item != null; item = item.above) {
      item.markDestroyed();
    }
  }

  public boolean isDestroyed() {
    return extras != null && extras.destroyed;
  }

  /** Whether the object is on a loaded map, or inside something that is. */
  public boolean isInPlay() {
    Square square = location();
    return square != null && square.map().isLive();
  }

  void leaveForNewPlace() {
    checkState(!isDestroyed(), "%s has been destroyed", this);
    checkState(head() == this, "%s is only a part; move its head", this);
    remove();
    if (extras != null && extras.inventory != null) {
      extras.inventory.forgetSize();
    }
  }

  // What it holds

  public Inventory inventory() {
    Extras more = more();
    if (more.inventory == null) {
      more.inventory = new Inventory(this);
    }
    return more.inventory;
  }

  /** The oldest thing it holds. */
  public @Nullable GameObject firstItem() {
    return extras == null || extras.inventory == null ? null : extras.inventory.bottom();
  }

  /** A copy of its inventory, oldest first. */
  public List<GameObject> contents() {
    return firstItem() == null ? List.of() : inventory().objects();
  }

  /** What the contents weigh from outside. A container's Str is the percentage it takes off. */
  public long carrying() {
    long full = firstItem() == null ? 0 : inventory().weight();
    int relief = type() == ObjectType.CONTAINER ? Math.min(100, get(IntField.STR)) : 0;
    return LongMath.saturatedMultiply(full, 100L - relief) / 100;
  }

  /** The whole stack with its contents, in grams. */
  public long totalWeight() {
    return Math.max(0L, get(IntField.WEIGHT)) * count() + carrying();
  }

  // Stacks

  /** Joins an equal stack in the same place, and returns whichever of the two is left. */
  public GameObject mergeWithNeighbours() {
    GameObject stack = place == null || get(IntField.NROF) == 0 ? null : place.stackFor(this);
    if (stack == null) {
      return this;
    }
    stack.add(IntField.NROF, count());
    destroy();
    return stack;
  }

  /** Uses up so many of the stack, destroying it with the last. */
  public void consume(int amount) {
    checkArgument(amount >= 0, "cannot consume %s", amount);
    if (amount >= count()) {
      destroy();
    } else {
      add(IntField.NROF, -amount);
    }
  }

  // Several squares

  /** The object that this is a square of, or itself. */
  public GameObject head() {
    return extras == null || extras.head == null ? this : extras.head;
  }

  /** Its further squares, in the order of its archetype's parts. */
  public List<GameObject> parts() {
    return extras == null ? List.of() : extras.parts;
  }

  void adopt(List<GameObject> parts) {
    more().parts = parts;
    parts.forEach(part -> part.more().head = this);
  }

  // Turns

  /**
   * The object acts when this is above 0. It is not a change that clients or the save are told of.
   */
  public double speedLeft() {
    return extras == null ? Blueprint.DEFAULT_SPEED_LEFT : extras.speedLeft;
  }

  public void setSpeedLeft(double speedLeft) {
    more().speedLeft = speedLeft;
  }

  /** Turns per tick. Files give a negative speed to ask for a random start. */
  public double speed() {
    return Math.abs(get(RealField.SPEED));
  }

  void scheduleWithContents() {
    scheduleWithContents(location());
  }

  private void scheduleWithContents(@Nullable Square location) {
    schedule(location);
    for (GameObject item = firstItem(); item != null && location != null; item = item.above) {
      item.scheduleWithContents(location);
    }
  }

  void schedule(@Nullable Square location) {
    if (location != null
        && (extras == null || !extras.scheduled)
        && location.map().world().schedule().admit(this)) {
      more().scheduled = true;
    }
  }

  void unscheduled() {
    more().scheduled = false;
  }

  // What rules attach

  /**
   * State that a rule keeps with the object while the server runs, such as its player or its enemy.
   * It is not saved.
   */
  @SuppressWarnings("unchecked") // Its class was checked when it was added.
  public <T> @Nullable T role(Class<T> kind) {
    Object[] roles = extras == null ? NO_ROLES : extras.roles;
    for (int i = 0; i < roles.length; i += 2) {
      if (roles[i] == kind) {
        return (T) roles[i + 1];
      }
    }
    return null;
  }

  /** The role of that kind, made on first use. */
  public <T> T role(Class<T> kind, Supplier<T> create) {
    T role = role(kind);
    if (role == null) {
      role = create.get();
      checkArgument(role.getClass() == kind, "a role is found by its own class, not by %s", kind);
      Extras more = more();
      more.roles = ObjectArrays.concat(more.roles, new Object[] {kind, role}, Object.class);
    }
    return role;
  }

  // Saving

  /**
   * The object as it is now, without anything marked no_save. Cheap, because the values are frozen
   * rather than copied.
   */
  public Blueprint snapshot() {
    return snapshotAlone().holding(snapshotContents());
  }

  public Blueprint snapshotAlone() {
    Square square = square();
    return new Blueprint(
        archetype,
        values.freeze(),
        square == null ? 0 : square.x(),
        square == null ? 0 : square.y(),
        elevation,
        speedLeft(),
        List.of());
  }

  public List<Blueprint> snapshotContents() {
    return firstItem() == null
        ? List.of()
        : contents().stream().filter(GameObject::isSaved).map(GameObject::snapshot).toList();
  }

  /**
   * Whether the object is saved with its place. Players are saved on their own, and parts come with
   * their head.
   */
  public boolean isSaved() {
    return !is(Flag.NO_SAVE) && type() != ObjectType.PLAYER && head() == this;
  }

  private Extras more() {
    if (extras == null) {
      extras = new Extras();
    }
    return extras;
  }

  @Override
  public String toString() {
    return archetype.id() + "#" + tag;
  }
}
