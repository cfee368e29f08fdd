/** What things are called, how they are described, and identifying them. */
@NullMarked
package org.crosswind.game.naming;

import org.jspecify.annotations.NullMarked;
