\ Standard Forth: prints the primes below a limit, and counts them.

50 CONSTANT limit
VARIABLE found

: prime? ( n -- flag )
  dup 2 < IF drop false EXIT THEN
  dup 2 ?DO
    dup i dup * < IF LEAVE THEN
    dup i mod 0= IF drop false UNLOOP EXIT THEN
  LOOP
  drop true ;

: primes ( -- ) limit 0 DO i prime? IF i . 1 found +! THEN LOOP ;

primes ." are " found @ . ." primes" cr
