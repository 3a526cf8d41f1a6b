package dev.tacit.owlmapping.oracle;

/** The part of OWL that a random ontology dwells on. Any may get one odd axiom from the others. */
public enum Fragment {
  /** What ELK takes, with chains and ranges that need not keep to OWL 2 EL's restriction. */
  EL,
  /** All the constructs for classes and object properties. */
  SROIQ,
  DATATYPES,
  KEYS,
  RULES
}
