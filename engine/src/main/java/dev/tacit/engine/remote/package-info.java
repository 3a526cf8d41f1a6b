/**
 * The one client of other SPARQL endpoints, behind SERVICE, {@code --source} and {@code
 * --endpoint}. It gives a whole answer or fails.
 *
 * <p>{@link dev.tacit.engine.remote.SparqlClient} makes one request of the SPARQL 1.1 Protocol.
 * {@link dev.tacit.engine.remote.Pager} makes as many as a cap on rows calls for. On that stand
 * {@link dev.tacit.engine.remote.BindJoin}, for the pattern of a SERVICE, and {@link
 * dev.tacit.engine.remote.ForwardedQuery}, for a user's whole query.
 *
 * <p>Say that 300 local rows bind {@code ?s} before {@code SERVICE <e> { ?s :p ?o }}, and that the
 * endpoint stops at 100 rows. The values of {@code ?s} go out in two tables of VALUES, of 199 and
 * 101. The first is answered with 100 rows and {@code X-SPARQL-MaxRows}, so its solutions are
 * counted, say as 250, and fetched in sorted pages that begin at rows 0, 90 and 180.
 */
@NullMarked
package dev.tacit.engine.remote;

import org.jspecify.annotations.NullMarked;
