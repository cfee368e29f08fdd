/** The files that CPython keeps shelves and databases in. */
@NullMarked
package org.crosswind.python.shelves;

import org.jspecify.annotations.NullMarked;
