/** The regular expressions of XSD and XPath, translated for {@code java.util.regex}. */
@NullMarked
package dev.tacit.engine.regex;

import org.jspecify.annotations.NullMarked;
