/** Finds the endpoint for a regime in any SPARQL service's description. */
@NullMarked
package dev.tacit.server.client;

import org.jspecify.annotations.NullMarked;
