/** What each client has been told, and the difference to what it should know now. */
@NullMarked
package org.crosswind.protocol.view;

import org.jspecify.annotations.NullMarked;
