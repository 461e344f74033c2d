-- The words on which the two dialects agree. A pattern lists the stack from the top; one that does not match is a
-- stack with too few items.

type Stack = [Cell]

push :: Cell -> Action
add, sub, mul, div', lt, gt, le, ge, eq, ne, dup, drop', swap, over, rot, dup2, over2 :: Action
bool2int :: Bool -> Cell

-- FORTH-LIB-PUSH
push n = effect' (\s -> n : s)

-- FORTH-LIB-ADD
add = effect' (\(b : a : s) -> a + b : s)

-- FORTH-LIB-SUB
sub = effect' (\(b : a : s) -> a - b : s)

-- FORTH-LIB-MUL
mul = effect' (\(b : a : s) -> a * b : s)

-- FORTH-LIB-DIV
div' = effect' (\(b : a : s) -> P.div a b : s)

-- FORTH-LIB-BOOL
bool2int holds = if holds then -1 else 0

-- FORTH-LIB-LT
lt = effect' (\(b : a : s) -> bool2int (a < b) : s)

-- FORTH-LIB-GT
gt = effect' (\(b : a : s) -> bool2int (a > b) : s)

-- FORTH-LIB-LE
le = effect' (\(b : a : s) -> bool2int (a <= b) : s)

-- FORTH-LIB-GE
ge = effect' (\(b : a : s) -> bool2int (a >= b) : s)

-- FORTH-LIB-EQ
eq = effect' (\(b : a : s) -> bool2int (a == b) : s)

-- FORTH-LIB-NE
ne = effect' (\(b : a : s) -> bool2int (a /= b) : s)

-- FORTH-LIB-DUP
dup = effect' (\(a : s) -> a : a : s)

-- FORTH-LIB-DROP
drop' = effect' (\(_ : s) -> s)

-- FORTH-LIB-SWAP
swap = effect' (\(b : a : s) -> a : b : s)

-- FORTH-LIB-OVER
over = effect' (\(b : a : s) -> a : b : a : s)

-- FORTH-LIB-ROT
rot = effect' (\(c : b : a : s) -> a : c : b : s)

-- FORTH-LIB-2DUP
dup2 = effect' (\(b : a : s) -> b : a : b : a : s)

-- FORTH-LIB-2OVER, FORTH-E19
over2 = effect' (\(d : c : b : a : s) -> b : a : d : c : b : a : s)

-- Computes the top of a stack now, so that a division by zero fails where it stands and no sums pile up unevaluated.
settled' :: Stack -> Stack
settled' s@(!_ : _) = s
settled' [] = []
