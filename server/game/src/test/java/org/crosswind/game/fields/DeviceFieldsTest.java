package org.crosswind.game.fields;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class DeviceFieldsTest {
  @ParameterizedTest
  @CsvSource({"WAND, 3, 3, 20", "ROD, 18, 5, 18"})
  void aWandSpendsItsFoodAndARodItsHp(ObjectType type, int left, int food, int hp, Stage stage) {
    GameObject device = stage.create("prop", "type " + type.number(), "food 5", "hp 20");

    DeviceFields.spend(device, 2);

    assertThat(DeviceFields.energy(device)).isEqualTo(left);
    assertThat(device.get(IntField.FOOD)).isEqualTo(food);
    assertThat(device.get(IntField.HP)).isEqualTo(hp);
  }
}
