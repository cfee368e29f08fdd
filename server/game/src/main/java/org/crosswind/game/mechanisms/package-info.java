/**
 * Connected objects and the other mechanisms of maps: buttons, levers, gates, altars, teleporters
 * and the like.
 */
@NullMarked
package org.crosswind.game.mechanisms;

import org.jspecify.annotations.NullMarked;
