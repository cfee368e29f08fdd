/** The event objects that tie things in the world to scripts, and the plugins that run them. */
@NullMarked
package org.crosswind.game.hooks;

import org.jspecify.annotations.NullMarked;
