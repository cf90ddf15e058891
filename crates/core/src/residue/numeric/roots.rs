//! All roots of a system with rational coefficients.
//!
//! The quotient ring A is exact, and its dimension counts the roots. The roots are the joint eigenvalues of
//! multiplication by the variables. A multiple eigenvalue would lose digits, so they are taken on the ideal
//! J·A, which has one dimension for each distinct root. Simple roots are then polished by Newton's method.

use super::eigen::joint_eigenvalues;
use super::evaluate::{differential, distance, polish, residual};
use super::{Approximate, Complex, Matrix};
use crate::algebra::field::{Field, Rationals};
use crate::algebra::linear::Echelon;
use crate::algebra::quotient::{Quotient, Vector};
use crate::algebra::{Laurent, Prime, Rational, approximate};
use crate::residue::general::Model;
use crate::residue::jacobian;
use crate::{Domain, Error, Point, Result, Stage, Work, limits};

/// Random combinations to try before some roots are left unreliable.
const TRIES: u64 = 6;
/// A root is reliable when its residual and its estimated error are below this.
const TOLERANCE: f64 = 1e-9;

pub(crate) struct Found {
    pub point: Vec<Complex>,
    pub multiplicity: usize,
    pub residual: f64,
    pub reliable: bool,
}

pub(crate) struct Roots {
    pub equations: Vec<Approximate>,
    /// Exact, with multiplicity.
    pub count: usize,
    pub found: Vec<Found>,
    domain: Domain,
}

impl Roots {
    pub fn new(equations: &[Laurent<Rational>], domain: Domain, work: &Work) -> Result<Self> {
        work.begin(Stage::Quotient);
        let (field, n) = (Rationals(work), equations.len());
        let model = Model::new(equations, domain, field.unit_scalar())?;
        let mut ring = Quotient::new(&field, &model.equations)?;
        let count = ring.basis.len();
        if count > limits::NUMERIC_ROOTS {
            return Err(Error::too_large(format!("{} roots to find numerically", limits::NUMERIC_ROOTS)));
        }
        let mut roots = Self {
            equations: equations.iter().map(Approximate::new).collect(),
            count,
            found: Vec::new(),
            domain,
        };
        if count == 0 {
            return Ok(roots);
        }
        let matrices: Vec<Matrix> =
            (0..n).map(|axis| dense(count, (0..count).map(|place| ring.column(place, axis)))).collect();
        let class =
            ring.class(jacobian(equations, work)?.terms().iter().map(|(e, c)| (model.monomial(*e), c)))?;
        let independent = independent_multiples(&ring, &class)?;
        work.spend(count.pow(3), 100)?;
        if independent.len() == count {
            roots.find_simple(&matrices);
        } else {
            let mut multiples = vec![class];
            for (lower, axis) in (1..count).map(|place| parent(&ring, place)) {
                multiples.push(ring.times_variable(&multiples[lower], axis)?);
            }
            roots.find_multiple(&matrices, dense(count, independent.iter().map(|&place| &multiples[place])));
        }
        roots.tidy();
        Ok(roots)
    }

    /// The toric Jacobian at a point, or the ordinary one in affine space.
    pub fn jacobian(&self, at: &[Complex]) -> Complex {
        let scale = if self.domain == Domain::Torus { at.iter().product() } else { Complex::from(1.0) };
        differential(&self.equations, at).determinant() * scale
    }

    pub fn is_complete(&self) -> bool {
        self.found.iter().all(|root| root.reliable)
            && self.found.iter().map(|root| root.multiplicity).sum::<usize>() == self.count
    }

    /// Sets to zero what is rounding noise, if that leaves the residual no worse.
    fn judged(&self, point: Vec<Complex>, multiplicity: usize, error: f64) -> Found {
        let scale = point.iter().map(|x| x.norm()).fold(1.0, f64::max);
        let clean = |x: &Complex| {
            let noise = 1e-12
                * if self.domain == Domain::Affine && x.norm() < 1e-12 * scale { scale } else { x.norm() };
            let part = |part: f64| if part.abs() < noise { 0.0 } else { part };
            Complex::new(part(x.re), part(x.im))
        };
        let cleaned: Vec<Complex> = point.iter().map(clean).collect();
        let point = if residual(&self.equations, &cleaned) <= residual(&self.equations, &point).max(1e-14) {
            cleaned
        } else {
            point
        };
        let residual = residual(&self.equations, &point);
        let in_domain = self.domain == Domain::Affine || point.iter().all(|x| x.norm() > 0.0);
        Found {
            reliable: residual < TOLERANCE && error < TOLERANCE && in_domain,
            point,
            multiplicity,
            residual,
        }
    }

    fn polished(&self, start: &[Complex]) -> Found {
        let (point, _) = polish(&self.equations, start);
        let (point, error) = polish(&self.equations, &self.judged(point, 1, 0.0).point);
        self.judged(point, 1, error)
    }

