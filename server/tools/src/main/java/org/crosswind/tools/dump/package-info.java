/** The tables that the C server's -m flags print. */
@NullMarked
package org.crosswind.tools.dump;

import org.jspecify.annotations.NullMarked;
