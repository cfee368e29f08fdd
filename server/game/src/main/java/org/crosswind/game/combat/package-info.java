/** Combat: attacks, damage and death. */
@NullMarked
package org.crosswind.game.combat;

import org.jspecify.annotations.NullMarked;
