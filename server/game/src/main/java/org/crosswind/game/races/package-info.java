/** The rules for dragon players, and the listing of resistances. */
@NullMarked
package org.crosswind.game.races;

import org.jspecify.annotations.NullMarked;
