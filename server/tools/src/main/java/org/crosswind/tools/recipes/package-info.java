/** The recipe book, and plans for what to brew. */
@NullMarked
package org.crosswind.tools.recipes;

import org.jspecify.annotations.NullMarked;
