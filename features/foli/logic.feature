Feature: Comparisons and truth values

  @FOLI-BOOL
  @FOLI-E1
  @required
  @id:foli-bool
  Scenario: True is -1 and false is 0
    When I run the Foli program `(1 2 <) (2 1 <) (1 2 < 5 +)`
    Then Foli prints `-1, 0, 4`

  @FOLI-BOOL
  @FOLI-E1
  @required
  @id:foli-false-is-zero
  Scenario: A false test is the 0 that a conditional looks for
    When I run the Foli program `(IF(1 2 = ?(10) T ?(20)))`
    Then Foli prints `20`

  @FOLI-ORDER
  @required
  @id:foli-order
  Scenario Outline: Each comparison on a smaller, an equal and a larger integer: <case>
    When I run the Foli program `(-3 2 <operator>) (2 2 <operator>) (3 2 <operator>)`
    Then Foli prints `<truths>` and leaves the stack ``

    Examples:
      | case     | operator | truths    |
      | less     | <        | -1, 0, 0  |
      | greater  | >        | 0, 0, -1  |
      | at-most  | <=       | -1, -1, 0 |
      | at-least | >=       | 0, -1, -1 |

  @FOLI-ORDER
  @FOLI-SORTS
  @required
  @id:foli-objects-have-no-order
  Scenario Outline: Objects have no order: <case>
    When I run the Foli program `(<steps>)`
    Then it fails with the error kind undefined

    Examples:
      | case     | steps    |
      | less     | 'A 'B <  |
      | greater  | 'A 1 >   |
      | at-most  | 1 'A <=  |
      | at-least | 'A 'A >= |

  @FOLI-EQ
  @required
  @id:foli-eq
  Scenario Outline: = tests for the same integer or the same object: <case>
    When I run the Foli program `(9 <v> <w> =)`
    Then Foli prints `<truth>` and leaves the stack `9`

    Examples:
      | case          | v  | w   | truth |
      | same-integer  | 3  | 3   | -1    |
      | other-integer | 3  | -3  | 0     |
      | same-object   | 'A | 'A  | -1    |
      | other-object  | 'A | 'AB | 0     |

  @FOLI-NE
  @FOLI-E4
  @required
  @id:foli-ne
  Scenario Outline: <> is the negation of =: <case>
    When I run the Foli program `(9 <v> <w> <>)`
    Then Foli prints `<truth>` and leaves the stack `9`

    Examples:
      | case            | v  | w  | truth |
      | same-integer    | 3  | 3  | 0     |
      | smaller-integer | 3  | 4  | -1    |
      | larger-integer  | 4  | 3  | -1    |
      | same-object     | 'A | 'A | 0     |
      | other-object    | 'A | 'B | -1    |

  @FOLI-EQ
  @FOLI-NE
  @FOLI-E5
  @interpreted
  @id:foli-eq-across-sorts
  Scenario Outline: An object is unequal to a datum of another sort: <case>
    When I run the Foli program `(<v> <w> =) (<v> <w> <>)`
    Then Foli prints `0, -1`

    Examples:
      | case               | v   | w   |
      | zero-and-nil       | 0   | NIL |
      | object-and-integer | 'A  | 1   |
      | pointer-and-nil    | &   | NIL |
      | object-and-pointer | 'A  | &   |
      | empty-list-and-nil | '() | NIL |

  @FOLI-AND
  @required
  @id:foli-and
  Scenario: ^ is conjunction
    When I run the Foli program `(9 -1 -1 ^) (-1 0 ^) (0 -1 ^) (0 0 ^)`
    Then Foli prints `-1, 0, 0, 0` and leaves the stack `9`

  @FOLI-OR
  @required
  @id:foli-or
  Scenario: ! is disjunction
    When I run the Foli program `(9 -1 -1 !) (-1 0 !) (0 -1 !) (0 0 !)`
    Then Foli prints `-1, -1, -1, 0` and leaves the stack `9`

  @FOLI-NOT
  @required
  @id:foli-not
  Scenario: # is negation
    When I run the Foli program `(9 -1 #) (0 #)`
    Then Foli prints `0, -1` and leaves the stack `9`

  @FOLI-NOT
  @FOLI-SEQ
  @required
  @id:foli-not-needs-operand
  Scenario: # needs an operand
    When I run the Foli program `(# 0)`
    Then it fails with the error kind undefined

  @FOLI-NUMBER
  @required
  @id:foli-number
  Scenario Outline: NUMBER tests for an integer: <case>
    When I run the Foli program `(9 <datum> NUMBER)`
    Then Foli prints `<truth>` and leaves the stack `9`

    Examples:
      | case    | datum                   | truth |
      | integer | 5                       | -1    |
      | zero    | 0                       | -1    |
      | long    | 10000000000000000000000 | -1    |
      | object  | 'A                      | 0     |
      | nil     | NIL                     | 0     |

  @FOLI-ATOM
  @required
  @id:foli-atom
  Scenario Outline: ATOM tests for an integer or an object: <case>
    When I run the Foli program `(9 <datum> ATOM)`
    Then Foli prints `<truth>` and leaves the stack `9`

    Examples:
      | case       | datum | truth |
      | integer    | 5     | -1    |
      | object     | 'A    | -1    |
      | nil        | NIL   | -1    |
      | list       | '(A)  | 0     |
      | empty-list | '()   | 0     |

  @FOLI-SORTS
  @FOLI-E2
  @interpreted
  @id:foli-pointer-is-no-integer
  Scenario: A pointer is neither an integer nor an atom
    When I run the Foli program `(& NUMBER) (& ATOM) (& -3 ] NUMBER)`
    Then Foli prints `0, 0, 0`

  @FOLI-U2
  @optional
  @id:foli-logic-on-any-integer
  Scenario Outline: Every integer but 0 is true to the logical functions: <case>
    When I run the Foli program `(<steps>)`
    Then Foli prints `<truth>`

    Examples:
      | case | steps | truth |
      | and  | 1 2 ^ | -1    |
      | or   | 0 4 ! | -1    |
      | not  | 5 #   | 0     |

  @FOLI-U2
  @optional
  @id:foli-logic-on-other-sorts
  Scenario Outline: The logical functions take only integers: <case>
    When I run the Foli program `(<steps>)`
    Then it fails with the error kind undefined

    Examples:
      | case | steps   |
      | and  | 0 NIL ^ |
      | or   | -1 & !  |
      | not  | NIL #   |

  @FOLI-EQ
  @FOLI-U3
  @optional
  @id:foli-pointer-equality
  Scenario Outline: Pointers are equal when their addresses are: <case>
    When I run the Foli program `(<steps>)`
    Then Foli prints `<truth>`

    Examples:
      | case                | steps             | truth |
      | same-address        | & & -2 ] 2 ] =    | -1    |
      | other-address       | & & -1 ] =        | 0     |
      | pointer-and-integer | & 0 =             | 0     |
      | integer-and-pointer | 0 & =             | 0     |
      | as-a-guard          | IF(& ?(1) T ?(2)) | 1     |

  @FOLI-ORDER
  @FOLI-U3
  @optional
  @id:foli-pointers-have-no-order
  Scenario: Pointers have no order
    When I run the Foli program `(& & -1 ] <)`
    Then it fails with the error kind undefined
