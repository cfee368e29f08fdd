/** Reading files as people save them, and reporting faults by file and line. */
@NullMarked
package org.crosswind.content.text;

import org.jspecify.annotations.NullMarked;
