/**
 * Spell casting: who may cast what and at what cost, and wands, rods, scrolls and spellbooks. What
 * each kind of spell does is in the package {@code spells}.
 */
@NullMarked
package org.crosswind.game.magic;

import org.jspecify.annotations.NullMarked;
