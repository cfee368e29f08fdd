/** Map files, map paths and regions. */
@NullMarked
package org.crosswind.content.maps;

import org.jspecify.annotations.NullMarked;
