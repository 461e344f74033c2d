Feature: Modules

  @FLAC-LOAD-FORM
  @required
  @id:flac-bad-module
  Scenario Outline: A module needs its whole frame: <case>
    Given the FLAC module `<module>`
    When I evaluate the FLAC expression `a`
    Then it fails with the error kind syntax

    Examples:
      | case              | module                           |
      | no-heading        | PORT(f); f() = 1; end;           |
      | no-keyword        | m; PORT(f); f() = 1; end;        |
      | no-name           | module; PORT(f); f() = 1; end;   |
      | no-port           | module m; f() = 1; end;          |
      | port-first        | PORT(f); module m; f() = 1; end; |
      | no-end            | module m; PORT(f); f() = 1;      |
      | bare-sentences    | f() = 1;                         |
      | port-without-list | module m; PORT; f() = 1; end;    |
      | no-end-word       | module m; PORT(f); f() = 1; ;    |

  @FLAC-LOAD-FORM
  @required
  @id:flac-empty-module
  Scenario: A module may have no sentences
    Given the FLAC module `module a; PORT(); end;`
    When I evaluate the FLAC expression `f()`
    Then the FLAC result is `f()`

  @FLAC-LOAD-FORM
  @FLAC-U1
  @optional
  @id:flac-after-end
  Scenario: Nothing may follow the end
    Given the FLAC module `module a; PORT(f); end; f() = 1;`
    When I evaluate the FLAC expression `f()`
    Then it fails with the error kind syntax

  @FLAC-LOAD-FORM
  @FLAC-U1
  @optional
  @id:flac-number-in-port
  Scenario: PORT lists only atoms
    Given the FLAC module `module m; PORT(1); end;`
    When I evaluate the FLAC expression `a`
    Then it fails with the error kind syntax

  @FLAC-LOAD-FORM
  @FLAC-U1
  @optional
  @id:flac-frame-words
  Scenario: The words of the frame are not reserved
    Given the FLAC sentences:
      """
      end(&x) = module PORT(&x);
      PORT(&x) = &x;
      module() = end;
      """
    When I evaluate the FLAC expression `end(1) module()`
    Then the FLAC result is `module 1 end`

  @FLAC-LOAD-PORT
  @required
  @id:flac-port
  Scenario Outline: PORT both exports and imports: <case>
    Given the FLAC module `module a; PORT(inc, ADD); inc(_n) = ADD(_n 1); end;`
    And the FLAC module `module b; PORT(f); f(_n) = test(inc(_n)); test(_n) = _n; test(&t) = 0; end;`
    And the FLAC module `module c; PORT(g, inc); g(_n) = inc(_n); end;`
    When I evaluate the FLAC expression `<expression>`
    Then the FLAC result is `<result>`

    Examples:
      | case         | expression | result |
      | exported     | inc(1)     | 2      |
      | imported     | g(1)       | 2      |
      | not-imported | f(1)       | 0      |

  @FLAC-LOAD-PORT
  @required
  @id:flac-port-later
  Scenario: A module may import what a later one defines
    Given the FLAC module `module a; PORT(f, g); f() = g(); end;`
    And the FLAC module `module b; PORT(g); g() = 7; end;`
    When I evaluate the FLAC expression `f()`
    Then the FLAC result is `7`

  @FLAC-LOAD-PORT
  @required
  @id:flac-own-name
  Scenario: A module's name is the dialogue's atom
    Given the FLAC module `module a; PORT(f); f(a) = 1; end;`
    When I evaluate the FLAC expression `f(a)`
    Then the FLAC result is `1`

  @FLAC-LOAD-TABLE
  @required
  @id:flac-table
  Scenario Outline: A module knows the names of earlier modules only: <case>
    Given the FLAC module `module a; PORT(f); f(b) = 1; f(&x) = 0; end;`
    And the FLAC module `module b; PORT(g); g(a) = 1; g(&x) = 0; end;`
    When I evaluate the FLAC expression `<expression>`
    Then the FLAC result is `<result>`

    Examples:
      | case    | expression | result |
      | earlier | g(a)       | 1      |
      | later   | f(b)       | 0      |

  @FLAC-LOAD-TABLE
  @required
  @id:flac-table-returns
  Scenario: The former table returns after a module
    Given the FLAC module `module a; PORT(f, x); f(x) = 1; end;`
    And the FLAC module `module b; PORT(); g() = x; end;`
    When I evaluate the FLAC expression `f(x)`
    Then the FLAC result is `1`

  @FLAC-LOAD-TABLE
  @FLAC-U7
  @optional
  @id:flac-public-names
  Scenario: The public names need no PORT
    Given the FLAC module `module a; PORT(f, g); f() = ADD(1 2) SUB(5 1) MULT(2 3) DIV(7 2) g(RUNEND()) g(RUNEND(SYNTAX())); g(0 N()) = 8; g(_c ERR(#x)) = 9; end;`
    When I evaluate the FLAC expression `f()`
    Then the FLAC result is `3 4 6 3 1 8 9`

  @FLAC-LOAD-PRIVATE
  @FLAC-ATOM-EQUAL
  @required
  @id:flac-private
  Scenario Outline: A private atom equals only itself: <case>
    Given the FLAC module `module a; PORT(mine, is); mine() = ABCD; is(ABCD) = 1; is(&x) = 0; end;`
    And the FLAC module `module b; PORT(other); other() = ABCD; end;`
    And the FLAC module `module c; PORT(open, ABCD); open() = ABCD; end;`
    And the FLAC module `module d; PORT(eq); eq(&x &x) = 1; eq(#x) = 0; end;`
    When I evaluate the FLAC expression `<expression>`
    Then the FLAC result is `<result>`

    Examples:
      | case              | expression                                      | result |
      | own               | is(mine())                                      | 1      |
      | dialogue          | is(ABCD)                                        | 0      |
      | other-private     | is(other())                                     | 0      |
      | other-open        | is(open())                                      | 0      |
      | repeated-variable | eq(mine() other()) eq(mine() mine())            | 0 1    |
      | inside-brackets   | eq((0 mine()) (0 ABCD)) eq((0 open()) (0 ABCD)) | 0 1    |

  @FLAC-LOAD-PRIVATE
  @FLAC-U9
  @optional
  @id:flac-private-prints
  Scenario: A private atom prints as it is spelt
    Given the FLAC module `module a; PORT(f); f() = secret; end;`
    When I evaluate the FLAC expression `f()`
    Then the FLAC result is `secret`

  @FLAC-ATOM-UNIQUE
  @required
  @id:flac-one-body
  Scenario: All occurrences of a private atom in a module are one atom
    Given the FLAC module `module a; PORT(f); f() = g(key); g(other) = 0; g(key) = 1; end;`
    When I evaluate the FLAC expression `f()`
    Then the FLAC result is `1`

  @FLAC-LOAD-PRIVATE-FUNCTION
  @required
  @id:flac-private-function
  Scenario Outline: A private function is out of reach: <case>
    Given the FLAC module `module a; PORT(f, name); f(_n) = wrap(h(_n)); h(1) = 10; wrap(h(_n)) = 0; wrap(_n) = _n; name() = h; end;`
    And the FLAC module `module b; PORT(h); h(2) = 20; end;`
    When I evaluate the FLAC expression `<expression>`
    Then the FLAC result is `<result>`

    Examples:
      | case         | expression | result |
      | not-called   | h(1)       | h(1)   |
      | not-extended | f(1) f(2)  | 10 0   |
      | handed-out   | (name() 1) | 10     |

  @FLAC-LOAD-APPEND
  @FLAC-INTERP-ORDER
  @required
  @id:flac-load-order-abc
  Scenario: Sentences are tried in the order of loading, here a, b, c
    Given the FLAC module `module a; PORT(f); f(1) = 11; end;`
    And the FLAC module `module b; PORT(f, g); f(_n) = 22; g() = 23; end;`
    And the FLAC module `module c; PORT(f); f(&x) = 33; end;`
    When I evaluate the FLAC expression `f(1) f(2) f(x)`
    Then the FLAC result is `11 22 33`

  @FLAC-LOAD-APPEND
  @FLAC-INTERP-ORDER
  @required
  @id:flac-load-order-bac
  Scenario: Sentences are tried in the order of loading, here b, a, c
    Given the FLAC module `module b; PORT(f, g); f(_n) = 22; g() = 23; end;`
    And the FLAC module `module a; PORT(f); f(1) = 11; end;`
    And the FLAC module `module c; PORT(f); f(&x) = 33; end;`
    When I evaluate the FLAC expression `f(1) f(2) f(x)`
    Then the FLAC result is `22 22 33`

  @FLAC-LOAD-APPEND
  @FLAC-INTERP-ORDER
  @required
  @id:flac-load-order-cab
  Scenario: Sentences are tried in the order of loading, here c, a, b
    Given the FLAC module `module c; PORT(f); f(&x) = 33; end;`
    And the FLAC module `module a; PORT(f); f(1) = 11; end;`
    And the FLAC module `module b; PORT(f, g); f(_n) = 22; g() = 23; end;`
    When I evaluate the FLAC expression `f(1) f(2) f(x)`
    Then the FLAC result is `33 33 33`

  @FLAC-LOAD-APPEND
  @FLAC-INTERP-ORDER
  @required
  @id:flac-load-order-acb
  Scenario: Sentences are tried in the order of loading, here a, c, b
    Given the FLAC module `module a; PORT(f); f(1) = 11; end;`
    And the FLAC module `module c; PORT(f); f(&x) = 33; end;`
    And the FLAC module `module b; PORT(f, g); f(_n) = 22; g() = 23; end;`
    When I evaluate the FLAC expression `f(1) f(2) f(x)`
    Then the FLAC result is `11 33 33`

  @FLAC-LOAD-APPEND
  @FLAC-E8
  @interpreted
  @id:flac-stored-form
  Scenario: A function's value has a term for each module, with matching code first
    Given the FLAC file a.cod with the text `module a; PORT(f, g); f((18) (0 1 6)); g((18) (6)); f((10 18) (6)); end;`
    And the FLAC file b.cod with the text `module b; PORT(f); f((16) (0 2 6)); end;`
    And the FLAC sentences `drop(#x) = ;`
    When I evaluate `drop(LOAD(a) LOAD(b)) RETRIEVE(f)` in the FLAC system mode
    Then the FLAC result is `a((18) (0 1 6) (10 18) (6)) b((16) (0 2 6))`

  @FLAC-LOAD-APPEND
  @required
  @id:flac-load-extends
  Scenario: LOAD extends a function that has already run
    Given the FLAC file a.cod with the text `module a; PORT(f, g); f((18) (0 1 6)); g((18) (6)); f((10 18) (6)); end;`
    And the FLAC file b.cod with the text `module b; PORT(f); f((16) (0 2 6)); end;`
    And the FLAC sentences `drop(#x) = ;`
    When I evaluate `f() drop(LOAD(a)) f() f(1 2) drop(LOAD(b)) f() f(1 2)` in the FLAC system mode
    Then the FLAC result is `f() 1 f(1 2) 1 2`

  @FLAC-LOAD-MOD
  @required
  @id:flac-mod
  Scenario: MOD lists each module with its functions
    Given the FLAC module `module a; PORT(f, x); f(1) = x; f(2) = x; end;`
    And the FLAC module `module b; PORT(); end;`
    And the FLAC module `module c; PORT(g); g() = ; end;`
    When I evaluate `RETRIEVE(MOD)` in the FLAC system mode
    Then the FLAC result is `a(f) b() c(g)`

  @FLAC-LOAD-MOD
  @FLAC-KILL
  @FLAC-U14
  @optional
  @id:flac-mod-after-kill
  Scenario: A killed module leaves MOD
    Given the FLAC module `module a; PORT(f); f(1) = 11; end;`
    And the FLAC module `module b; PORT(f, g); f(_n) = 22; g() = 23; end;`
    And the FLAC module `module c; PORT(f); f(&x) = 33; end;`
    When I evaluate `KILL(b) RETRIEVE(MOD)` in the FLAC system mode
    Then the FLAC result is `a(f) c(f)`

  @FLAC-LOAD-HIDDEN
  @required
  @id:flac-hidden
  Scenario Outline: STORE and RETRIEVE are ordinary atoms to a user: <case>
    Given the FLAC module `module a; PORT(f, STORE); f() = STORE(f); end;`
    And the FLAC module `module b; PORT(RETRIEVE); RETRIEVE(1) = 2; end;`
    When I evaluate the FLAC expression `<expression>`
    Then the FLAC result is `<result>`

    Examples:
      | case     | expression             | result                 |
      | dialogue | STORE(a 1) RETRIEVE(a) | STORE(a 1) RETRIEVE(a) |
      | imported | f() f()                | STORE(f) STORE(f)      |
      | defined  | RETRIEVE(1)            | 2                      |

  @FLAC-KILL
  @required
  @id:flac-kill
  Scenario Outline: KILL removes one module's sentences: <case>
    Given the FLAC module `module a; PORT(f); f(1) = 11; end;`
    And the FLAC module `module b; PORT(f, g); f(_n) = 22; g() = 23; end;`
    And the FLAC module `module c; PORT(f); f(&x) = 33; end;`
    And the FLAC module `module tools; PORT(drop); drop(#x) = ; end;`
    When I evaluate the FLAC expression `<expression>`
    Then the FLAC result is `<result>`

    Examples:
      | case   | expression                         | result    |
      | first  | f(1) drop(KILL(a)) f(1)            | 11 22     |
      | middle | drop(KILL(b)) f(1) f(2) g()        | 11 33 g() |
      | last   | drop(KILL(c)) f(2) f(x)            | 22 f(x)   |
      | all    | drop(KILL(a) KILL(c) KILL(b)) f(1) | f(1)      |

  @FLAC-KILL
  @required
  @id:flac-kill-private
  Scenario: KILL removes private functions too
    Given the FLAC module `module a; PORT(name); name() = h; h() = 1; end;`
    And the FLAC module `module b; PORT(call); call(&f #x) = test(&f()); test(1) = 1; test(&t) = 0; end;`
    When I evaluate the FLAC expression `call(name()) call(name() KILL(a))`
    Then the FLAC result is `1 0`

  @FLAC-KILL
  @FLAC-U14
  @optional
  @id:flac-kill-values
  Scenario Outline: KILL gives nothing, or is delayed: <case>
    Given the FLAC module `module a; PORT(f); f(1) = 11; end;`
    And the FLAC module `module b; PORT(f, g); f(_n) = 22; g() = 23; end;`
    And the FLAC module `module c; PORT(f); f(&x) = 33; end;`
    When I evaluate the FLAC expression `<expression>`
    Then the FLAC result is `<result>`

    Examples:
      | case    | expression               | result                   |
      | empty   | p KILL(a) q              | p q                      |
      | unknown | KILL(z)                  | KILL(z)                  |
      | twice   | KILL(a) KILL(a)          | KILL(a)                  |
      | domain  | KILL() KILL(1) KILL(a b) | KILL() KILL(1) KILL(a b) |

  @FLAC-KILL
  @FLAC-QUOTE-DOMAIN
  @FLAC-U14
  @optional
  @id:flac-number-is-no-module
  Scenario: No number of one digit is a module's name
    Given the FLAC sentences:
      """
      from(256) = f();
      from(_n) = delayed(KILL(_n) QUOTE(f() _n)) from(ADD(_n 1));
      delayed(KILL(_n) QUOTE(&t _n)) = ;
      f() = alive;
      """
    When I evaluate the FLAC expression `from(0)`
    Then the FLAC result is `alive`

  @FLAC-KILL
  @FLAC-LOAD-MOD
  @FLAC-LOAD-TABLE
  @optional
  @id:flac-stored-tables
  Scenario Outline: What STORE puts in the system's tables does no harm: <case>
    Given the FLAC module `module a; PORT(f); f() = 1; end;`
    And the FLAC file b.fl with the text `module b; PORT(f); f() = 2; end;`
    When I evaluate `<expression>` in the FLAC system mode
    Then the FLAC result is `<result>`

    Examples:
      | case             | expression                                   | result |
      | no-entry         | STORE(MOD 255 () (1)) LOAD(b) f()            | 1      |
      | no-function      | STORE(MOD a(255 -1 () f)) KILL(a) f()        | f()    |
      | quote-listed     | STORE(MOD a(QUOTE) b()) KILL(a) QUOTE(g() b) | g()    |
      | module-has-value | STORE(a a(1)) KILL(a) RETRIEVE(a)            | a(1)   |
      | no-atom          | STORE(LISTAT 255 x () -1) RETRIEVE(LISTAT)   | x      |
      | negative-entry   | STORE(MOD (-1) -1) LOAD(b) f()               | 1      |

  @FLAC-LOAD-FORM
  @FLAC-U14
  @optional
  @id:flac-loaded-twice
  Scenario: A module cannot be loaded twice
    Given the FLAC module `module a; PORT(f); f(1) = 11; end;`
    And the FLAC module `module a; PORT(f); f(1) = 11; end;`
    When I evaluate the FLAC expression `a`
    Then it fails with the error kind static

  @FLAC-LOAD-FORM
  @FLAC-U14
  @optional
  @id:flac-load-without-files
  Scenario: LOAD is delayed where there are no files
    When I evaluate the FLAC expression `LOAD(a)`
    Then the FLAC result is `LOAD(a)`

  @FLAC-LOAD-FORM
  @FLAC-U14
  @optional
  @id:flac-load-files
  Scenario Outline: LOAD reads FAL or FLAC: <case>
    Given the FLAC file a.cod with the text `module a; PORT(f, g); f((18) (0 1 6)); g((18) (6)); f((10 18) (6)); end;`
    And the FLAC file b.cod with the text `module b; PORT(f); f((16) (0 2 6)); end;`
    And the FLAC file b.fl with the text `module b; PORT(f); f() = 3; end;`
    And the FLAC file c.fl with the text `module c; PORT(f); f() = 4; end;`
    And the FLAC file d.cod with the text `f((18) (0 5 6));`
    When I evaluate `<expression>` in the FLAC system mode
    Then the FLAC result is `<result>`

    Examples:
      | case         | expression                          | result                   |
      | cod-first    | LOAD(b) f()                         | 2                        |
      | fl           | LOAD(c) f()                         | 4                        |
      | named-ending | LOAD("b.fl") f()                    | 3                        |
      | reloaded     | LOAD(a) LOAD(b) KILL(a) LOAD(a) f() | 2                        |
      | domain       | LOAD() LOAD(1) LOAD(a b)            | LOAD() LOAD(1) LOAD(a b) |
      | bare         | LOAD(d) f() KILL(d) f()             | 5 f()                    |

  @FLAC-ERROR-SOURCES
  @FLAC-U14
  @optional
  @id:flac-load-faulty
  Scenario Outline: Bad text in a file is an error of LOAD, which then loads nothing: <case>
    Given the FLAC file a.fl with the text `module a; PORT(); f( end;`
    When I evaluate `<expression>` in the FLAC system mode
    Then the FLAC result is `<result>`

    Examples:
      | case     | expression                    | result         |
      | syntax   | RUNEND(LOAD(a))               | 2 ERR(LOAD(a)) |
      | after-it | RUNEND(LOAD(a)) RETRIEVE(MOD) | 2 ERR(LOAD(a)) |

  @FLAC-ERROR-SOURCES
  @FLAC-U14
  @optional
  @id:flac-load-static
  Scenario: A static error in a loaded file ends the run
    Given the FLAC file b.fl with the text `module b; PORT(); f() = &x; end;`
    And a FLAC machine of 5000 nodes
    When I evaluate `RUNEND(LOAD(b))` in the FLAC system mode
    Then it fails with the error kind static

  @FLAC-LOAD-PORT
  @FLAC-U1
  @optional
  @id:flac-equals-in-port
  Scenario: PORT may list the atom =
    Given the FLAC module `module m; PORT(f, =); f((0 =)) = 1; end;`
    When I evaluate the FLAC expression `f((0 =))`
    Then the FLAC result is `1`

  @FLAC-LOAD-FORM
  @FLAC-LOAD-MOD
  @FLAC-U14
  @optional
  @id:flac-load-names
  Scenario Outline: Only the end of a file's name tells its language and its module: <case>
    Given the FLAC file <file> with the text `<text>`
    When I evaluate `LOAD(<name>) f() RETRIEVE(MOD)` in the FLAC system mode
    Then the FLAC result is `1 <module>(f)`

    Examples:
      | case       | file         | text                                                 | name       | module |
      | folder     | x.fl/lib.cod | f((18) (0 1 6));                                     | "x.fl/lib" | lib    |
      | fl-inside  | a.flat.cod   | module a; PORT(f); f((18) (0 1 6)); end;             | "a.flat"   | a      |
      | cod-inside | a.cod.fl     | module a; PORT(f); f() = 1; end;                     | "a.cod.fl" | a      |
      | marked-fal | a.fl         | /* FAL 1 */ module a; PORT(f); f((18) (0 1 6)); end; | a          | a      |

  @FLAC-LOAD-FORM
  @FLAC-ERROR-SOURCES
  @FLAC-U14
  @optional
  @id:flac-load-no-fal
  Scenario Outline: A .cod file that holds no FAL is an error of LOAD: <case>
    Given the FLAC file a.cod with the text `<text>`
    When I evaluate `RUNEND(LOAD(a))` in the FLAC system mode
    Then the FLAC result is `2 ERR(LOAD(a))`

    Examples:
      | case  | text                             |
      | empty |                                  |
      | flac  | module a; PORT(f); f() = 1; end; |

  @FLAC-LOAD-FORM
  @FLAC-U1
  @optional
  @id:flac-version-known
  Scenario Outline: FAL is version 1 unless its first comment names another: <case>
    Given the FLAC module `<mark> module a; PORT(f); f((18) (0 1 6)); end;`
    When I evaluate `f()` with that FAL code
    Then the FLAC result is `1`

    Examples:
      | case           | mark                |
      | one            | /* FAL 1 */         |
      | second-comment | /* a */ /* FAL 2 */ |

  @FLAC-LOAD-FORM
  @FLAC-U1
  @optional
  @id:flac-version-unknown
  Scenario Outline: FAL of another version is refused: <case>
    Given the FLAC module `<mark> module a; PORT(f); f((18) (0 1 6)); end;`
    When I evaluate `f()` with that FAL code
    Then it fails with the error kind static

    Examples:
      | case  | mark        |
      | two   | /* FAL 2 */ |
      | tight | /*FAL  12*/ |

  @FLAC-LOAD-FORM
  @FLAC-U1
  @optional
  @id:flac-version-indented
  Scenario: White space may stand before the version
    Given the FLAC module `  /* FAL 2 */ module a; PORT(f); f((18) (0 1 6)); end;`
    When I evaluate `f()` with that FAL code
    Then it fails with the error kind static

  @FLAC-LOAD-FORM
  @FLAC-ERROR-SOURCES
  @FLAC-U14
  @optional
  @id:flac-load-no-flac
  Scenario: A .fl file that holds FAL without its mark is an error of LOAD
    Given the FLAC file a.fl with the text `module a; PORT(f); f((18) (0 1 6)); end;`
    When I evaluate `RUNEND(LOAD(a))` in the FLAC system mode
    Then the FLAC result is `2 ERR(LOAD(a))`

  @FLAC-BUILTIN-DELAY
  @FLAC-U14
  @optional
  @id:flac-load-needs-atom
  Scenario: Only an atom names a file for LOAD
    Given the FLAC file 1.cod with the text `module a; PORT(); end;`
    And the FLAC file undefined.cod with the text `module b; PORT(); end;`
    When I evaluate `LOAD(1) LOAD()` in the FLAC system mode
    Then the FLAC result is `LOAD(1) LOAD()`
