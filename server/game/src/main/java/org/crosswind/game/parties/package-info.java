/** Parties, whose members share experience. */
@NullMarked
package org.crosswind.game.parties;

import org.jspecify.annotations.NullMarked;
