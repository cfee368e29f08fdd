/** The one table of object fields, and the values an object holds for them. */
@NullMarked
package org.crosswind.content.fields;

import org.jspecify.annotations.NullMarked;
