Feature: Table 1: generalising two terms

  @required
  @id:refal-table
  Scenario Outline: Each cell of the table: <case>
    When I generalise the Refal patterns `<row>; <column>`
    Then the Refal generalisation is `<cell>`

    @REFAL-TAB-XX
    Examples:
      | case | row | column | cell |
      | xx   | K   | K      | K    |

    @REFAL-TAB-XY
    Examples:
      | case | row | column | cell |
      | xy   | K   | L      | s    |

    @REFAL-TAB-XS
    Examples:
      | case | row | column | cell |
      | xs   | K   | s.2    | s    |

    @REFAL-TAB-XT
    Examples:
      | case | row | column | cell |
      | xt   | K   | t.2    | t    |

    @REFAL-TAB-XP
    Examples:
      | case | row | column | cell |
      | xp   | K   | (K)    | t    |

    @REFAL-TAB-SX
    Examples:
      | case | row | column | cell |
      | sx   | s.1 | K      | s    |

    @REFAL-TAB-SY
    Examples:
      | case | row | column | cell |
      | sy   | s.1 | 7      | s    |

    @REFAL-TAB-SS
    Examples:
      | case | row | column | cell |
      | ss   | s.1 | s.2    | s    |

    @REFAL-TAB-ST
    Examples:
      | case | row | column | cell |
      | st   | s.1 | t.2    | t    |

    @REFAL-TAB-SP
    Examples:
      | case | row | column | cell |
      | sp   | s.1 | (s.2)  | t    |

    @REFAL-TAB-TX
    Examples:
      | case | row | column | cell |
      | tx   | t.1 | K      | t    |

    @REFAL-TAB-TY
    Examples:
      | case | row | column | cell |
      | ty   | t.1 | 'y'    | t    |

    @REFAL-TAB-TS
    Examples:
      | case | row | column | cell |
      | ts   | t.1 | s.2    | t    |

    @REFAL-TAB-TT
    Examples:
      | case | row | column | cell |
      | tt   | t.1 | t.2    | t    |

    @REFAL-TAB-TP
    Examples:
      | case | row | column | cell |
      | tp   | t.1 | (K)    | t    |

    @REFAL-TAB-PX
    Examples:
      | case | row | column | cell |
      | px   | (K) | K      | t    |

    @REFAL-TAB-PY
    Examples:
      | case | row | column | cell |
      | py   | (K) | 7      | t    |

    @REFAL-TAB-PS
    Examples:
      | case | row   | column | cell |
      | ps   | (s.1) | s.2    | t    |

    @REFAL-TAB-PT
    Examples:
      | case | row | column | cell |
      | pt   | (K) | t.2    | t    |

    @REFAL-TAB-PP
    Examples:
      | case | row   | column | cell  |
      | pp   | (K L) | (K M)  | (K s) |

  @required
  @id:refal-table-in-patterns
  Scenario Outline: Each cell, between two patterns of a function: <case>
    When I infer the Refal formats of `F { 1 <row> 2 = ; 1 <column> 2 = }`
    Then the Refal formats are `F 1 <cell> 2 = ε`, with no error

    @REFAL-TAB-XX
    Examples:
      | case | row | column | cell |
      | xx   | K   | K      | K    |

    @REFAL-TAB-XY
    Examples:
      | case | row | column | cell |
      | xy   | K   | L      | s    |

    @REFAL-TAB-XS
    Examples:
      | case | row | column | cell |
      | xs   | K   | s.2    | s    |

    @REFAL-TAB-XT
    Examples:
      | case | row | column | cell |
      | xt   | K   | t.2    | t    |

    @REFAL-TAB-XP
    Examples:
      | case | row | column | cell |
      | xp   | K   | (K)    | t    |

    @REFAL-TAB-SX
    Examples:
      | case | row | column | cell |
      | sx   | s.1 | K      | s    |

    @REFAL-TAB-SY
    Examples:
      | case | row | column | cell |
      | sy   | s.1 | 7      | s    |

    @REFAL-TAB-SS
    Examples:
      | case | row | column | cell |
      | ss   | s.1 | s.2    | s    |

    @REFAL-TAB-ST
    Examples:
      | case | row | column | cell |
      | st   | s.1 | t.2    | t    |

    @REFAL-TAB-SP
    Examples:
      | case | row | column | cell |
      | sp   | s.1 | (s.2)  | t    |

    @REFAL-TAB-TX
    Examples:
      | case | row | column | cell |
      | tx   | t.1 | K      | t    |

    @REFAL-TAB-TY
    Examples:
      | case | row | column | cell |
      | ty   | t.1 | 'y'    | t    |

    @REFAL-TAB-TS
    Examples:
      | case | row | column | cell |
      | ts   | t.1 | s.2    | t    |

    @REFAL-TAB-TT
    Examples:
      | case | row | column | cell |
      | tt   | t.1 | t.2    | t    |

    @REFAL-TAB-TP
    Examples:
      | case | row | column | cell |
      | tp   | t.1 | (K)    | t    |

    @REFAL-TAB-PX
    Examples:
      | case | row | column | cell |
      | px   | (K) | K      | t    |

    @REFAL-TAB-PY
    Examples:
      | case | row | column | cell |
      | py   | (K) | 7      | t    |

    @REFAL-TAB-PS
    Examples:
      | case | row   | column | cell |
      | ps   | (s.1) | s.2    | t    |

    @REFAL-TAB-PT
    Examples:
      | case | row | column | cell |
      | pt   | (K) | t.2    | t    |

    @REFAL-TAB-PP
    Examples:
      | case | row   | column | cell  |
      | pp   | (K L) | (K M)  | (K s) |

  @required
  @id:refal-table-more
  Scenario Outline: The table holds for every sort of symbol, at every depth, and for more than two terms: <case>
    When I generalise the Refal patterns `<patterns>`
    Then the Refal generalisation is `<generalisation>`

    @REFAL-TAB-XX
    Examples:
      | case       | patterns | generalisation |
      | number     | 42; 42   | 42             |
      | character  | 'k'; 'k' | 'k'            |
      | three-same | K; K; K  | K              |

    @REFAL-TAB-XY
    Examples:
      | case          | patterns | generalisation |
      | numbers       | 1; 2     | s              |
      | characters    | 'k'; 'l' | s              |
      | third-differs | K; K; L  | s              |

    @REFAL-TAB-SP
    Examples:
      | case              | patterns  | generalisation |
      | third-in-brackets | K; L; (K) | t              |

    @REFAL-TAB-PX
    Examples:
      | case       | patterns    | generalisation |
      | third-bare | (K); (K); K | t              |

    @REFAL-TAB-PP
    Examples:
      | case         | patterns             | generalisation |
      | empty        | (); ()               | ()             |
      | deep         | (((K) 1)); (((L) 1)) | (((s) 1))      |
      | uneven-depth | ((K)); (((K)))       | ((t))          |
      | open         | (K e.1); (L e.2)     | (s e)          |
