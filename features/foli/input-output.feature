Feature: Input and output

  @FOLI-OUT-ATOM
  @FOLI-E7
  @required
  @id:foli-out-atom
  Scenario: <<A pops an atom and writes it with no separator
    When I run the Foli program `(9 'A <<A 12 <<A -3 <<A 'Z)`
    Then the Foli output is exactly "A12-3Z\r"
    And the Foli stack is `9`

  @FOLI-OUT-ATOM
  @FOLI-STATE
  @required
  @id:foli-out-atom-pointer
  Scenario: <<A has no value on a pointer
    When I run the Foli program `('(A) <<A 0)`
    Then it fails with the error kind undefined

  @FOLI-SPACE
  @required
  @id:foli-space
  Scenario: SPACE pushes an object that is written as a blank
    When I run the Foli program `('A <<A SPACE <<A SPACE ATOM) (SPACE NUMBER) (SPACE SPACE =)`
    Then the Foli output is exactly "A -1\r0\r-1\r"
    And the Foli stack is ``

  @FOLI-OUT-CHAR
  @required
  @id:foli-out-char
  Scenario Outline: <<C pops a code and writes its character: <case>
    When I run the Foli program `(9 <code> <<C 0)`
    Then the Foli output is exactly "<character>0\r"
    And the Foli stack is `9`

    Examples:
      | case      | code | character |
      | letter    | 72   | H         |
      | blank     | 32   | \u0020    |
      | line-feed | 10   | \u000a    |
      | lowest    | 0    | \u0000    |
      | highest   | 127  | \u007f    |

  @FOLI-OUT-CHAR
  @FOLI-SORTS
  @required
  @id:foli-out-char-object
  Scenario: <<C has no value on an object
    When I run the Foli program `('A <<C 0)`
    Then it fails with the error kind undefined

  @FOLI-NEWLINE
  @required
  @id:foli-newline
  Scenario: ; writes character 13 and takes nothing
    When I run the Foli program `(9 1 <<A ; ; 2)`
    Then the Foli output is exactly "1\r\r2\r"
    And the Foli stack is `9`

  @FOLI-SEQ
  @required
  @id:foli-output-appends
  Scenario: OUTPUT grows at its end while STACK gives up its front
    When I run the Foli program `(1 2 3 <<A <<A)`
    Then the Foli output is exactly "321\r"

  @FOLI-READ
  @FOLI-E9
  @required
  @id:foli-read-in-order
  Scenario: >> takes the items in order
    Given the Foli input `A -7 C D`
    When I run the Foli program `(9 >> >> >>)`
    Then Foli prints `C` and leaves the stack `-7 A 9`

  @FOLI-READ
  @FOLI-E9
  @required
  @id:foli-read-quotes
  Scenario: An item is quoted, not applied
    Given the Foli input `A STOP 41`
    When I run the Foli program `(5 ->A >>) (>>) (>> 1 +)`
    Then Foli prints `A, STOP, 42`

  @FOLI-READ
  @FOLI-E9
  @required
  @id:foli-read-list
  Scenario: An item can be a list
    Given the Foli input `(1 (B)) ()`
    When I run the Foli program `(>>) (>>)`
    Then Foli prints `(1 (B ) ), ()`

  @FOLI-READ
  @required
  @id:foli-read-builds-when-read
  Scenario: A list of the input is built when it is read
    Given the Foli input `(A B) (C)`
    When I run the Foli program `(& '(Z) >> 0)`
    Then Foli prints `0` and leaves the stack `@4 @1 @0`

  @FOLI-READ
  @FOLI-LIST-NIL
  @FOLI-E9
  @required
  @id:foli-read-nil
  Scenario: NIL in the input is an item like any other, and cuts a list as in a quotation
    Given the Foli input `NIL (A NIL B)`
    When I run the Foli program `(>>) (>>)`
    Then Foli prints `NIL, (A )` and leaves the stack `B NIL`

  @FOLI-READ
  @FOLI-QUOTE-LIST
  @FOLI-E9
  @required
  @id:foli-read-inner-first
  Scenario: The inner lists of an item are built from right to left
    Given the Foli input `((A) (B C))`
    When I run the Foli program `(>> ->L L CAR L CDR CAR L 0)`
    Then Foli prints `0` and leaves the stack `@7 @2 @4`

  @FOLI-READ
  @FOLI-SEQ
  @required
  @id:foli-read-past-end
  Scenario: >> has no value when the input is used up
    Given the Foli input `A`
    When I run the Foli program `(>>) (>>)`
    Then it fails with the error kind undefined

  @FOLI-READ
  @FOLI-INIT
  @required
  @id:foli-read-without-input
  Scenario: >> has no value without input
    When I run the Foli program `(>>)`
    Then it fails with the error kind undefined

  @FOLI-U7
  @optional
  @id:foli-out-char-not-ascii
  Scenario Outline: <<C takes only ASCII codes: <case>
    When I run the Foli program `(<code> <<C 0)`
    Then it fails with the error kind undefined

    Examples:
      | case  | code |
      | above | 128  |
      | below | -1   |

  @FOLI-SPACE
  @FOLI-U15
  @optional
  @id:foli-space-is-sp
  Scenario: The object of SPACE is named SP
    When I run the Foli program `(SPACE SPACE 'SP =) ('SP)`
    Then the Foli output is exactly "-1\r \r"
    And the Foli stack is `SP`

  @FOLI-U17
  @optional
  @id:foli-malformed-input
  Scenario Outline: Malformed input is refused even if it is never read: <case>
    Given the Foli input `<input>`
    When I run the Foli program `(1)`
    Then it fails with the error kind syntax

    Examples:
      | case     | input |
      | unclosed | (A    |
      | unopened | A)    |
      | quote    | 'A    |
