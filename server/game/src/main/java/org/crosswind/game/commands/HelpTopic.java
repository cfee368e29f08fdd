package org.crosswind.game.commands;

import com.google.common.base.Ascii;

/** The subjects of {@code help} that are not commands. */
enum HelpTopic {
  DEATH(
      "On most servers you wake in your bed after dying, with your belongings. You lose some experience, and a stat may be lowered until it is restored. A server may make death permanent instead."),
  GOLEM(
      "A golem is a summoned creature that you steer. While it is your range attack, firing in a direction sends it that way. 'rotateshoottype' switches between it and your other range attacks."),
  KEYS(
      "Keys belong to your client, which sends a command for each. With the usual ones, the arrows walk, Shift and an arrow fires, Ctrl and an arrow runs, and the apostrophe lets you type a command."),
  MELEE(
      "Walk into a monster to attack it with the weapon that you have applied. Without a weapon you use an unarmed skill, which 'unarmed_skill' chooses. While you are 'peaceful', you push other players and harmless creatures instead."),
  MOVE(
      "Each direction is a command, such as 'north' or 'southwest'. 'run' keeps you going, and 'face' turns you on the spot. Stand on a building or a stair and 'apply' to enter it."),
  RANGE(
      "Firing uses your range attack: a bow, wand or rod that you have applied, a spell from 'cast', or a skill from 'ready_skill'. 'rotateshoottype' steps through those that are ready."),
  SPELLS(
      "Apply a spellbook to learn its spell. 'cast' lists your spells or readies one for firing, and 'invoke' casts one at once. Wizards' spells cost mana and prayers cost grace, and each needs its skill."),
  TRAPS(
      "Doors, chests and floors may be trapped. Stand beside one and 'search' several times, since one look may miss a trap. Then 'disarm' what you found. A failed try may set it off.");

  final String text;

  HelpTopic(String text) {
    this.text = text;
  }

  String title() {
    return Ascii.toLowerCase(name());
  }
}
