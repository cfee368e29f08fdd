/**
 * What each kind of spell does, with one class for each kind. If a spell leaves an effect on the
 * map, its class is also that effect's behaviour.
 */
@NullMarked
package org.crosswind.game.spells;

import org.jspecify.annotations.NullMarked;
