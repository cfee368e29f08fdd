package org.crosswind.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InventoriesTest {
  @Test
  void searchesFindTheNewestMatchAndSkipWhatIsNested(@TempDir Path folder) {
    var props = new Props(folder);
    GameObject holder = props.make("bag");
    GameObject older = holder.inventory().add(props.make("bag"));
    GameObject newer = holder.inventory().add(props.make("bag"));
    holder.inventory().add(props.make("rock")).set(Flag.APPLIED, true);
    newer.inventory().add(props.make("gem"));
    older.set(Flag.APPLIED, true);
    older.rename("purse", "purses");

    assertThat(Inventories.applied(holder, ObjectType.CONTAINER)).isSameAs(older);
    assertThat(Inventories.named(holder, ObjectType.CONTAINER, "purse")).isSameAs(older);
    assertThat(Inventories.named(holder, ObjectType.WEAPON, "purse")).isNull();
    assertThat(Inventories.ofArchetype(holder, "bag")).isSameAs(newer);
    assertThat(Inventories.ofArchetype(holder, "gem")).isNull();
    assertThat(Inventories.all(holder, ObjectType.CONTAINER)).containsExactly(older, newer);
  }
}
