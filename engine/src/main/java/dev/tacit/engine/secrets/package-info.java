/** Keeps passwords out of messages. It depends on nothing, so that every message can use it. */
@NullMarked
package dev.tacit.engine.secrets;

import org.jspecify.annotations.NullMarked;
