/** Pictures of maps, as a client draws them. */
@NullMarked
package org.crosswind.tools.render;

import org.jspecify.annotations.NullMarked;
