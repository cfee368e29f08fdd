/** What weighs on a creature for a while: poison, disease, confusion and forces. */
@NullMarked
package org.crosswind.game.afflictions;

import org.jspecify.annotations.NullMarked;
