/**
 * Tells whether an axiom that a regime cannot use may bear on a pattern.
 *
 * <p>The idea is Datalog's predicate dependency graph. Each axiom is read as a rule: the classes
 * and properties that occur negatively in it are its body, and those that occur positively its head
 * ({@code DependencyReader}). An unused axiom <em>influences</em> the names in its head, and all
 * that they lead to ({@code DependencyGraph}, {@code Influence}). {@code owl:sameAs} is the head of
 * an axiom that can make individuals equal, and {@code owl:Nothing} of one that can be
 * contradicted.
 *
 * <p>Why a name outside the influence loses no answer: take any model of the whole ontology, and
 * shrink those names to what the rules derive. An axiom with an influenced name in its body has
 * only such names in its head, and so still holds. The others are rules that have been applied in
 * full. So this is a model too, and it has no more answers than the rules. The argument needs some
 * model: an inconsistency that only an unused axiom would show is left to {@code tacit check}.
 *
 * <p>A missed equality copies triples of any name, labels too. {@code MergeableTerms} finds the
 * terms that can be concerned, and {@code Merging} the patterns that can match them.
 *
 * <p>For example, with {@code Pet ⊑ Cat ⊔ Dog} unused, {@code Cat ⊑ Animal} and {@code Car ⊑
 * Vehicle}, the influence is {@code Cat}, {@code Dog} and {@code Animal}. A pattern for animals
 * earns the warning, and one for vehicles or labels does not.
 */
@NullMarked
package dev.tacit.owlmapping.relevance;

import org.jspecify.annotations.NullMarked;
