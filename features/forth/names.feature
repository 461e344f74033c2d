Feature: Names and scope
  Stacks are written top first.

  @FORTH-RUN-CALL
  @required
  @id:forth-call
  Scenario Outline: Every definition sees every other: <case>
    Given the Forth source `<source>`
    When I run the Forth word `f` on <before>
    Then the Forth stack is <after>

    Examples:
      | case       | source                                  | before | after |
      | earlier    | : g 2 * ; : f g g 1 + ;                 | [3]    | [13]  |
      | later      | : f g 1 + ; : g 2 * ;                   | [3]    | [7]   |
      | itself     | : f dup 1 > if dup 1 - f * then ;       | [5]    | [120] |
      | each-other | : f dup if 1 - g 2 * then ; : g f 1 + ; | [3]    | [14]  |

  @FORTH-RUN-CALL
  @required
  @id:forth-chosen-word
  Scenario: Only the word that is asked for runs
    Given the Forth source `: a 1 ; : b 2 ; : c drop drop ;`
    When I run the Forth word `b` on []
    Then the Forth stack is [2]

  @FORTH-RUN-UNIQUE
  @required
  @id:forth-unique
  Scenario Outline: A name is defined once: <case>
    Given the Forth source `<source>`
    When I run the Forth word `f` on []
    Then it fails with the error kind static

    Examples:
      | case        | source                  |
      | the-word    | : f 1 ; : f 2 ;         |
      | same-body   | : f 1 ; : f 1 ;         |
      | unused-word | : g 1 ; : f 2 ; : g 3 ; |

  @FORTH-RUN-UNKNOWN
  @required
  @id:forth-unknown
  Scenario Outline: Every word must be built in or defined: <case>
    Given the Forth source `<source>`
    When I run the Forth word `f` on []
    Then it fails with the error kind static

    Examples:
      | case          | source                     |
      | called        | : f frobnicate ;           |
      | never-called  | : f 1 ; : g frobnicate ;   |
      | never-reached | : f 0 if frobnicate then ; |
      | host-property | : f constructor ;          |

  @FORTH-RUN-INDEX
  @required
  @id:forth-index
  Scenario Outline: i is the index of the nearest do: <case>
    When I run the Forth body `<body>` on []
    Then the Forth stack is <after>

    Examples:
      | case           | body                            | after                 |
      | nested         | 3 1 do i 12 10 do i loop i loop | [2,11,10,2,1,11,10,1] |
      | through-if     | 7 5 do 1 if i then loop         | [6,5]                 |
      | through-until  | 7 5 do begin i 1 until loop     | [6,5]                 |
      | as-inner-limit | 3 1 do i 0 do i loop loop       | [1,0,0]               |
      | plus-loop      | 9 4 do i 3 +loop                | [7,4]                 |

  @FORTH-RUN-INDEX
  @required
  @id:forth-index-after-call
  Scenario: A loop in a called word does not disturb the index
    Given the Forth source `: g 9 7 do i loop ; : f 2 0 do g i loop ;`
    When I run the Forth word `f` on []
    Then the Forth stack is [1,8,7,0,8,7]

  @FORTH-RUN-INDEX
  @required
  @id:forth-no-index
  Scenario Outline: i needs a do around it in its own definition: <case>
    Given the Forth source `<source>`
    When I run the Forth word `f` on []
    Then it fails with the error kind static

    Examples:
      | case         | source                      |
      | no-loop      | : f i ;                     |
      | upper-case   | : f I ;                     |
      | after-loop   | : f 2 0 do 1 loop i ;       |
      | in-if        | : f 1 if i then ;           |
      | in-until     | : f begin i until ;         |
      | callers-loop | : g i ; : f 2 0 do g loop ; |

  @FORTH-E17
  @interpreted
  @id:forth-any-name
  Scenario Outline: Any name can be defined and called: <case>
    Given the Forth source `<source>`
    When I run the Forth word `f` on [1]
    Then the Forth stack is [16]

    Examples:
      | case            | source                                |
      | digit-first     | : 1+ 7 + ; : f 1+ 2 * ;               |
      | hyphen          | : a-b 7 + ; : f a-b 2 * ;             |
      | capital         | : Sq 7 + ; : f Sq 2 * ;               |
      | haskell-keyword | : where 7 + ; : f where 2 * ;         |
      | library-name    | : add 7 + ; : f add 2 * ;             |
      | prelude-name    | : signum 7 + ; : f signum 2 * ;       |
      | main            | : main 7 + ; : f main 2 * ;           |
      | id              | : id 7 + ; : f id 2 * ;               |
      | underscore      | : _ 7 + ; : f _ 2 * ;                 |
      | haskell-comment | : -- 7 + ; : f -- 2 * ;               |
      | haskell-bracket | : {- 7 + ; : f {- 2 * ;               |
      | quote           | : a"b 7 + ; : f a"b 2 * ;             |
      | cyrillic        | : шаг 7 + ; : f шаг 2 * ;             |
      | host-property   | : __proto__ 7 + ; : f __proto__ 2 * ; |

  @FORTH-E17
  @interpreted
  @id:forth-any-name-asked
  Scenario: A word with any name can be asked for
    Given the Forth source `: go? 7 + ;`
    When I run the Forth word `go?` on [1]
    Then the Forth stack is [8]

  @FORTH-E17
  @interpreted
  @id:forth-names-stay-apart
  Scenario: Names that look alike stay different
    Given the Forth source `: a-b 1 ; : a_b 2 ; : a+b 3 ; : A-b 4 ; : a'2d'b 5 ; : f a-b a_b a+b A-b a'2d'b ;`
    When I run the Forth word `f` on []
    Then the Forth stack is [5,4,3,2,1]

  @FORTH-E17
  @interpreted
  @id:forth-library-unharmed
  Scenario: A definition does not replace the library's function of that name
    Given the Forth source `: add 100 ; : push 200 ; : abs 300 ; : f 1 2 + 4 or add ;`
    When I run the Forth word `f` on []
    Then the Forth stack is [100,7]

  @FORTH-TRANS-WORD
  @FORTH-E17
  @interpreted
  @id:forth-prelude-name
  Scenario: A name of Haskell's Prelude keeps its spelling
    Given the Forth source `: signum 1 ; : f signum ;`
    When I translate the Forth source
    Then the Haskell definitions are `signum = push 1 f = signum`

  @FORTH-U2
  @FORTH-E17
  @optional
  @id:forth-main-name
  Scenario: The module has no main of its own, so that name keeps its spelling
    Given the Forth source `: main 1 ;`
    When I translate the Forth source
    Then the Haskell definitions are `main = push 1`

  @FORTH-U1
  @FORTH-E17
  @optional
  @id:forth-escape
  Scenario Outline: A name that cannot be copied is escaped: <case>
    Given the Forth source `<source>`
    When I translate the Forth source
    Then the Haskell definitions are `<haskell>`

    Examples:
      | case        | source     | haskell         |
      | sign        | : 1+ 1 ;   | ƒ1'2b' = push 1 |
      | digit-first | : 2x 1 ;   | ƒ2x = push 1    |
      | hyphen      | : a-b 1 ;  | ƒa_b = push 1   |
      | capital     | : Sq 1 ;   | ƒSq = push 1    |
      | keyword     | : case 1 ; | ƒcase = push 1  |
      | library     | : add 1 ;  | ƒadd = push 1   |
      | id          | : id 1 ;   | ƒid = push 1    |
      | underscore  | : _ 1 ;    | ƒ'5f' = push 1  |
      | cyrillic    | : я 1 ;    | ƒ'44f' = push 1 |

  @FORTH-U3
  @optional
  @id:forth-translate-static
  Scenario Outline: The translator refuses what GHC would: <case>
    Given the Forth source `<source>`
    When I translate the Forth source
    Then it fails with the error kind static

    Examples:
      | case    | source           |
      | twice   | : f 1 ; : f 2 ;  |
      | unknown | : f frobnicate ; |
      | index   | : f i ;          |

  @FORTH-U4
  @optional
  @id:forth-define-built-in
  Scenario Outline: A word of the language cannot be defined: <case>
    Given the Forth source `<source>`
    When I run the Forth word `f` on []
    Then it fails with the error kind static

    Examples:
      | case         | source             |
      | copied       | : dup 1 ; : f 2 ;  |
      | mapped       | : drop 1 ; : f 2 ; |
      | deleted      | : . 1 ; : f 2 ;    |
      | index        | : I 1 ; : f 2 ;    |
      | keyword      | : if 1 ; : f 2 ;   |
      | numeral      | : -5 1 ; : f 2 ;   |
      | string       | : ." 1 ; : f 2 ;   |
      | comment      | : ( 1 ; : f 2 ;    |
      | line-comment | : \ 1 ; : f 2 ;    |

  @FORTH-U5
  @optional
  @id:forth-haskell-words
  Scenario Outline: Haskell's names are not words: <case>
    When I run the Forth body `<body>` on [1,2]
    Then it fails with the error kind static

    Examples:
      | case    | body    |
      | library | add     |
      | prelude | reverse |

  @FORTH-U6
  @optional
  @id:forth-no-more-words
  Scenario Outline: The dialect has no other words: <case>
    When I run the Forth body `<body>` on []
    Then it fails with the error kind static

    Examples:
      | case  | body               |
      | leave | 5 0 do leave loop  |
      | else  | 0 if 1 else 2 then |
      | 2swap | 1 2 3 4 2swap      |

  @FORTH-U10
  @optional
  @id:forth-no-such-word
  Scenario Outline: The word to run must be defined: <case>
    Given the Forth source `: f 1 ;`
    When I run the Forth word `<word>` on [1]
    Then it fails with the error kind static

    Examples:
      | case     | word |
      | unknown  | g    |
      | built-in | dup  |
