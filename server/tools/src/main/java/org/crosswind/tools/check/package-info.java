/** Finds mistakes in a world's content and maps without playing it. */
@NullMarked
package org.crosswind.tools.check;

import org.jspecify.annotations.NullMarked;
