/** The build step that patches Jython's classes. None of it runs in the server. */
@NullMarked
package org.crosswind.python.patching;

import org.jspecify.annotations.NullMarked;
