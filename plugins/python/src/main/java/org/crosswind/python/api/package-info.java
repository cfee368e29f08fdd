/**
 * The Crossfire module. Each name is defined once, with its signature and description, and the stub
 * and the reference page are written from that.
 */
@NullMarked
package org.crosswind.python.api;

import org.jspecify.annotations.NullMarked;
