/** Passing effects on a creature: poison, disease, confusion, invisibility and forces. */
@NullMarked
package org.crosswind.game.afflictions;

import org.jspecify.annotations.NullMarked;
