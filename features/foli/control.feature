Feature: Functionals

  @FOLI-COMPOSE
  @required
  @id:foli-compose
  Scenario: Functions apply from left to right
    When I run the Foli program `(1 <<A 2 <<A 3 4 5)`
    Then the Foli output is exactly "125\r"
    And the Foli stack is `4 3`

  @FOLI-COND
  @FOLI-E10
  @required
  @id:foli-cond
  Scenario Outline: Every integer but 0 is true, and the guard's value is dropped: <case>
    When I run the Foli program `(9 IF(<guard> ?('YES) T ?('NO)))`
    Then Foli prints `<chosen>` and leaves the stack `9`

    Examples:
      | case           | guard                | chosen |
      | zero           | 0                    | NO     |
      | minus-one      | -1                   | YES    |
      | other-integer  | 5                    | YES    |
      | other-negative | -2                   | YES    |
      | low-bits-zero  | 18446744073709551616 | YES    |

  @FOLI-COND
  @FOLI-E5
  @interpreted
  @id:foli-cond-object
  Scenario Outline: An object is unequal to 0, and so a true guard: <case>
    When I run the Foli program `(9 IF(<guard> ?('YES) T ?('NO)))`
    Then Foli prints `YES` and leaves the stack `9`

    Examples:
      | case   | guard |
      | object | 'A    |
      | nil    | NIL   |

  @FOLI-COND
  @required
  @id:foli-cond-keeps-effects
  Scenario: What a guard does stays done, whether it is true or false
    When I run the Foli program `(IF(7 1 ->A 0 ?(STOP) 8 2 ->B T ?(A))) (B)`
    Then Foli prints `1, 2` and leaves the stack `8 7`

  @FOLI-COND
  @FOLI-SEQ
  @required
  @id:foli-cond-needs-value
  Scenario: A guard that leaves the stack empty has no value
    When I run the Foli program `(IF(1 ->A ?(2)) 0)`
    Then it fails with the error kind undefined

  @FOLI-COND
  @required
  @id:foli-cond-only-in-if
  Scenario: A conditional cannot stand outside IF
    When I run the Foli program `(1 ?(2))`
    Then it fails with the error kind syntax

  @FOLI-IF
  @required
  @id:foli-if
  Scenario Outline: Only the branch of the first true guard is applied: <case>
    When I run the Foli program `(9 IF(<first> ?('A) <second> ?('B) <third> ?('C)) 0)`
    Then Foli prints `0` and leaves the stack `<stack>`

    Examples:
      | case   | first | second | third | stack |
      | first  | -1    | -1     | -1    | A 9   |
      | second | 0     | -1     | -1    | B 9   |
      | third  | 0     | 0      | -1    | C 9   |
      | none   | 0     | 0      | 0     | 9     |

  @FOLI-IF
  @required
  @id:foli-if-skips-later-guards
  Scenario: Guards after a true one are not applied
    When I run the Foli program `(IF(T ?(1) STOP ?(2)))`
    Then Foli prints `1`

  @FOLI-IF
  @required
  @id:foli-if-applies-once
  Scenario: IF goes on after its branch, and does not try again
    When I run the Foli program `(0 ->K IF(K 3 < ?(K 1 + ->K)) K)`
    Then Foli prints `1`

  @FOLI-IF
  @required
  @id:foli-if-nested
  Scenario: IF nests in guards and in branches
    When I run the Foli program `(IF(IF(0 ?(T) T ?(0)) ?(1) T ?(IF(0 ?(2) T ?(3)) 10 +)))`
    Then Foli prints `13`

  @FOLI-LOOP
  @FOLI-E14
  @required
  @id:foli-loop
  Scenario: A loop repeats while a guard is true
    When I run the Foli program `(0 ->K IF(LOOP K 3 < ?(K K 1 + ->K) END) K)`
    Then Foli prints `3` and leaves the stack `2 1 0`

  @FOLI-LOOP
  @required
  @id:foli-loop-no-round
  Scenario: A loop with no true guard applies no branch
    When I run the Foli program `(9 IF(LOOP 0 ?(STOP) END))`
    Then Foli prints `9` and leaves the stack ``

  @FOLI-LOOP
  @FOLI-E14
  @required
  @id:foli-loop-from-first-guard
  Scenario: After any branch the loop starts from its first guard
    When I run the Foli program `(0 ->K IF(LOOP K 1 = ?('A 2 ->K) K 0 = ?('B 1 ->K) K 1 = ?(STOP) END) K)`
    Then Foli prints `2` and leaves the stack `A B`

  @FOLI-LOOP
  @FOLI-COND
  @required
  @id:foli-loop-guard-effects
  Scenario: A guard is applied once in each round, the last one too
    When I run the Foli program `(0 ->K IF(LOOP K 1 + ->K K K 3 < ?('R) END) 0)`
    Then Foli prints `0` and leaves the stack `3 R 2 R 1`

  @FOLI-LOOP
  @required
  @id:foli-loop-gcd
  Scenario: Euclid's algorithm as a loop of two branches
    When I run the Foli program:
      """
      (DEF GCD NEW(B A) IF(LOOP A B > ?(A B - ->A) A B < ?(B A - ->B) END) A OLD(A B))
      (84 36 GCD)
      """
    Then Foli prints `12`

  @FOLI-EXIT
  @required
  @id:foli-exit
  Scenario: A branch with EXIT is applied, and then the loop ends
    When I run the Foli program `(0 ->K IF(LOOP K 2 = ?('OUT 3 ->K EXIT) K 5 < ?(K K 1 + ->K) END) K)`
    Then Foli prints `3` and leaves the stack `OUT 1 0`

  @FOLI-EXIT
  @required
  @id:foli-exit-any-branch
  Scenario: EXIT belongs to its own branch, wherever that stands
    When I run the Foli program `(0 ->K IF(LOOP K 0 = ?(1 ->K) K 1 = ?(2 ->K EXIT) K 2 = ?(3 ->K) END) K)`
    Then Foli prints `2` and leaves the stack ``

  @FOLI-EXIT
  @required
  @id:foli-exit-alone
  Scenario: EXIT can be a whole branch
    When I run the Foli program `(9 IF(LOOP T ?(EXIT) STOP ?(1) END))`
    Then Foli prints `9` and leaves the stack ``

  @FOLI-EXIT
  @required
  @id:foli-exit-inner-loop
  Scenario: EXIT ends the inner loop only
    When I run the Foli program `(0 ->K IF(LOOP K 2 < ?(IF(LOOP T ?('IN EXIT) END) K 1 + ->K) END) K)`
    Then Foli prints `2` and leaves the stack `IN IN`

  @FOLI-STOP
  @required
  @id:foli-stop
  Scenario Outline: A program that reaches STOP has no value: <case>
    When I run the Foli program `<program>`
    Then it fails with the error kind undefined

    Examples:
      | case           | program            |
      | at-once        | (1 STOP)           |
      | after-printing | (1) (2 STOP)       |
      | in-a-function  | (DEF F STOP) (1 F) |

  @FOLI-STOP
  @required
  @id:foli-stop-not-reached
  Scenario: A STOP that is not reached does no harm
    When I run the Foli program `(DEF F STOP) (1 IF(0 ?(STOP)))`
    Then Foli prints `1`

  @FOLI-U10
  @optional
  @id:foli-exit-misplaced
  Scenario Outline: EXIT stands only at the end of a loop's own branch: <case>
    When I run the Foli program `(0 <steps>)`
    Then it fails with the error kind syntax

    Examples:
      | case        | steps                           |
      | outside     | EXIT                            |
      | in-if       | IF(T ?(EXIT))                   |
      | in-inner-if | IF(LOOP 0 ?(IF(T ?(EXIT))) END) |
      | not-last    | IF(LOOP T ?(EXIT 1) END)        |
      | in-guard    | IF(LOOP EXIT ?(1) END)          |
      | twice       | IF(LOOP T ?(EXIT EXIT) END)     |

  @FOLI-U14
  @optional
  @id:foli-empty-forms
  Scenario Outline: An empty sequence is the identity: <case>
    When I run the Foli program `<program>`
    Then Foli prints `<printed>`

    Examples:
      | case       | program          | printed |
      | guard      | (9 0 IF(?(1)))   | 9       |
      | body       | (DEF F) (9 F)    | 9       |
      | expression | (8 9) ()         | 9, 8    |
      | if         | (9 IF())         | 9       |
      | loop       | (9 IF(LOOP END)) | 9       |

  @FOLI-U14
  @optional
  @id:foli-empty-program
  Scenario: The empty program prints nothing
    When I run the Foli program ``
    Then the Foli output is exactly ""
    And the Foli stack is ``

  @FOLI-U18
  @optional
  @id:foli-budget-steps
  Scenario: A run may take 100,000 steps
    When I run the Foli program `(0 ->K IF(LOOP K 12000 < ?(K 1 + ->K) END) K)`
    Then Foli prints `12000`

  @FOLI-U18
  @optional
  @id:foli-budget-calls
  Scenario: A run may nest 1,000 calls
    When I run the Foli program `(DEF DOWN NEW(N) IF(N 0 = ?(0) T ?(N 1 - DOWN 1 +)) OLD(N)) (999 DOWN)`
    Then Foli prints `999`

  @FOLI-U18
  @endless
  @optional
  @id:foli-endless-loop
  Scenario: An endless loop runs out of budget
    When I run the Foli program `(0 IF(LOOP T ?( ) END))`
    Then it fails with the error kind limit
