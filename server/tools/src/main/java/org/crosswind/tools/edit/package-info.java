/** Bulk changes to maps that leave every other line as it was. */
@NullMarked
package org.crosswind.tools.edit;

import org.jspecify.annotations.NullMarked;
