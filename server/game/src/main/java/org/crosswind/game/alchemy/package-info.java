/** Alchemy and the other crafts: formulae, cauldrons and backfires. */
@NullMarked
package org.crosswind.game.alchemy;

import org.jspecify.annotations.NullMarked;
