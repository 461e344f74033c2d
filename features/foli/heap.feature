Feature: Pointers and the heap

  @FOLI-CAR
  @FOLI-E7
  @required
  @id:foli-car
  Scenario: CAR replaces a pointer with its cell and leaves the rest of the stack alone
    When I run the Foli program `(9 '(5 7) CAR)`
    Then Foli prints `5` and leaves the stack `9`

  @FOLI-CAR
  @required
  @id:foli-car-of-inner-list
  Scenario: CAR gives an inner list as a pointer
    When I run the Foli program `('((B) A) CAR 0)`
    Then Foli prints `0` and leaves the stack `@1`

  @FOLI-CAR
  @FOLI-SORTS
  @required
  @id:foli-car-of-object
  Scenario Outline: CAR has no value on an object: <case>
    When I run the Foli program `(<datum> CAR)`
    Then it fails with the error kind undefined

    Examples:
      | case   | datum |
      | object | 'A    |
      | nil    | NIL   |

  @FOLI-OFFSET
  @required
  @id:foli-offset
  Scenario Outline: ] subtracts an integer from a pointer: <case>
    When I run the Foli program `(9 <steps> 0)`
    Then Foli prints `0` and leaves the stack `<pointer> 9`

    Examples:
      | case     | steps      | pointer |
      | negative | & -5 ]     | @5      |
      | positive | & -5 ] 2 ] | @3      |
      | zero     | & -5 ] 0 ] | @5      |

  @FOLI-OFFSET
  @FOLI-SORTS
  @required
  @id:foli-offset-of-object
  Scenario Outline: ] has no value on an object: <case>
    When I run the Foli program `(<steps> 0)`
    Then it fails with the error kind undefined

    Examples:
      | case       | steps  |
      | as-pointer | 'A 1 ] |
      | as-integer | & 'A ] |

  @FOLI-STORE
  @required
  @id:foli-store
  Scenario: <+ takes a datum and a pointer above it, and fills the cell
    When I run the Foli program `(9 'V & <+ & CAR)`
    Then Foli prints `V` and leaves the stack `9`

  @FOLI-STORE
  @required
  @id:foli-store-overwrites
  Scenario: A later store replaces an earlier one
    When I run the Foli program `(1 & <+ 2 & <+ & CAR)`
    Then Foli prints `2`

  @FOLI-STORE
  @required
  @id:foli-store-pointer
  Scenario: A cell can hold a pointer
    When I run the Foli program `(& -4 ] & <+ & CAR 0)`
    Then Foli prints `0` and leaves the stack `@4`

  @FOLI-STORE
  @FOLI-UPDATE
  @required
  @id:foli-store-one-cell
  Scenario: A store changes one cell, and does not move FREE
    When I run the Foli program `(7 & -2 ] <+ & -1 ] CAR) (& -2 ] CAR) (& -3 ] CAR) (& CAR) (& 0)`
    Then Foli prints `NIL, 7, NIL, NIL, 0` and leaves the stack `@0`

  @FOLI-STORE
  @FOLI-UPDATE
  @required
  @id:foli-store-out-of-order
  Scenario: Cells can be filled in any order
    When I run the Foli program `(3 & -2 ] <+ 1 & <+ & -2 ] CAR) (2 & -1 ] <+ & -2 ] CAR) (4 & -2 ] <+ & -2 ] CAR) (& -1 ] CAR) (& CAR)`
    Then Foli prints `3, 3, 4, 2, 1`

  @FOLI-STORE
  @FOLI-SUPER-CDR
  @required
  @id:foli-store-through-tail
  Scenario: A store through a tail is seen in the whole list
    When I run the Foli program `('(A B C) ->L 'Z L CDR <+ L)`
    Then Foli prints `(A Z C )`

  @FOLI-STORE
  @FOLI-STATE
  @required
  @id:foli-store-at-object
  Scenario: <+ has no value with an object for its pointer
    When I run the Foli program `(1 'A <+ 0)`
    Then it fails with the error kind undefined

  @FOLI-STORE
  @FOLI-SEQ
  @required
  @id:foli-store-needs-datum
  Scenario: <+ needs a datum under its pointer
    When I run the Foli program `(& <+ 0)`
    Then it fails with the error kind undefined

  @FOLI-FREE
  @required
  @id:foli-free
  Scenario: & pushes FREE and does not move it
    When I run the Foli program `(& & '(A B) ->L & 0)`
    Then Foli prints `0` and leaves the stack `@3 @0 @0`

  @FOLI-SET-FREE
  @required
  @id:foli-set-free
  Scenario: ->& pops a pointer into FREE
    When I run the Foli program `(9 & -7 ] ->& & 0)`
    Then Foli prints `0` and leaves the stack `@7 9`

  @FOLI-SET-FREE
  @required
  @id:foli-set-free-moves-building
  Scenario: The next list is built where FREE was set
    When I run the Foli program `(& -7 ] ->& '(A) 0)`
    Then Foli prints `0` and leaves the stack `@8`

  @FOLI-SET-FREE
  @FOLI-UPDATE
  @required
  @id:foli-set-free-clears-nothing
  Scenario: Moving FREE back clears no cell, until a new list overwrites them
    When I run the Foli program `(& ->M '(A B) ->L M ->& L) ('(C D) ->K L)`
    Then Foli prints `(A B ), (C D )`

  @FOLI-SET-FREE
  @FOLI-STATE
  @required
  @id:foli-set-free-to-object
  Scenario: FREE cannot become an object
    When I run the Foli program `(NIL ->& 0)`
    Then it fails with the error kind undefined

  @FOLI-U4
  @optional
  @id:foli-pointer-arithmetic
  Scenario Outline: An integer can be added to a pointer or subtracted from it: <case>
    When I run the Foli program `(<steps> 0)`
    Then Foli prints `0` and leaves the stack `<pointer>`

    Examples:
      | case     | steps      | pointer |
      | add      | & 5 +      | @5      |
      | subtract | & -5 ] 2 - | @3      |

  @FOLI-U4
  @optional
  @id:foli-pointer-arithmetic-refused
  Scenario Outline: Other arithmetic on pointers has no value: <case>
    When I run the Foli program `(<steps> 0)`
    Then it fails with the error kind undefined

    Examples:
      | case                  | steps |
      | integer-plus-pointer  | 5 & + |
      | pointer-plus-pointer  | & & + |
      | pointer-minus-pointer | & & - |
      | product               | & 2 * |

  @FOLI-U5
  @optional
  @id:foli-integer-as-address
  Scenario Outline: An integer is not an address: <case>
    When I run the Foli program `(<steps> 0)`
    Then it fails with the error kind undefined

    Examples:
      | case     | steps  |
      | car      | 5 CAR  |
      | set-free | 5 ->&  |
      | offset   | 5 1 ]  |
      | store    | 1 5 <+ |

  @FOLI-U6
  @optional
  @id:foli-negative-address
  Scenario: Cells below 0 start as NIL and can be filled
    When I run the Foli program `(& 2 ] CAR) (8 & 2 ] <+ & 2 ] CAR) ('() CDR 0)`
    Then Foli prints `NIL, 8, 0` and leaves the stack `@-1`

  @FOLI-U6
  @optional
  @id:foli-distant-address
  Scenario: Any integer can be an address
    When I run the Foli program `(8 & -100000000000000000000 ] <+ & -100000000000000000000 ] CAR) (& -100000000000000000001 ] CAR)`
    Then Foli prints `8, NIL`
