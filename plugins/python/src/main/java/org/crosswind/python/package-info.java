/**
 * Reserved for the Jython host. Scripts are not run: the server lists event connectors among the
 * types it does not support.
 */
@NullMarked
package org.crosswind.python;

import org.jspecify.annotations.NullMarked;
