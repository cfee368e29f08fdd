/** The Python plugin, which runs the world's scripts on Jython. */
@NullMarked
package org.crosswind.python;

import org.jspecify.annotations.NullMarked;
