/** How an operator and the metaservers see a running server. */
@NullMarked
package org.crosswind.app.watch;

import org.jspecify.annotations.NullMarked;
