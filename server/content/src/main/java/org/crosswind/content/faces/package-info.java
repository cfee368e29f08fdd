/** Pictures, face sets and animations. */
@NullMarked
package org.crosswind.content.faces;

import org.jspecify.annotations.NullMarked;
