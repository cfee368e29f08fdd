/** The saved game, in an embedded H2 database. */
@NullMarked
package org.crosswind.storage;

import org.jspecify.annotations.NullMarked;
