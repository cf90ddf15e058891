-- The global residue of g @NOTE@.
-- Names: @KEY@.
K = @FIELD@;
R = K[@VARIABLES@];
F = apply({
  @SYSTEM@}, f -> f + 0_R);
g = 0_R + @G@;

-- The Bezoutian: turn t into s, one variable at a time.
m = @COUNT@;
mixed = (f, j) -> sub(f, apply(j, k -> R_k => R_(m + k)));
D = matrix table(m, m, (i, j) -> ((if j == 0 then F#i else mixed(F#i, j)) - mixed(F#i, j + 1)) // (R_j - R_(m + j)));
I = ideal F + ideal apply(F, f -> mixed(f, m));
if dim I > 0 then error "infinitely many roots";

-- Write it as the sum of a_i(t) b_i(s). If g is the sum of c_i a_i, the residue is the c_i with b_i = 1.
residue = if I == ideal 1_R then 0 else (
  Bt := flatten entries lift(basis(R / (ideal F + ideal drop(gens R, m))), R);
  B := det D % I;
  A := matrix table(Bt, Bt, (a, b) -> coefficient(a * mixed(b, m), B));
  C := matrix apply(Bt, a -> {coefficient(a, g % I)}) // A;
  C_(position(Bt, b -> b == 1), 0));
print toString residue;
