Feature: The heap

  @FOLI-CAR
  @FOLI-E7
  @required
  @id:foli-car
  Scenario: CAR replaces a pointer with its cell and leaves the rest of the stack alone
    When I run the Foli program `(9 '(5 7) CAR)`
    Then Foli prints `5` and leaves the stack `9`

  @FOLI-OFFSET
  @required
  @id:foli-offset
  Scenario Outline: ] subtracts an integer from a pointer: <case>
    When I run the Foli program `(<steps> 0)`
    Then Foli prints `0` and leaves the stack `<stack>`

    Examples:
      | case     | steps      | stack |
      | negative | & -5 ]     | @5    |
      | positive | & -5 ] 2 ] | @3    |
      | zero     | & -5 ] 0 ] | @5    |
