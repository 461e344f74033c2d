Feature: Context rules

  @REFAL-SEM-CALL
  @required
  @id:refal-call-later
  Scenario: A function may be called before its definition
    When I infer the Refal formats of `F { = <G> } G { = A }`
    Then the Refal formats are `F = A; G = A`, with no error

  @REFAL-SEM-CALL
  @required
  @id:refal-call-declared-later
  Scenario: A function may be called before its declaration
    Given the Refal hints `G = A;`
    When I infer the Refal formats of `F { = <G> } $EXTERN G;`
    Then the Refal formats are `F = A`, with no error

  @REFAL-SEM-CALL
  @required
  @id:refal-call-built-in
  Scenario: A built-in function needs no declaration
    When I infer the Refal formats of `F { = <Add 1 2> }`
    Then it is accepted

  @REFAL-SEM-CALL
  @required
  @id:refal-call-word
  Scenario: A word is not a call
    When I infer the Refal formats of `F { = Missing }`
    Then the Refal formats are `F = Missing`, with no error

  @REFAL-SEM-CALL
  @required
  @id:refal-call-unknown
  Scenario Outline: An unknown function cannot be called: <case>
    When I infer the Refal formats of `<program>`
    Then it fails with the error kind static

    Examples:
      | case           | program                   |
      | only           | F { = <G> }               |
      | later-sentence | F { A = ; B = <F A> <G> } |

  @REFAL-SEM-CALL
  @REFAL-E14
  @interpreted
  @id:refal-call-unknown-deep
  Scenario Outline: Every call is looked up: <case>
    When I infer the Refal formats of `<program>`
    Then it fails with the error kind static

    Examples:
      | case         | program             |
      | in-brackets  | F { = ((<G>)) }     |
      | in-argument  | F { e.X = <F <G>> } |
      | in-condition | F { , <G> : = }     |
      | before-block | F { , <G> : { = } } |
      | in-block     | F { , : { = <G> } } |

  @REFAL-SEM-VAR
  @required
  @id:refal-scope
  Scenario Outline: A result sees every earlier pattern of its sentence: <case>
    When I infer the Refal formats of `<program>`
    Then it is accepted

    Examples:
      | case                         | program                                   |
      | deep                         | F { ((s.X)) = (s.X) }                     |
      | unused                       | F { s.X e.Y = }                           |
      | from-condition               | F { s.X, s.X : s.Y = s.X s.Y }            |
      | into-condition               | F { s.X, s.X : s.Y, s.Y s.X : e.Z = e.Z } |
      | into-block                   | F { s.X, A : { s.Y = s.X s.Y } }          |
      | into-later-sentence-of-block | F { s.X, A : { s.X = ; s.Y = s.X } }      |

  @REFAL-SEM-VAR
  @required
  @id:refal-scope-refused
  Scenario Outline: A result sees no other variable: <case>
    When I infer the Refal formats of `<program>`
    Then it fails with the error kind static

    Examples:
      | case                        | program                         |
      | unbound                     | F { = e.X }                     |
      | in-brackets                 | F { s.Y = ((s.X)) }             |
      | in-argument                 | F { e.Y = <F e.X> }             |
      | earlier-sentence            | F { s.X = ; = s.X }             |
      | other-function              | G { s.X = } F { = s.X }         |
      | own-condition               | F { , s.X : s.X = }             |
      | later-condition             | F { , s.Y : s.X, A : s.Y = }    |
      | earlier-sentences-condition | F { , A : s.X = ; A = s.X }     |
      | before-block                | F { , s.X : { s.X = } }         |
      | in-block                    | F { , A : { s.X = s.Y } }       |
      | sibling-in-block            | F { , A : { s.X = ; B = s.X } } |
      | after-block                 | F { , A : { s.X = }; B = s.X }  |

  @REFAL-SEM-VARKIND
  @required
  @id:refal-kind
  Scenario Outline: The kind is part of a variable's name: <case>
    When I infer the Refal formats of `<program>`
    Then it fails with the error kind static

    Examples:
      | case | program         |
      | s-t  | F { s.V = t.V } |
      | t-e  | F { t.V = e.V } |
      | e-s  | F { e.V = s.V } |

  @REFAL-SEM-VARKIND
  @required
  @id:refal-kind-three
  Scenario: One index may serve three variables
    When I infer the Refal formats of `F { s.V t.V e.V = e.V t.V s.V }`
    Then the Refal formats are `F s t e = e t s`, with no error

  @REFAL-SEM-ONCE
  @required
  @id:refal-once
  Scenario Outline: A name is introduced once: <case>
    When I infer the Refal formats of `<program>`
    Then it fails with the error kind static

    Examples:
      | case                  | program                      |
      | defined-twice         | F { = } G { = } F { = }      |
      | entry-and-local       | $ENTRY F { = } F { = }       |
      | declared-then-defined | $EXTERN F; F { = }           |
      | defined-then-declared | F { = } $EXTERN F;           |
      | declared-twice        | $EXTERN G; $EXTRN G; F { = } |
      | twice-in-list         | $EXTERN G, G; F { = }        |

  @REFAL-SEM-BUILTIN
  @required
  @id:refal-built-in-taken
  Scenario Outline: The name of a built-in function is taken: <case>
    When I infer the Refal formats of `<program>`
    Then it fails with the error kind static

    Examples:
      | case     | program              |
      | defined  | Add { = }            |
      | declared | $EXTERN Add; F { = } |

  @REFAL-SEM-BUILTIN
  @required
  @id:refal-built-in-similar
  Scenario: A name that only begins like a built-in one is free
    When I infer the Refal formats of `Add2 { = Add }`
    Then the Refal formats are `Add2 = Add`, with no error

  @REFAL-SEM-TYPE-ONCE
  @required
  @id:refal-hint-twice
  Scenario Outline: A name has one hint: <case>
    Given the Refal hints `<hints>`
    When I infer the Refal formats of `$EXTERN G, H; F { = }`
    Then it fails with the error kind static

    Examples:
      | case      | hints               |
      | different | G = A; H = ; G = B; |
      | equal     | G = A; G = A;       |

  @REFAL-SEM-TYPE-KNOWN
  @required
  @id:refal-hint-unknown
  Scenario Outline: A hint is for a function of the program: <case>
    Given the Refal hints `<hints>`
    When I infer the Refal formats of `F { = Word }`
    Then it fails with the error kind static

    Examples:
      | case        | hints              |
      | absent      | G = ;              |
      | only-a-word | F = Word; Word = ; |

  @REFAL-SEM-TYPE-KNOWN
  @REFAL-SEM-TYPE-ONCE
  @required
  @id:refal-hint-known
  Scenario: Defined and declared functions may each have a hint
    Given the Refal hints `F = A; G = B;`
    When I infer the Refal formats of `$EXTERN G; F { = A }`
    Then the Refal formats are `F = A`, with no error
