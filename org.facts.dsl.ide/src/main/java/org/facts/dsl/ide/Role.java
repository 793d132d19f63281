package org.facts.dsl.ide;

/** The part that a word plays in its statement. */
enum Role {
  /** The keyword that starts a statement. */
  HEAD,
  KEYWORD,
  COMMENT,
  /** A bus where it is declared. */
  NEW_BUS,
  /** The name that a line, a scenario, a study or the network is given. */
  NEW_NAME,
  /** A bus where it is used, or two in the short form. */
  BUS,
  /** The label of a line or a link where it is used, or the short form. */
  LINE,
  SCENARIO,
  PROBLEM,
  STUDY_KIND,
  METHOD,
  MODEL,
  PATH,
  NUMBER,
  CAPACITY,
  SUSCEPTANCE,
  DEVICE,
  /** A sign, or a word that has no place. */
  OTHER
}
