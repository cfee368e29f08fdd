/** The files and databases of scripts. Those under the local folder are part of the saved game. */
@NullMarked
package org.crosswind.python.files;

import org.jspecify.annotations.NullMarked;
