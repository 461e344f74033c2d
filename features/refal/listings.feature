Feature: The paper's examples

  @REFAL-L1
  @required
  @id:refal-listing-1-accepted
  Scenario: Listing 1 is a program
    Given the Refal program in the golden file refal/listing-1.ref
    When I infer the Refal formats
    Then it is accepted

  @REFAL-L1
  @required
  @id:refal-listing-1-counts
  Scenario Outline: Listing 1 counts the As: <case>
    Given the Refal program in the golden file refal/listing-1.ref
    When I evaluate the Refal expression `<F <argument>>`
    Then the Refal value is `<count>`

    Examples:
      | case      | argument  | count |
      | some      | 0 A B A C | 2     |
      | none      | 0         | 0     |
      | from-five | 5 'A' A   | 6     |

  @REFAL-L1
  @REFAL-U1
  @REFAL-U6
  @optional
  @id:refal-listing-1
  Scenario: Listing 1 takes a symbol and more, and gives a symbol
    Given the Refal program in the golden file refal/listing-1.ref
    When I infer the Refal formats
    Then the Refal answer is as in the golden file refal/listing-1.json

  @REFAL-L1
  @REFAL-U1
  @REFAL-U6
  @optional
  @id:refal-listing-1-rounds
  Scenario Outline: Listing 1, round by round: <case>
    Given the Refal program in the golden file refal/listing-1.ref
    When I ask for round <case> of the Refal function F
    Then the Refal answer is as in the golden file refal/listing-1.round-<case>.json

    Examples:
      | case |
      | 1    |
      | 2    |
      | 3    |

  @REFAL-L8-ROUND1
  @REFAL-BOT-MATCH
  @REFAL-INF-3
  @required
  @id:refal-listing-8-round-1
  Scenario: Listing 8: only the first sentence counts in round 1
    Given the Refal program in the golden file refal/listing-8.ref
    When I ask for round 1 of the Refal function F
    Then the Refal answer is as in the golden file refal/listing-8.round-1.json

  @REFAL-L8-ROUND2
  @required
  @id:refal-listing-8-round-2
  Scenario: Listing 8: four and five pairs of brackets meet in round 2
    Given the Refal program in the golden file refal/listing-8.ref
    When I ask for round 2 of the Refal function F
    Then the Refal answer is as in the golden file refal/listing-8.round-2.json

  @REFAL-L8
  @required
  @id:refal-listing-8-round-3
  Scenario: Listing 8: round 3 changes nothing
    Given the Refal program in the golden file refal/listing-8.ref
    When I ask for round 3 of the Refal function F
    Then the Refal answer is as in the golden file refal/listing-8.round-3.json

  @REFAL-L8
  @REFAL-E2
  @required
  @id:refal-listing-8
  Scenario: Listing 8 has no error
    Given the Refal program in the golden file refal/listing-8.ref
    When I infer the Refal formats
    Then the Refal answer is as in the golden file refal/listing-8.json

  @REFAL-L8
  @REFAL-E2
  @required
  @id:refal-listing-8-three-pairs
  Scenario: With three pairs in the listing, the format has three
    When I infer the Refal formats of `F { (((s.X))) = s.X; (e.X) = <F e.X>; }`
    Then the Refal formats are `F (((t))) = s`, with no error

  @REFAL-L8-ROUND2
  @required
  @id:refal-listing-8-formula-12
  Scenario: Formula (12)
    When I generalise the Refal patterns `((((s.1)))); (((((s.2)))))`
    Then the Refal generalisation is `((((t))))`

  @REFAL-L9-SYSTEM
  @required
  @id:refal-listing-9-system
  Scenario: Listing 9: formula (14) and its one solution
    Given the Refal program in the golden file refal/listing-9.ref
    When I ask for the last round of the Refal function F
    Then the Refal answer is as in the golden file refal/listing-9.round-last.json

  @REFAL-L9-LEFT
  @required
  @id:refal-listing-9-left
  Scenario: Listing 9: the first equation
    When I infer the Refal formats of `F { e.X = <G e.X> } G { s.Y e.Z = s.Y }`
    Then the Refal formats are `F s e = s; G s e = s`, with no error

  @REFAL-L9-RIGHT
  @required
  @id:refal-listing-9-right
  Scenario: Listing 9: what remains, formula (19)
    When I infer the Refal formats of `F { s.7 e.6 = <H s.7 e.6> } H { e.Y (e.Z) = e.Z }`
    Then the Refal formats are `F s e (e) = e; H e (e) = e`, with no error

  @required
  @id:refal-listing-9-solutions
  Scenario Outline: Listing 9, equation by equation: <case>
    When I solve the Refal equations `<equations>`
    Then the Refal solutions are `<solutions>`

    @REFAL-L9-LEFT
    Examples:
      | case  | equations     | solutions |
      | first | e.X : s.1 e.2 | e.X → s e |

    @REFAL-L9-RIGHT
    Examples:
      | case   | equations           | solutions            |
      | second | s.7 e.6 : e.3 (e.4) | s.7 → s, e.6 → e (e) |

    @REFAL-L9
    Examples:
      | case | equations                      | solutions     |
      | both | e.X : s.1 e.2; e.X : e.3 (e.4) | e.X → s e (e) |

  @REFAL-L9
  @required
  @id:refal-listing-9
  Scenario: Listing 9 has no error
    Given the Refal program in the golden file refal/listing-9.ref
    When I infer the Refal formats
    Then the Refal answer is as in the golden file refal/listing-9.json

  @REFAL-L10-ROUND1
  @required
  @id:refal-listing-10-round-1
  Scenario: Listing 10: only the last sentence counts in round 1
    Given the Refal program in the golden file refal/listing-10.ref
    When I ask for round 1 of the Refal function F
    Then the Refal answer is as in the golden file refal/listing-10.round-1.json

  @REFAL-L10
  @REFAL-INF-5-NONE
  @REFAL-E16
  @required
  @id:refal-listing-10-round-2
  Scenario: Listing 10: the equation of round 2 has no solution
    Given the Refal program in the golden file refal/listing-10.ref
    When I ask for round 2 of the Refal function F
    Then the Refal answer is as in the golden file refal/listing-10.round-2.json

  @REFAL-L10
  @REFAL-VERIFY
  @required
  @id:refal-listing-10-error
  Scenario: Listing 10 has an error
    Given the Refal program in the golden file refal/listing-10.ref
    When I infer the Refal formats
    Then the Refal errors are in `F`

  @REFAL-L10
  @REFAL-E4
  @REFAL-E9
  @interpreted
  @id:refal-listing-10
  Scenario: Listing 10, as printed, keeps the formats of its last sentence
    Given the Refal program in the golden file refal/listing-10.ref
    When I infer the Refal formats
    Then the Refal answer is as in the golden file refal/listing-10.json
