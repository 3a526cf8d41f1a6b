package dev.tacit.owlmapping.oracle;

/** There is no claim to judge, or the oracle can neither confirm nor deny it. */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Undecided(String why) {
    super(why);
  }
}
