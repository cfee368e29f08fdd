/** A local web page for looking through a world. */
@NullMarked
package org.crosswind.tools.atlas;

import org.jspecify.annotations.NullMarked;
