/**
 * Runs Python 3 code on Jython: built-ins, imports, the code cache and the time budget. It knows
 * nothing of the game.
 */
@NullMarked
package org.crosswind.python.runtime;

import org.jspecify.annotations.NullMarked;
