/** The life of towns: townsfolk, bells, and the scenes that Animator scripts play. */
@NullMarked
package org.crosswind.game.towns;

import org.jspecify.annotations.NullMarked;
