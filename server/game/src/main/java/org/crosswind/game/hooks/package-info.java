/** Event objects (hooks), which tie objects to scripts, and the plugins that run them. */
@NullMarked
package org.crosswind.game.hooks;

import org.jspecify.annotations.NullMarked;
