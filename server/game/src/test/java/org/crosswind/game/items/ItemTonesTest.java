package org.crosswind.game.items;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stage.Tones;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The colour, type and subtype of each answer, as 1.75 sends them. */
@Staged
class ItemTonesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type 70;ac 1                     | 0/13/3 0/11/9
          type 70;wc -1                    | 0/13/3 0/11/10
          type 70;lifesave 1               | 0/13/3 0/11/3
          type 70;xrays 1                  | 0/13/3 0/11/13
          type 70;is_blind 1               | 0/13/3 0/11/7
          type 70;move_type fly_low        | 0/13/3 0/11/5
          type 70;cursed 1                 | 0/13/3 0/13/5
          type 15;attacktype 32            | 0/13/3 0/11/1
          type 14;sp 40                    | 0/13/3 0/11/9
          type 109;food 9;hp 5             | 0/13/3
          type 70;body_leg -1              | 0/13/7
          type 70;race_restriction :elf:   | 0/13/8
          type 70;item_power 50            | 0/13/1
          type 70;unpaid 1                 | 0/13/1
          type 70;cursed 1;applied 1       | 0/13/2
          type 6;cursed 1;sp 5             | 0/13/5
          type 6;no_pick 1                 | 0/13/4
          type 6;title of Ash;resist_fire 8 | 0/13/3
          type 7                           | 0/13/5
          type 5;resist_fire 50            | 5/11/3
          type 5;resist_fire 50;cursed 1   | 3/13/5 5/11/4
          type 82                          | 0/13/4
          type 98                          | 0/13/4
          type 123                         | 0/13/1
          """)
  void applying(String fields, String tones, Stage stage) {
    Actor hero = stage.content("arc", "Object force\ntype 114\ninvisible 1\nend\n").newPlayer();
    hero.give("prop", fields.split(";", -1));

    assertThat(Tones.of(hero, "apply prop")).isEqualTo(tones);
  }

  @ParameterizedTest
  @CsvSource({
    "body, 0/10/3",
    "inventory, 0/10/15",
    "inventory moon, 0/10/11",
    "applymode, 0/10/7",
    "usekeys anywhere, 0/10/7",
    "lock ruby, 0/10/13",
    "lock, 0/10/13",
    "mark, 0/10/11",
    "use ruby with ruby, 0/10/13",
    "dropall armour, ''",
    "empty sack, ''",
    "pickup 4, 0/10/12",
    "pickup +food, ''",
    "pickup 2147483664, ''",
    "pickup !inhibit, 0/10/8",
    "knowledge, 0/10/8",
    "knowledge list, 0/18/6",
    "knowledge show 1, 0/10/8",
    "take anvil, 0/10/13"
  })
  void commands(String line, String tones, Stage stage) {
    Actor hero = stage.map("@").put('@', "prop", "name anvil", "weight 9000000").enter();
    hero.give("ruby");
    hero.give("prop", "name sack", "type 122");

    assertThat(Tones.of(hero, line)).isEqualTo(tones);
  }
}
