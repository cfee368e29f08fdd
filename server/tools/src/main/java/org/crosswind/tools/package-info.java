/** Subcommands for map makers and operators. */
@NullMarked
package org.crosswind.tools;

import org.jspecify.annotations.NullMarked;
