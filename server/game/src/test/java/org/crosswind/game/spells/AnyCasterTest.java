package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.players.Destination;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Stock
@Staged
class AnyCasterTest {
  /** The stage fails the test on any fault that the game catches. */
  @ParameterizedTest
  @ValueSource(strings = {"kobold", "dragon", "generic_rune", "lbulletwall_3", "player"})
  void anySpellInAnyDirectionLeavesTheWorldSound(String kind, Stage stage) {
    var random = new Random(kind.hashCode());
    var wizard =
        Wizard.of(
                stage,
                stage
                    .map("@.....\n......\n...w..\n......\n......")
                    .put('w', "flagstone", "move_block all", "blocksview 1")
                    .enter(),
                40)
            .follow("Gaea");
    wizard.actor().player().setBed(Destination.of(wizard.actor().square()));
    wizard.body().set(Flag.NO_DAMAGE, true);
    int worked = 0;
    for (Archetype spell : stage.core().content.archetypesOf(ObjectType.SPELL)) {
      for (Direction direction :
          List.of(Direction.STAY, Direction.COMPASS.get(random.nextInt(8)))) {
        GameObject source = stage.create(kind.equals("player") ? "rod_light" : kind, "level 30");
        GameObject caster = kind.equals("player") ? wizard.body() : source;
        if (caster == source) {
          wizard.actor().map().square(random.nextInt(4), random.nextInt(4)).addApart(source);
        }
        worked +=
            stage
                    .game()
                    .magic
                    .casting
                    .cast(new Cast(caster, source, stage.core().objects.create(spell), direction))
                ? 1
                : 0;
        stage.tick(3);
        source.destroy();
        stage.tick(3);
      }
      wizard
          .onMap(
              thing ->
                  thing.type() != ObjectType.PLAYER && !thing.archetype().id().equals("flagstone"))
          .forEach(GameObject::destroy);
    }
    assertThat(worked).isGreaterThan(232);
  }
}
