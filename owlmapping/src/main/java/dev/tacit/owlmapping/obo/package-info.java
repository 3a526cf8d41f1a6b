/**
 * The OBO flat file format, as "OBO Flat File Format 1.4 Syntax and Semantics" defines it, to which
 * the section numbers here refer. {@link dev.tacit.owlmapping.obo.OboParser} cuts a document into
 * frames of clauses, and {@link dev.tacit.owlmapping.obo.OboMapping} gives the triples of their OWL
 * axioms. So in the frame of {@code GO:1}, the clause {@code relationship: part_of GO:2} becomes
 *
 * <pre>
 * obo:GO_1 rdfs:subClassOf [ a owl:Restriction ; owl:onProperty obo:BFO_0000050 ; owl:someValuesFrom obo:GO_2 ] .
 * </pre>
 *
 * if the frame of {@code part_of} has {@code xref: BFO:0000050}. Where that draft and the OWL
 * releases of OBO ontologies use different names, those of the releases are kept, so that one query
 * serves both.
 */
@NullMarked
package dev.tacit.owlmapping.obo;

import org.jspecify.annotations.NullMarked;
