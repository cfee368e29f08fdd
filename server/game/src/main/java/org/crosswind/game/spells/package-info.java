/**
 * What each kind of spell does, a class to a kind. One whose effect lives on in the world is also
 * that effect's behaviour.
 */
@NullMarked
package org.crosswind.game.spells;

import org.jspecify.annotations.NullMarked;
