/**
 * Casting: who may cast what and at what price, and the things that hold spells. What each kind of
 * spell does is in spells.
 */
@NullMarked
package org.crosswind.game.magic;

import org.jspecify.annotations.NullMarked;
