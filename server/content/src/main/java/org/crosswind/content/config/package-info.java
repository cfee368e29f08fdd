/** The operator's configuration folder. */
@NullMarked
package org.crosswind.content.config;

import org.jspecify.annotations.NullMarked;
