package org.crosswind.protocol.view;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.naming.Use;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.GameObject;
import org.crosswind.world.Sprite;
import org.jspecify.annotations.Nullable;

/** An item as a client is told of it. */
record ItemState(
    int tag,
    int flags,
    int weight,
    Face face,
    String name,
    String plural,
    @Nullable Animation animation,
    int ticksPerFrame,
    int count,
    int clientType) {
  private static final int UNIDENTIFIED = 0x10;
  private static final int BLESSED = 0x100;
  private static final int UNPAID = 0x200;
  private static final int MAGIC = 0x400;
  private static final int CURSED = 0x800;
  private static final int DAMNED = 0x1000;
  private static final int OPEN = 0x2000;
  private static final int NO_PICK = 0x4000;
  private static final int LOCKED = 0x8000;

  /** The fields that upditem can change, in the order in which it sends them. */
  private enum Part {
    FLAGS(0x02),
    WEIGHT(0x04),
    FACE(0x08),
    NAME(0x10),
    ANIMATION(0x20),
    ANIMATION_SPEED(0x40),
    COUNT(0x80);

    private final int bit;

    Part(int bit) {
      this.bit = bit;
    }
  }

  private static final ImmutableList<Part> PARTS = ImmutableList.copyOf(Part.values());

  static ItemState of(GameObject item, boolean open) {
    String custom = item.get(TextField.CUSTOM_NAME);
    Animation animation = item.is(Flag.IS_ANIMATED) ? item.animation() : null;
    boolean animated = animation != null && animation.number() != 0;
    long weight = item.get(IntField.WEIGHT) + (item.count() > 1 ? 0 : item.carrying());
    return new ItemState(
        item.tag(),
        flags(item, open),
        item.is(Flag.NO_PICK) ? -1 : Ints.saturatedCast(weight),
        item.face(),
        custom != null ? custom : ItemNames.base(item, false),
        custom != null ? custom : ItemNames.base(item, true),
        animated ? animation : null,
        animated ? Sprite.ticksPerFrame(item) : 0,
        item.get(IntField.NROF),
        item.get(IntField.CLIENT_TYPE));
  }

  /** A line in a list that is not an item. */
  static ItemState button(int tag, Face face, String label) {
    return new ItemState(tag, 0, -1, face, label, label, null, 0, 0, 0);
  }

  private static int flags(GameObject item, boolean open) {
    boolean knownCursed = item.is(Flag.KNOWN_CURSED);
    return (item.is(Flag.APPLIED) ? number(Use.of(item)) : open ? number(Use.ACTIVE) : 0)
        | (open ? OPEN : 0)
        | (item.isIdentified() ? 0 : UNIDENTIFIED)
        | (knownCursed && item.is(Flag.DAMNED)
            ? DAMNED
            : knownCursed && item.is(Flag.CURSED) ? CURSED : 0)
        | (item.is(Flag.KNOWN_BLESSED) && item.is(Flag.BLESSED) ? BLESSED : 0)
        | (item.is(Flag.KNOWN_MAGICAL) && !item.is(Flag.IDENTIFIED) ? MAGIC : 0)
        | (item.is(Flag.UNPAID) ? UNPAID : 0)
        | (item.is(Flag.INV_LOCKED) ? LOCKED : 0)
        | (item.is(Flag.NO_PICK) ? NO_PICK : 0);
  }

  /** Writes the item as item1 has it; item2 adds the client type. */
  void write(Packet packet, Pictures pictures) {
    packet.u32(tag);
    PARTS.forEach(part -> write(part, packet, pictures));
  }

  /** The upditem that turns an earlier state into this one, or null if none is needed. */
  @Nullable Packet update(ItemState earlier, Pictures pictures) {
    List<Part> changed =
        PARTS.stream().filter(part -> !Objects.equals(value(part), earlier.value(part))).toList();
    if (changed.isEmpty()) {
      return null;
    }
    Packet packet =
        Packet.of("upditem").u8(changed.stream().mapToInt(part -> part.bit).sum()).u32(tag);
    changed.forEach(part -> write(part, packet, pictures));
    return packet;
  }

  /** The upditem that sends the flags alone. */
  Packet flagsUpdate() {
    return Packet.of("upditem").u8(Part.FLAGS.bit).u32(tag).u32(flags);
  }

  ItemState withFlags(int newFlags) {
    return new ItemState(
        tag, newFlags, weight, face, name, plural, animation, ticksPerFrame, count, clientType);
  }

  private @Nullable Object value(Part part) {
    return switch (part) {
      case FLAGS -> flags;
      case WEIGHT -> weight;
      case FACE -> face;
      case NAME -> List.of(name, plural);
      case ANIMATION -> animation;
      case ANIMATION_SPEED -> ticksPerFrame;
      case COUNT -> count;
    };
  }

  private void write(Part part, Packet packet, Pictures pictures) {
    switch (part) {
      case FLAGS -> packet.u32(flags);
      case WEIGHT -> packet.u32(weight);
      case FACE -> packet.u32(pictures.introduce(face));
      case NAME -> {
        ByteBuffer one = Packet.utf8(name, 127);
        ByteBuffer several = Packet.utf8(plural, 127);
        packet.u8(one.remaining() + 1 + several.remaining()).bytes(one).u8(0).bytes(several);
      }
      case ANIMATION -> packet.u16(animation == null ? 0 : pictures.introduce(animation));
      case ANIMATION_SPEED -> packet.u8(ticksPerFrame);
      case COUNT -> packet.u32(count);
    }
  }

  private static int number(Use use) {
    return switch (use) {
      case READIED -> 1;
      case WIELDED -> 2;
      case WORN -> 3;
      case ACTIVE -> 4;
      case APPLIED -> 5;
    };
  }
}
