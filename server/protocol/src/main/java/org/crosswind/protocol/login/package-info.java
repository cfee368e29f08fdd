/** From connecting to playing, by each of the three login methods. */
@NullMarked
package org.crosswind.protocol.login;

import org.jspecify.annotations.NullMarked;
