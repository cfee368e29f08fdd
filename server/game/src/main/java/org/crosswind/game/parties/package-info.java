/** Players who band together. */
@NullMarked
package org.crosswind.game.parties;

import org.jspecify.annotations.NullMarked;
