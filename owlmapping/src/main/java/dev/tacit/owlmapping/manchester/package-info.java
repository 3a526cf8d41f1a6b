/**
 * A parser of "OWL 2 Manchester Syntax", to which the section numbers here refer. It also reads
 * what Protégé adds: rules, frames of class expressions, and keywords in any case.
 *
 * <p>The OWL API's parser departs from the grammar. It reads {@code a and b or c} in a data range
 * as {@code a and (b or c)}, takes the 3 in {@code xsd:string[length 3]} for a string, and refuses
 * {@code not p some A}.
 */
@NullMarked
package dev.tacit.owlmapping.manchester;

import org.jspecify.annotations.NullMarked;