    fn find_simple(&mut self, matrices: &[Matrix]) {
        let mut doubtful = Vec::new();
        for seed in 0..TRIES {
            let starts = joint_eigenvalues(matrices, seed);
            doubtful.retain(|_| starts.is_empty());
            for start in starts {
                let root = self.polished(&start);
                let is_new = |point: &[Complex], found: &[Found]| {
                    found.iter().all(|known| distance(&known.point, point) > 100.0 * TOLERANCE)
                };
                if root.reliable && is_new(&root.point, &self.found) {
                    // The coefficients are real, so the conjugate is a root too.
                    let conjugate = Found { point: root.point.iter().map(Complex::conj).collect(), ..root };
                    self.found.push(root);
                    self.found.extend(is_new(&conjugate.point, &self.found).then_some(conjugate));
                } else {
                    doubtful.push(self.judged(start, 1, 1.0));
                }
            }
            if self.found.len() >= self.count {
                break;
            }
        }
        let gap = |root: &Found| {
            self.found.iter().map(|known| distance(&known.point, &root.point)).fold(1.0, f64::min)
        };
        doubtful.sort_by(|a, b| gap(b).total_cmp(&gap(a)));
        self.found.extend(doubtful.into_iter().take(self.count.saturating_sub(self.found.len())));
    }

    /// `ideal` has a basis of J·A as its columns.
    fn find_multiple(&mut self, matrices: &[Matrix], ideal: Matrix) {
        let basis = ideal.qr().q();
        let restricted: Vec<Matrix> = matrices.iter().map(|m| basis.adjoint() * m * &basis).collect();
        for seed in 0..TRIES {
            let distinct = joint_eigenvalues(&restricted, seed);
            // The eigenvalues on all of A are less exact, but they cluster round the roots by multiplicity.
            let mut multiplicities = vec![0; distinct.len()];
            for rough in joint_eigenvalues(matrices, seed) {
                let gap =
                    |k: &usize| distinct[*k].iter().zip(&rough).map(|(x, y)| (x - y).norm_sqr()).sum::<f64>();
                (0..distinct.len())
                    .min_by(|a, b| gap(a).total_cmp(&gap(b)))
                    .into_iter()
                    .for_each(|k| multiplicities[k] += 1);
            }
            let root = |(point, multiplicity): (Vec<Complex>, usize)| {
                if multiplicity == 1 {
                    self.polished(&point)
                } else {
                    self.judged(point, multiplicity, (multiplicity == 0).into())
                }
            };
            self.found = distinct.into_iter().zip(multiplicities).map(root).collect();
            // Each trace is exact, and is the sum of one coordinate over the roots.
            let fits = |(axis, m): (usize, &Matrix)| {
                let terms = self.found.iter().map(|root| root.point[axis] * root.multiplicity as f64);
                (terms.clone().sum::<Complex>() - m.trace()).norm()
                    <= 1e3 * TOLERANCE * terms.map(|x| x.norm()).sum::<f64>().max(1.0)
            };
            if !matrices.iter().enumerate().all(fits) {
                self.found.iter_mut().for_each(|root| root.reliable = false);
            } else if self.is_complete() {
                break;
            }
        }
    }

    /// Orders the roots by their coordinates, real parts first, with rounding noise ignored.
    fn tidy(&mut self) {
        self.found.retain(|root| root.point.iter().all(|x| x.is_finite()));
        let key = |root: &Found| {
            root.point.iter().flat_map(|x| [x.re as f32 + 0.0, -x.im as f32 + 0.0]).collect::<Vec<_>>()
        };
        self.found.sort_by(|a, b| key(a).partial_cmp(&key(b)).unwrap_or(std::cmp::Ordering::Equal));
    }
}

fn dense<'a>(rows: usize, columns: impl ExactSizeIterator<Item = &'a Vec<(usize, Rational)>>) -> Matrix {
    let mut matrix = Matrix::zeros(rows, columns.len());
    for (j, column) in columns.enumerate() {
        column.iter().for_each(|(i, value)| matrix[(*i, j)] = approximate(value).into());
    }
    matrix
}

/// An earlier basis element, and the variable that takes it to this one.
fn parent(ring: &Quotient<Rationals>, place: usize) -> (usize, usize) {
    let monomial = ring.basis[place];
    let axis = monomial.iter().position(|&e| e > 0).unwrap_or(0);
    (ring.basis.iter().position(|&b| b + Point::unit(b.len(), axis) == monomial).unwrap_or(0), axis)
}

/// The basis elements whose products with `class` are independent, found modulo a prime.
fn independent_multiples(ring: &Quotient<Rationals>, class: &Vector<Rationals>) -> Result<Vec<usize>> {
    let count = ring.basis.len();
    let modulo = |prime: Prime| {
        let image = |vector: &Vector<Rationals>| {
            vector.iter().map(|(i, c)| Some((*i, prime.fraction(c)?))).collect::<Option<Vec<_>>>()
        };
        let columns =
            |axis| (0..count).map(|place| image(ring.column(place, axis))).collect::<Option<Vec<_>>>();
        let matrices = (0..ring.basis[0].len()).map(columns).collect::<Option<Vec<_>>>()?;
        let mut multiples = vec![image(class)?];
        for (lower, axis) in (1..count).map(|place| parent(ring, place)) {
            let mut sums = vec![0; count];
            for &(place, factor) in &multiples[lower] {
                matrices[axis][place]
                    .iter()
                    .for_each(|&(i, c)| sums[i] = prime.add_product(sums[i], factor, c));
            }
            multiples.push(sums.into_iter().map(|sum| prime.reduce(sum)).enumerate().collect());
        }
        Some((prime, multiples))
    };
    let mut best = Vec::new();
    for (prime, multiples) in Prime::all().filter_map(modulo).take(2) {
        let mut echelon = Echelon::new(count, prime);
        for (place, multiple) in multiples.iter().enumerate() {
            echelon.insert(place, multiple.iter().map(|&(i, c)| (i as u32, c)), ring.field.work())?;
        }
        best = std::cmp::max_by_key(best, echelon.equations(), Vec::len);
    }
    Ok(best)
}
