package org.crosswind.game.combat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.characters.Entrance;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Reach;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.players.Player;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Endowment;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
@Bundled
class PermanentDeathTest {
  private Stage stage;
  private Ring ring;
  private Square spot;

  private Actor ada(Stage given, boolean resurrection) {
    stage = given.config("settings", "not_permadeth false\nresurrection " + resurrection + "\n");
    ring = Ring.on(stage);
    spot = ring.hero().square();
    stage.core().experience.adjust(ring.hero().player(), ring.hero().body(), 10_000);
    return ring.hero();
  }

  private void kill(Actor victim) {
    ring.harm(victim.body(), 10_000, AttackType.FIRE);
    stage.tick(3);
  }

  private List<String> charactersOfAda() {
    return stage.await(stage.game().characters.accounts.characters("Ada"));
  }

  /** From a rod too strong to botch it. */
  private String raise(String words, String spell, String... fields) {
    Actor priest = stage.newPlayer();
    stage.core().travel.arrive(priest.player(), spot.relative(1, 0));
    priest.act(
        () ->
            stage
                .game()
                .magic
                .casting
                .cast(
                    new Cast(
                        priest.body(),
                        stage.create("rod_light", "level 100"),
                        stage.create(spell, fields),
                        Direction.WEST,
                        words)));
    stage.tick(2);
    return priest.heard();
  }

  @Test
  void theCharacterIsGoneAndItsNameIsFree(Stage given) {
    Actor ada = ada(given, false);
    int level = ring.get(IntField.LEVEL);

    kill(ada);

    GameObject corpse = spot.find(ObjectType.CORPSE);
    assertThat(corpse.name()).isEqualTo("Ada");
    assertThat(corpse.get(IntField.LEVEL)).isEqualTo(level);
    assertThat(corpse.is(Flag.UNIQUE)).isTrue();
    assertThat(ada.player().isGone()).isTrue();
    assertThat(charactersOfAda()).isEmpty();
    assertThat(stage.await(stage.game().characters.records.exists("Ada"))).isFalse();
    assertThat(stage.newPlayer().type("hiscore")).contains("killed by misfortune");
    assertThat(raise("", "spell_raise_dead")).contains("No soul is waiting");
    assertThat(corpse.isDestroyed()).isTrue();
  }

  @Test
  void twoThirdsOfTheBelongingsSpillButNoLoans(Stage given) {
    Actor ada = ada(given, false);
    GameObject sack = ada.give("satchel");
    for (int i = 0; i < 90; i++) {
      sack.inventory().addApart(stage.create("ruby", "value " + i));
      ada.give("pearl", "value " + i, "unique 1");
    }
    ada.give("emerald", "startequip 1");

    kill(ada);

    assertThat(Ring.count(spot, "ruby")).isBetween(45, 75);
    assertThat(Ring.count(spot, "pearl")).isEqualTo(90);
    assertThat(Ring.count(spot, "emerald")).isZero();
    assertThat(spot.objects()).noneMatch(item -> item.is(Flag.APPLIED) || item.is(Flag.INV_LOCKED));
  }

  @ParameterizedTest
  @CsvSource({
    "spell_raise_dead, 8000, 2",
    "spell_resurrection, 9000, 1",
    "spell_reincarnation, 9500, 0"
  })
  @Stock
  void aRaisedCharacterWakesInBedThePoorer(String spell, long left, int frailer, Stage given) {
    Actor ada = ada(given, true);
    int constitution = new Endowment(ada.player()).stat(IntField.CON);
    kill(ada);
    assertThat(charactersOfAda()).isEmpty();
    assertThatThrownBy(() -> stage.resume("Ada")).isInstanceOf(Refusal.class);

    assertThat(raise("", spell)).contains("Ada lives again.");
    stage.crash();

    assertThat(charactersOfAda()).containsExactly("ada");
    Actor risen = stage.resume("Ada");
    stage.tick(2);
    assertThat(risen.map().path()).isEqualTo("/stage/lobby");
    assertThat(risen.body().get(LongField.EXP)).isEqualTo(left);
    assertThat(new Endowment(risen.player()).stat(IntField.CON)).isEqualTo(constitution - frailer);
    assertThat(Reach.inside(risen.body())).isEmpty();
  }

  @Test
  @Stock
  void aSpellWithLastHealGoesByNameAndWorksOnce(Stage given) {
    kill(ada(given.content("trs", "treasureone races\narch elf_player\nend\n"), true));

    assertThat(raise("no/body", "spell_reincarnation", "last_heal 1")).contains("No soul");
    assertThat(raise("ada", "spell_reincarnation", "last_heal 1", "race races"))
        .contains("Ada lives again.");
    assertThat(raise("ada", "spell_reincarnation", "last_heal 1")).contains("No soul");
    assertThat(stage.resume("Ada").body().get(TextField.RACE)).isEqualTo("elf_player");
  }

  @Test
  void aCharacterWithItsOwnPasswordGetsItBack(Stage given) {
    ada(given, true);
    Entrance entrance = stage.game().characters.entrance;
    Player eve =
        stage.await(
            entrance.createWithPassword(
                "secret", "Eve", stage.design("human_player", "warrior_class"), "127.0.0.1"));
    stage.core().experience.adjust(eve, eve.body(), 10);
    stage.tick(Checkpoints.INTERVAL);
    ring.rules().playerDeath.kill(eve, "a test");
    stage.tick(3);
    assertThatThrownBy(() -> stage.await(entrance.resumeWithPassword("secret", "Eve", "127.0.0.1")))
        .isInstanceOf(Refusal.class);

    raise("Eve", "spell_raise_dead", "last_heal 1");

    assertThat(stage.await(entrance.resumeWithPassword("secret", "Eve", "127.0.0.1")).parting())
        .isNull();
  }

  @Test
  void aCrashBeforeTheBurialSavesNobody(Stage given) {
    Actor ada = ada(given, true);
    stage.tick(Checkpoints.INTERVAL);
    ring.harm(ada.body(), 10_000, AttackType.FIRE);
    stage.game().tick();
    stage.crash();

    Actor ghost = stage.resume("Ada");
    stage.tick(3);

    assertThat(ghost.player().isGone()).isTrue();
    assertThat(charactersOfAda()).isEmpty();
  }

  @Test
  void aCharacterWithNoExperienceOnlyWakesInBed(Stage given) {
    ada(given, false);
    Actor novice = ring.rival();

    kill(novice);

    assertThat(novice.map().path()).isEqualTo("/stage/lobby");
    assertThat(novice.player().parting()).isNull();
  }
}
