Feature: Generalised matching, asked for directly
  Semicolons separate equations, and solutions. A solution lists every variable.

  @required
  @id:refal-solve
  Scenario Outline: An equation that needs no split: <case>
    When I solve the Refal equations `<equations>`
    Then the Refal solutions are `<solutions>`

    @REFAL-MATCH-EVAR
    Examples:
      | case | equations       | solutions        |
      | e    | e.X A t.Y : e.1 | e.X → e, t.Y → t |

    @REFAL-MATCH-ERASE
    Examples:
      | case  | equations   | solutions        |
      | erase | e.X e.Y : ε | e.X → ε, e.Y → ε |

    @REFAL-MATCH-EMPTY
    Examples:
      | case      | equations   | solutions |
      | not-empty | e.X s.Y : ε |           |

    @REFAL-MATCH-NIL
    Examples:
      | case | equations   | solutions |
      | nil  | ε : t.1 e.2 |           |

    @REFAL-MATCH-PAREN
    Examples:
      | case     | equations     | solutions |
      | brackets | (A e.X) : (A) | e.X → ε   |

    @REFAL-BOT-MATCH
    Examples:
      | case   | equations | solutions |
      | bottom | e.X : ⊥   | e.X → ⊥   |

  @REFAL-E6
  @interpreted
  @id:refal-solve-narrowing
  Scenario Outline: An equation that narrows: <case>
    When I solve the Refal equations `<equations>`
    Then the Refal solutions are `<solutions>`

    @REFAL-MATCH-NARROW-S
    Examples:
      | case | equations | solutions |
      | s    | t.X : s.1 | t.X → s   |

    @REFAL-MATCH-NARROW-PAREN
    Examples:
      | case     | equations     | solutions   |
      | brackets | t.X : (A e.1) | t.X → (A e) |

    @REFAL-MATCH-NARROW-SYM
    Examples:
      | case   | equations     | solutions        |
      | symbol | s.X t.Y : A B | s.X → A, t.Y → B |

    @REFAL-MATCH-SPLIT-L
    Examples:
      | case       | equations       | solutions                                                |
      | left       | e.X A : s.1 e.2 | e.X → ε; e.X → s e                                       |
      | three-ways | e.X e.Y : A B   | e.X → ε, e.Y → A B; e.X → A, e.Y → B; e.X → A B, e.Y → ε |

    @REFAL-MATCH-SPLIT-R
    Examples:
      | case  | equations       | solutions                            |
      | right | t.Y e.X : e.1 A | t.Y → A, e.X → ε; t.Y → t, e.X → e A |

    @REFAL-MATCH-SUBST
    Examples:
      | case           | equations                | solutions        |
      | system         | t.X : s.1; t.X e.Y : A B | t.X → A, e.Y → B |
      | contradiction  | t.X : s.1; t.X : (e.2)   |                  |
      | branch-dropped | e.X e.Y : A; e.X : t.1   | e.X → A, e.Y → ε |

  @REFAL-U10
  @optional
  @id:refal-solve-cases
  Scenario Outline: Solutions are divided by which e-variables are empty: <case>
    When I solve the Refal equations `<equations>`
    Then the Refal solutions are `<solutions>`

    Examples:
      | case  | equations         | solutions                                                        |
      | cases | e.X e.Y : A e.1 B | e.X → ε, e.Y → A e B; e.X → A e B, e.Y → ε; e.X → A e, e.Y → e B |

  @REFAL-TYP-INDEX
  @REFAL-E6
  @REFAL-E10
  @interpreted
  @id:refal-solve-bare
  Scenario: Each bare variable is one of its own
    When I solve the Refal equations `s s t.X : A B C`
    Then the Refal solutions are `t.X → C`
