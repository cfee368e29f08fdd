package org.crosswind.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what large piles keep up against what a pass over them gives, as they grow and shrink. */
class PileIndexPropertyTest {
  private final Random random = new Random(3);

  @Test
  void aPileOfAnySizeAddsUpToItsObjects(@TempDir Path folder) {
    var props = new Props(folder);
    Square square = props.open(1, 1).square(0, 0);
    GameObject chest = props.make("bag");
    int largest = 0;
    for (int step = 0; step < 4000; step++) {
      Place place = random.nextBoolean() ? square : chest.inventory();
      boolean growing = step % 2000 < 1000;
      if (random.nextInt(4) < (growing ? 3 : 0) || place.isEmpty()) {
        add(props, place);
      } else {
        disturb(props, place.objects().get(random.nextInt(place.objects().size())));
      }
      largest = Math.max(largest, place.objects().size());

      assertThat(chest.inventory().weight())
          .isEqualTo(chest.contents().stream().mapToLong(GameObject::totalWeight).sum());
      assertThat(square.light())
          .isEqualTo(
              square.objects().stream()
                  .mapToInt(object -> object.get(IntField.GLOW_RADIUS))
                  .max()
                  .orElse(0));
      assertThat(place.withoutPlayers())
          .isEqualTo(
              place.objects().stream()
                  .filter(object -> object.type() != ObjectType.PLAYER)
                  .toList());
      assertThat(square.floor()).isSameAs(square.find(object -> object.is(Flag.IS_FLOOR)));
      Predicate<GameObject> wanted =
          object ->
              object.is(Flag.UNPAID)
                  || object.type() == ObjectType.CONTAINER
                  || object.firstItem() != null;
      assertThat(place.landmarks().stream().filter(wanted).toList())
          .isEqualTo(place.objects().stream().filter(wanted).toList());
    }
    assertThat(largest).isGreaterThan(2 * PileIndex.LEAST_SIZE);
    assertThat(chest.contents().size()).isLessThan(PileIndex.LEAST_SIZE / 2);
  }

  private void add(Props props, Place place) {
    GameObject thing =
        props.make(
            List.of("gem", "gem", "rock", "rock", "bag", "lamp", "floor").get(random.nextInt(7)));
    thing.set(IntField.VALUE, random.nextInt(60));
    if (random.nextInt(8) == 0) {
      thing.set(IntField.TYPE, ObjectType.PLAYER.number());
      thing.set(IntField.NROF, 0);
      thing.set(Flag.ALIVE, true);
    }
    boolean joins = place.find(other -> Stacks.canMerge(thing, other)) != null;

    assertThat(place.add(thing) != thing).isEqualTo(joins);
  }

  private void disturb(Props props, GameObject object) {
    switch (random.nextInt(12)) {
      case 0 -> object.set(IntField.VALUE, random.nextInt(60));
      case 1 -> object.set(Flag.UNPAID, !object.is(Flag.UNPAID));
      case 2 -> object.set(IntField.GLOW_RADIUS, random.nextInt(9));
      // What a player carries is no change to the pile.
      case 3 -> {
        if (object.type() != ObjectType.PLAYER) {
          object.inventory().add(props.make("rock"));
        }
      }
      default -> object.destroy();
    }
  }
}
