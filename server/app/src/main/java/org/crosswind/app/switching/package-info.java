/** Moving a game's state from and to the C server's files. */
@NullMarked
package org.crosswind.app.switching;

import org.jspecify.annotations.NullMarked;
