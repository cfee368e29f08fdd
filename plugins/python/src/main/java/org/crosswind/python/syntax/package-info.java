/**
 * Reads Python 3, and builds the Python 2.7 tree that Jython compiles. Where the languages differ,
 * the tree calls a helper of the {@code __py3__} module.
 */
@NullMarked
package org.crosswind.python.syntax;

import org.jspecify.annotations.NullMarked;
