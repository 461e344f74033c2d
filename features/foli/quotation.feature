Feature: Quotations and lists

  @FOLI-QUOTE-ATOM
  @FOLI-E6
  @required
  @id:foli-quote-atom
  Scenario Outline: A quoted atom is pushed as it is: <case>
    When I run the Foli program `(<before> '<atom> 0)`
    Then Foli prints `0` and leaves the stack `<atom>`

    Examples:
      | case                | before | atom |
      | object              |        | A    |
      | assigned-variable   | 5 ->A  | A    |
      | base-function       |        | CAR  |
      | superstructure-word |        | CDR  |
      | integer             |        | -12  |

  @FOLI-QUOTE-ATOM
  @required
  @id:foli-quote-defined-name
  Scenario: A quoted name is not called
    When I run the Foli program `(DEF F STOP) ('F)`
    Then Foli prints `F`

  @FOLI-QUOTE-ATOM
  @FOLI-SORTS
  @required
  @id:foli-quote-integer
  Scenario: A quoted integer is an integer
    When I run the Foli program `('5 2 +)`
    Then Foli prints `7`

  @FOLI-NIL
  @required
  @id:foli-nil
  Scenario: NIL pushes the object NIL
    When I run the Foli program `(9 NIL) (NIL 'NIL =)`
    Then Foli prints `NIL, -1` and leaves the stack `9`

  @FOLI-LIST
  @required
  @id:foli-list
  Scenario Outline: A list holds atoms and lists: <case>
    When I run the Foli program `('<list>)`
    Then Foli prints `<printed>` and leaves the stack ``

    Examples:
      | case         | list          | printed          |
      | empty        | ()            | ()               |
      | atoms        | (A 1 -2)      | (A 1 -2 )        |
      | nested       | (A (B (C)) D) | (A (B (C ) ) D ) |
      | empty-inside | (() ())       | (() () )         |

  @FOLI-LIST
  @required
  @id:foli-list-is-a-pointer
  Scenario: On the stack a list is a pointer, even the empty one
    When I run the Foli program `('() '(A B) 0)`
    Then Foli prints `0` and leaves the stack `@3 @0`

  @FOLI-QUOTE-LIST
  @FOLI-E6
  @required
  @id:foli-quote-list-layout
  Scenario: The last element is stored first, above a NIL
    When I run the Foli program `('(A B) ->L L CAR) (L 1 ] CAR) (L 2 ] CAR) (L 0)`
    Then Foli prints `A, B, NIL, 0` and leaves the stack `@2`

  @FOLI-QUOTE-LIST
  @required
  @id:foli-quote-list-inner-first
  Scenario: Inner lists are built from right to left, before their parent
    When I run the Foli program `('((A) (B C)) ->L L CAR L CDR CAR L 0)`
    Then Foli prints `0` and leaves the stack `@7 @2 @4`

  @FOLI-QUOTE-LIST
  @required
  @id:foli-quote-list-afresh
  Scenario: Each evaluation of a quotation builds a new list
    When I run the Foli program `(DEF F '(A)) (F F 0) ('Z F <+ F)`
    Then Foli prints `0, (A )` and leaves the stack `@3 @1`

  @FOLI-QUOTE-LIST
  @required
  @id:foli-quote-list-quotes-elements
  Scenario: The elements of a quoted list are not evaluated
    When I run the Foli program `(5 ->A '(A CAR STOP))`
    Then Foli prints `(A CAR STOP )`

  @FOLI-QUOTE-LIST
  @FOLI-INTEGERS
  @required
  @id:foli-quote-list-integers
  Scenario: A numeral in a quoted list is an exact integer
    When I run the Foli program `('(9007199254740993) CAR 2 +)`
    Then Foli prints `9007199254740995`

  @FOLI-QUOTE-LIST
  @required
  @id:foli-quote-list-leaves-stack
  Scenario: A quotation takes nothing from the stack
    When I run the Foli program `(8 9 '(A))`
    Then Foli prints `(A )` and leaves the stack `9 8`

  @FOLI-LIST-NIL
  @required
  @id:foli-nil-cuts-list
  Scenario: NIL inside a quotation ends the list, and the rest stays on the stack
    When I run the Foli program `('(A NIL B))`
    Then Foli prints `(A )` and leaves the stack `B NIL`

  @FOLI-LIST-NIL
  @required
  @id:foli-nil-alone-in-list
  Scenario: A quotation of NIL alone builds the empty list
    When I run the Foli program `('(NIL))`
    Then Foli prints `()` and leaves the stack `NIL`

  @FOLI-QUOTE-LIST
  @FOLI-SUPER-BUILD
  @required
  @id:foli-nested-list-heap
  Scenario: The heap after a nested list is built
    When I ask for the Foli state after `('(A (B (C)) () D) 0)`
    Then the Foli state is as in the golden file foli/nested-list-heap.json
