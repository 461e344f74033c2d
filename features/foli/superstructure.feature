Feature: The superstructure

  @FOLI-SUPER-CDR
  @FOLI-E17
  @required
  @id:foli-cdr
  Scenario: CDR gives the tail
    When I run the Foli program `('(A B C) CDR) ('(A) CDR)`
    Then Foli prints `(B C ), ()` and leaves the stack ``

  @FOLI-SUPER-CDR
  @FOLI-E17
  @required
  @id:foli-cdr-shares
  Scenario: CDR moves the pointer down by one and builds nothing
    When I run the Foli program `('(A B C) CDR & 0)`
    Then Foli prints `0` and leaves the stack `@4 @2`

  @FOLI-SUPER-NULL
  @required
  @id:foli-null
  Scenario Outline: NULL tests for the empty list: <case>
    When I run the Foli program `(9 <list> NULL)`
    Then Foli prints `<truth>` and leaves the stack `9`

    Examples:
      | case             | list     | truth |
      | empty            | '()      | -1    |
      | object-first     | '(A)     | 0     |
      | zero-first       | '(0)     | 0     |
      | empty-list-first | '(())    | 0     |
      | end-of-list      | '(A) CDR | -1    |
      | untouched-cell   | & -9 ]   | -1    |

  @FOLI-SUPER-NULL
  @required
  @id:foli-null-of-nil
  Scenario: NIL is not a list, so NULL has no value on it
    When I run the Foli program `(NIL NULL)`
    Then it fails with the error kind undefined

  @FOLI-SUPER-T
  @required
  @id:foli-t
  Scenario: T pushes -1
    When I run the Foli program `(9 T)`
    Then Foli prints `-1` and leaves the stack `9`

  @FOLI-SUPER-SPREAD
  @required
  @id:foli-spread
  Scenario Outline: $ spreads a list over NIL, first element on top: <case>
    When I run the Foli program `(9 '<list> $ 0)`
    Then Foli prints `0` and leaves the stack `<stack>`

    Examples:
      | case   | list    | stack       |
      | three  | (A B C) | A B C NIL 9 |
      | empty  | ()      | NIL 9       |
      | nested | (A (B)) | A @1 NIL 9  |

  @FOLI-SUPER-SPREAD-BARE
  @required
  @id:foli-spread-bare
  Scenario Outline: $- spreads a list with no NIL: <case>
    When I run the Foli program `(9 '<list> $- 0)`
    Then Foli prints `0` and leaves the stack `<stack>`

    Examples:
      | case   | list    | stack   |
      | three  | (A B C) | A B C 9 |
      | empty  | ()      | 9       |
      | nested | (A (B)) | A @1 9  |

  @FOLI-SUPER-APPEND
  @FOLI-E18
  @required
  @id:foli-append
  Scenario Outline: $+ joins two lists: <case>
    When I run the Foli program `(9 '<left> '<right> $+)`
    Then Foli prints `<joined>` and leaves the stack `9`

    Examples:
      | case        | left  | right   | joined         |
      | both        | (A B) | (C D E) | (A B C D E )   |
      | left-empty  | ()    | (C)     | (C )           |
      | right-empty | (A)   | ()      | (A )           |
      | nested      | ((A)) | ((B) C) | ((A ) (B ) C ) |

  @FOLI-SUPER-APPEND
  @required
  @id:foli-append-copies
  Scenario: $+ copies both lists
    When I run the Foli program `('(A) ->L '(B) ->M L M $+ ->R 'Y L <+ 'Z M <+ R) (R 0)`
    Then Foli prints `(A B ), 0` and leaves the stack `@6`

  @FOLI-SUPER-BUILD1
  @FOLI-E19
  @required
  @id:foli-build1
  Scenario: ><1 stores down to NIL and leaves no pointer
    When I run the Foli program `(9 NIL 'B 'A ><1 & 0) (& 1 ] CAR) (& 2 ] CAR) (& 3 ] CAR)`
    Then Foli prints `0, A, B, NIL` and leaves the stack `@3 9`

  @FOLI-SUPER-BUILD1
  @required
  @id:foli-build1-stores-nil
  Scenario: ><1 stores the NIL too
    When I run the Foli program `('OLDER & <+ NIL ><1 & 1 ] CAR)`
    Then Foli prints `NIL` and leaves the stack ``

  @FOLI-SUPER-BUILD1
  @FOLI-SEQ
  @required
  @id:foli-build1-needs-nil
  Scenario: ><1 has no value without a NIL to stop at
    When I run the Foli program `('B 'A ><1 0)`
    Then it fails with the error kind undefined

  @FOLI-SUPER-BUILD
  @FOLI-E20
  @required
  @id:foli-build
  Scenario: >< makes a list of the data above NIL, top first
    When I run the Foli program `(9 NIL 3 2 1 ><)`
    Then Foli prints `(1 2 3 )` and leaves the stack `9`

  @FOLI-SUPER-BUILD
  @FOLI-E20
  @required
  @id:foli-build-pointer
  Scenario: >< leaves the pointer just below FREE
    When I run the Foli program `(NIL 'B 'A >< & NIL >< 0)`
    Then Foli prints `0` and leaves the stack `@3 @3 @2`

  @FOLI-SUPER-BUILD
  @required
  @id:foli-build-first-nil
  Scenario: >< stops at the nearest NIL
    When I run the Foli program `(NIL 'B NIL 'A ><)`
    Then Foli prints `(A )` and leaves the stack `B NIL`

  @FOLI-SUPER-PRINT1
  @FOLI-E22
  @required
  @id:foli-print1
  Scenario Outline: <<1 prints with a blank after each element and no line end: <case>
    When I run the Foli program `(9 '<datum> <<1 0)`
    Then the Foli output is exactly "<printed>0\r"
    And the Foli stack is `9`

    Examples:
      | case    | datum         | printed         |
      | object  | A             | A               |
      | integer | -3            | -3              |
      | empty   | ()            | ()              |
      | flat    | (A B)         | (A B )          |
      | nested  | (1 (2 ()) -3) | (1 (2 () ) -3 ) |

  @FOLI-SUPER-PRINT
  @FOLI-E23
  @required
  @id:foli-print
  Scenario: << prints a datum and character 13
    When I run the Foli program `(9 5 << '(A) << 0)`
    Then the Foli output is exactly "5\r(A )\r0\r"
    And the Foli stack is `9`

  @FOLI-BOOTSTRAP
  @required
  @id:foli-bootstrap-keeps-variables
  Scenario Outline: The superstructure leaves X, Y and BACK as it found them: <case>
    When I run the Foli program `(3 ->Z 4 NEW(Z) 1 ->X 2 ->Y <steps> 0) (X) (Y) (OLD(Z) Z)`
    Then the Foli output is exactly "<printed>0\r1\r2\r3\r"

    Examples:
      | case        | steps        | printed |
      | spread      | '(A B) $     |         |
      | spread-bare | '(A B) $-    |         |
      | append      | '(A) '(B) $+ |         |
      | build       | NIL 'A ><    |         |
      | print       | '((A)) <<1   | ((A ) ) |

  @FOLI-BOOTSTRAP
  @required
  @id:foli-bootstrap-addresses
  Scenario: The superstructure uses exactly the cells that its definitions do
    When I run the Foli program `('(A B) '(C) $+ & 0) ('(D) << & 0)`
    Then Foli prints `0, (D ), 0` and leaves the stack `@11 @9 @8`

  @FOLI-BOOTSTRAP
  @required
  @id:foli-bootstrap-reads-any-cells
  Scenario: The superstructure takes any run of cells for a list
    When I run the Foli program `('B & -5 ] <+ 'A & -6 ] <+ & -6 ])`
    Then Foli prints `(A B )`

  @FOLI-BOOTSTRAP
  @FOLI-U12
  @optional
  @id:foli-bootstrap-own-names
  Scenario: Functions named X and Y do not disturb the superstructure
    When I run the Foli program `(DEF X STOP) (DEF Y STOP) ('(A) '(B) $+)`
    Then Foli prints `(A B )`

  @FOLI-SYN-PROGRAM
  @FOLI-SYN-LOOP
  @FOLI-E15
  @interpreted
  @id:foli-superstructure-text
  Scenario: SYN of the superstructure is the text in the paper
    When I apply SYN to the Foli program in the golden file foli/superstructure.json
    Then the Foli text is as in the golden file foli/superstructure.foli
