# The global residue of g @NOTE@.
# Names: @KEY@.
K = @FIELD@
R = PolynomialRing(K, '@VARIABLES@')
R.inject_variables(verbose=False)
F = [R(f) for f in [
  @SYSTEM@]]
g = R(@G@)

# The Bezoutian: turn t into s, one variable at a time.
m = @COUNT@
t, s = R.gens()[:m], R.gens()[m:]
step = lambda f, j: R(f(*(s[:j] + t[j:] + s)))
D = matrix(R, m, m, lambda i, j: (step(F[i], j) - step(F[i], j + 1)) // (t[j] - s[j]))
I = R.ideal(F + [step(f, m) for f in F])
if I.dimension() > 0:
    raise ValueError("infinitely many roots")

# Write it as the sum of a_i(t) b_i(s). If g is the sum of c_i a_i, the residue is the c_i with b_i = 1.
if I.dimension() < 0:
    print(0)
else:
    Bt = list(R.ideal(F + list(s)).normal_basis())
    B, r = I.reduce(D.det()), I.reduce(g)
    A = matrix(K, [[B.monomial_coefficient(a * step(b, m)) for b in Bt] for a in Bt])
    print(A.solve_right(vector(K, [r.monomial_coefficient(a) for a in Bt]))[Bt.index(R(1))])
