\ Words in the lecture dialect, which has no mod, no else and no variables.

: remainder ( a b -- a mod b ) 2dup / * - ;

: gcd ( a b -- divisor )
  dup if begin swap over remainder dup 0 = until then drop ;

: power ( base n -- base^n ) 1 swap 0 do over * loop swap drop ;

\ A word may call itself, or one that is defined later.
: fib ( n -- nth Fibonacci number )
  dup 1 > if dup 1 - fib swap 2 - fib + then ;
