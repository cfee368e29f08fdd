/** Runs a scripter's own tests against a game with no network. */
@NullMarked
package org.crosswind.python.bench;

import org.jspecify.annotations.NullMarked;
