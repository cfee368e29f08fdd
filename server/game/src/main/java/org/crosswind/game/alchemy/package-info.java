/** Making things in cauldrons, forges and at benches, and what comes of failing. */
@NullMarked
package org.crosswind.game.alchemy;

import org.jspecify.annotations.NullMarked;
