/** What treasure lists give, worked out rather than sampled. */
@NullMarked
package org.crosswind.tools.treasure;

import org.jspecify.annotations.NullMarked;
