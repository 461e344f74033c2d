Feature: The words of the library
  Stacks are written top first. The 99 at the bottom must come through.

  @FORTH-RUN-STACK
  @required
  @id:forth-stack
  Scenario: The first item is the top, and the rest is left alone
    When I run the Forth body `-` on [1,10,3,2,99]
    Then the Forth stack is [9,3,2,99]

  @FORTH-RUN-COMPOSE
  @required
  @id:forth-compose
  Scenario Outline: Items act from left to right: <case>
    When I run the Forth body `<body>` on [5,99]
    Then the Forth stack is <after>

    Examples:
      | case           | body    | after   |
      | add-first      | 2 + 3 * | [21,99] |
      | multiply-first | 3 * 2 + | [17,99] |

  @FORTH-RUN-COMPOSE
  @FORTH-LIB-IF
  @FORTH-E14
  @interpreted
  @id:forth-compose-states
  Scenario: Each step starts from the state before it, and a skipped body has no effect
    When I run the Forth body `1 + 0 if drop drop drop then 2 *` on [5]
    Then the Forth stack is [12]

  @FORTH-LIB-PUSH
  @required
  @id:forth-literal
  Scenario Outline: An integer pushes itself: <case>
    When I run the Forth body `<body>` on <before>
    Then the Forth stack is <after>

    Examples:
      | case         | body             | before | after              |
      | empty-stack  | 5                | []     | [5]                |
      | several      | 1 0 20           | [99]   | [20,0,1,99]        |
      | past-53-bits | 9007199254740993 | []     | [9007199254740993] |

  @FORTH-LIB-PUSH
  @FORTH-E20
  @interpreted
  @id:forth-negative-literal
  Scenario: A negative integer pushes itself
    When I run the Forth body `-5 -1` on [99]
    Then the Forth stack is [-1,-5,99]

  @FORTH-LIB-ADD
  @required
  @id:forth-add
  Scenario Outline: + adds: <case>
    When I run the Forth body `+` on <before>
    Then the Forth stack is <after>

    Examples:
      | case        | before    | after   |
      | positive    | [3,7,99]  | [10,99] |
      | mixed-signs | [3,-7,99] | [-4,99] |

  @FORTH-LIB-SUB
  @required
  @id:forth-sub
  Scenario Outline: - takes the top from the item under it: <case>
    When I run the Forth body `-` on <before>
    Then the Forth stack is <after>

    Examples:
      | case       | before   | after   |
      | positive   | [3,7,99] | [4,99]  |
      | below-zero | [7,3,99] | [-4,99] |

  @FORTH-LIB-MUL
  @required
  @id:forth-mul
  Scenario Outline: * multiplies: <case>
    When I run the Forth body `*` on <before>
    Then the Forth stack is <after>

    Examples:
      | case        | before    | after    |
      | positive    | [3,7,99]  | [21,99]  |
      | mixed-signs | [-3,7,99] | [-21,99] |
      | zero        | [0,-7,99] | [0,99]   |

  @FORTH-LIB-DIV
  @required
  @id:forth-div
  Scenario Outline: / rounds down: <case>
    When I run the Forth body `/` on <before>
    Then the Forth stack is <after>

    Examples:
      | case              | before     | after   |
      | positive          | [5,17,99]  | [3,99]  |
      | exact             | [4,12,99]  | [3,99]  |
      | less-than-one     | [7,2,99]   | [0,99]  |
      | negative-dividend | [2,-7,99]  | [-4,99] |
      | negative-divisor  | [-2,7,99]  | [-4,99] |
      | both-negative     | [-2,-7,99] | [3,99]  |
      | exact-negative    | [2,-6,99]  | [-3,99] |
      | zero-dividend     | [-3,0,99]  | [0,99]  |

  @FORTH-LIB-DIV
  @required
  @id:forth-div-by-zero
  Scenario Outline: A quotient by 0 has no value: <case>
    When I run the Forth body `/` on <before>
    Then it fails with the error kind undefined

    Examples:
      | case    | before |
      | nonzero | [0,7]  |
      | zero    | [0,0]  |

  @FORTH-LIB-DIV
  @FORTH-U7
  @optional
  @id:forth-div-unused
  Scenario: A division by 0 fails even if its result is dropped
    When I run the Forth body `1 0 / drop` on [99]
    Then it fails with the error kind undefined

  @FORTH-LIB-BOOL
  @required
  @id:forth-bool
  Scenario: True is -1 and false is 0
    When I run the Forth body `1 2 < 2 1 <` on [99]
    Then the Forth stack is [0,-1,99]

  @FORTH-LIB-LT
  @required
  @id:forth-lt
  Scenario Outline: < compares the second item with the top: <case>
    When I run the Forth body `<` on <before>
    Then the Forth stack is <after>

    Examples:
      | case           | before    | after   |
      | less           | [10,9,99] | [-1,99] |
      | equal          | [4,4,99]  | [0,99]  |
      | greater        | [9,10,99] | [0,99]  |
      | opposite-signs | [3,-3,99] | [-1,99] |

  @FORTH-LIB-GT
  @required
  @id:forth-gt
  Scenario Outline: > compares the second item with the top: <case>
    When I run the Forth body `>` on <before>
    Then the Forth stack is <after>

    Examples:
      | case           | before    | after   |
      | less           | [10,9,99] | [0,99]  |
      | equal          | [4,4,99]  | [0,99]  |
      | greater        | [9,10,99] | [-1,99] |
      | opposite-signs | [3,-3,99] | [0,99]  |

  @FORTH-LIB-LE
  @required
  @id:forth-le
  Scenario Outline: <= compares the second item with the top: <case>
    When I run the Forth body `<=` on <before>
    Then the Forth stack is <after>

    Examples:
      | case           | before    | after   |
      | less           | [10,9,99] | [-1,99] |
      | equal          | [4,4,99]  | [-1,99] |
      | greater        | [9,10,99] | [0,99]  |
      | opposite-signs | [3,-3,99] | [-1,99] |

  @FORTH-LIB-GE
  @required
  @id:forth-ge
  Scenario Outline: >= compares the second item with the top: <case>
    When I run the Forth body `>=` on <before>
    Then the Forth stack is <after>

    Examples:
      | case           | before    | after   |
      | less           | [10,9,99] | [0,99]  |
      | equal          | [4,4,99]  | [-1,99] |
      | greater        | [9,10,99] | [-1,99] |
      | opposite-signs | [3,-3,99] | [0,99]  |

  @FORTH-LIB-EQ
  @required
  @id:forth-eq
  Scenario Outline: = compares the second item with the top: <case>
    When I run the Forth body `=` on <before>
    Then the Forth stack is <after>

    Examples:
      | case           | before    | after   |
      | less           | [10,9,99] | [0,99]  |
      | equal          | [4,4,99]  | [-1,99] |
      | greater        | [9,10,99] | [0,99]  |
      | opposite-signs | [3,-3,99] | [0,99]  |

  @FORTH-LIB-NE
  @required
  @id:forth-ne
  Scenario Outline: <> compares the second item with the top: <case>
    When I run the Forth body `<>` on <before>
    Then the Forth stack is <after>

    Examples:
      | case           | before    | after   |
      | less           | [10,9,99] | [-1,99] |
      | equal          | [4,4,99]  | [0,99]  |
      | greater        | [9,10,99] | [-1,99] |
      | opposite-signs | [3,-3,99] | [-1,99] |

  @FORTH-LIB-OR
  @required
  @id:forth-or
  Scenario Outline: or adds absolute values: <case>
    When I run the Forth body `or` on <before>
    Then the Forth stack is <after>

    Examples:
      | case             | before     | after  |
      | overlapping-bits | [3,5,99]   | [8,99] |
      | both-true        | [-1,-1,99] | [2,99] |
      | opposite         | [-4,4,99]  | [8,99] |
      | one-true         | [0,-1,99]  | [1,99] |
      | both-false       | [0,0,99]   | [0,99] |

  @FORTH-LIB-AND
  @required
  @id:forth-and
  Scenario Outline: and multiplies: <case>
    When I run the Forth body `and` on <before>
    Then the Forth stack is <after>

    Examples:
      | case          | before     | after    |
      | disjoint-bits | [1,2,99]   | [2,99]   |
      | both-true     | [-1,-1,99] | [1,99]   |
      | mixed-signs   | [-3,5,99]  | [-15,99] |
      | one-false     | [0,4,99]   | [0,99]   |

  @FORTH-LIB-NOT
  @required
  @id:forth-not
  Scenario Outline: not tests for 0: <case>
    When I run the Forth body `not` on <before>
    Then the Forth stack is <after>

    Examples:
      | case  | before  | after   |
      | zero  | [0,99]  | [-1,99] |
      | true  | [-1,99] | [0,99]  |
      | other | [7,99]  | [0,99]  |

  @FORTH-LIB-DUP
  @required
  @id:forth-dup
  Scenario Outline: dup copies the top: <case>
    When I run the Forth body `dup` on <before>
    Then the Forth stack is <after>

    Examples:
      | case        | before   | after      |
      | deep-stack  | [2,1,99] | [2,2,1,99] |
      | just-enough | [2]      | [2,2]      |

  @FORTH-LIB-DROP
  @required
  @id:forth-drop
  Scenario Outline: drop removes the top: <case>
    When I run the Forth body `drop` on <before>
    Then the Forth stack is <after>

    Examples:
      | case        | before   | after  |
      | deep-stack  | [2,1,99] | [1,99] |
      | just-enough | [2]      | []     |

  @FORTH-LIB-SWAP
  @required
  @id:forth-swap
  Scenario Outline: swap exchanges the two top items: <case>
    When I run the Forth body `swap` on <before>
    Then the Forth stack is <after>

    Examples:
      | case        | before   | after    |
      | deep-stack  | [2,1,99] | [1,2,99] |
      | just-enough | [2,1]    | [1,2]    |

  @FORTH-LIB-OVER
  @required
  @id:forth-over
  Scenario Outline: over copies the second item: <case>
    When I run the Forth body `over` on <before>
    Then the Forth stack is <after>

    Examples:
      | case        | before   | after      |
      | deep-stack  | [2,1,99] | [1,2,1,99] |
      | just-enough | [2,1]    | [1,2,1]    |

  @FORTH-LIB-ROT
  @required
  @id:forth-rot
  Scenario Outline: rot brings up the third item: <case>
    When I run the Forth body `rot` on <before>
    Then the Forth stack is <after>

    Examples:
      | case        | before     | after      |
      | deep-stack  | [3,2,1,99] | [1,3,2,99] |
      | just-enough | [3,2,1]    | [1,3,2]    |

  @FORTH-LIB-2DUP
  @required
  @id:forth-2dup
  Scenario Outline: 2dup copies the top pair: <case>
    When I run the Forth body `2dup` on <before>
    Then the Forth stack is <after>

    Examples:
      | case        | before   | after        |
      | deep-stack  | [2,1,99] | [2,1,2,1,99] |
      | just-enough | [2,1]    | [2,1,2,1]    |

  @FORTH-LIB-2OVER
  @FORTH-E19
  @interpreted
  @id:forth-2over
  Scenario Outline: 2over copies the second pair and keeps all four items: <case>
    When I run the Forth body `2over` on <before>
    Then the Forth stack is <after>

    Examples:
      | case        | before       | after            |
      | deep-stack  | [4,3,2,1,99] | [2,1,4,3,2,1,99] |
      | just-enough | [4,3,2,1]    | [2,1,4,3,2,1]    |

  @FORTH-RUN-UNDERFLOW
  @required
  @id:forth-underflow
  Scenario Outline: A word with one item too few has no value: <case>
    When I run the Forth body `<body>` on <before>
    Then it fails with the error kind undefined

    Examples:
      | case           | body   | before  |
      | add            | +      | [1]     |
      | sub            | -      | [1]     |
      | mul            | *      | [0]     |
      | div            | /      | [1]     |
      | lt             | <      | [1]     |
      | gt             | >      | [1]     |
      | le             | <=     | [1]     |
      | ge             | >=     | [1]     |
      | eq             | =      | [1]     |
      | ne             | <>     | [1]     |
      | or             | or     | [1]     |
      | and            | and    | [0]     |
      | not            | not    | []      |
      | dup            | dup    | []      |
      | drop           | drop   | []      |
      | swap           | swap   | [1]     |
      | over           | over   | [1]     |
      | rot            | rot    | [2,1]   |
      | 2dup           | 2dup   | [1]     |
      | 2over          | 2over  | [3,2,1] |
      | refilled-later | drop 1 | []      |

  @FORTH-E18
  @interpreted
  @id:forth-exact
  Scenario Outline: Integers are exact and never wrap: <case>
    When I run the Forth body `<body>` on <before>
    Then the Forth stack is <after>

    Examples:
      | case          | body        | before                                      | after                                       |
      | past-53-bits  | 1 +         | [9007199254740992]                          | [9007199254740993]                          |
      | past-64-bits  | 1 +         | [9223372036854775807]                       | [9223372036854775808]                       |
      | below-64-bits | 1 -         | [-9223372036854775808]                      | [-9223372036854775809]                      |
      | product       | dup * dup * | [10000000000]                               | [10000000000000000000000000000000000000000] |
      | quotient      | /           | [7,-100000000000000000000]                  | [-14285714285714285715]                     |
      | comparison    | <           | [18446744073709551617,18446744073709551616] | [-1]                                        |
