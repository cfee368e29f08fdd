/**
 * What keeps a script from hanging the game inside Jython. The build makes Jython's classes call
 * the methods that are marked {@link org.crosswind.python.limits.Patch}, so those are public.
 */
@NullMarked
package org.crosswind.python.limits;

import org.jspecify.annotations.NullMarked;
