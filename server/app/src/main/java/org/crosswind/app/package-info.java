/** The command line, and the wiring of every module into a server. */
@NullMarked
package org.crosswind.app;

import org.jspecify.annotations.NullMarked;
