/** Money, prices, and buying and selling in shops. */
@NullMarked
package org.crosswind.game.shops;

import org.jspecify.annotations.NullMarked;
