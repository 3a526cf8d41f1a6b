package dev.tacit.owlmapping.oracle;

/** The oracle can neither confirm a claim nor deny it. */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  Undecided(String why) {
    super(why);
  }
}
