//! Residues of any system with finitely many roots, through its quotient ring.
//!
//! The torus is the affine hypersurface z·t1⋯tn = 1. The Jacobian of (f1, …, fn, z·t1⋯tn − 1) is the toric
//! Jacobian of the fᵢ, so the affine residue there is the torus residue.

use super::{Method, Values};
use crate::algebra::field::Field;
use crate::algebra::quotient::{Quotient, residue_form};
use crate::algebra::{Laurent, Ring};
use crate::{Domain, Error, Point, Result, limits};

/// A system as polynomials on affine space.
pub(super) struct Model<C> {
    pub equations: Vec<Laurent<C>>,
    /// Takes the exponent of a form t^u·dt/t to that of the model's form.
    shift: Point,
}

impl<C: Ring> Model<C> {
    pub fn new(equations: &[Laurent<C>], domain: Domain, one: C) -> Result<Self> {
        let n = equations.len();
        if domain == Domain::Affine {
            return Ok(Self { equations: equations.to_vec(), shift: Point::from_fn(n, |_| -1) });
        } else if n == limits::VARIABLES {
            return Err(Error::too_large(format!("{} variables for the quotient ring on the torus", n - 1)));
        }
        // Each equation is divided by the largest monomial that leaves a polynomial, and so is the form.
        let mut model = Self { equations: Vec::new(), shift: Point::origin(n) };
        for f in equations {
            let lowest = Point::from_fn(n, |axis| f.support().map(|e| e[axis]).min().unwrap_or(0));
            model.equations.push(f.terms().iter().map(|(e, c)| (in_torus(*e - lowest), c.clone())).collect());
            model.shift = model.shift - lowest;
        }
        model.equations.push(
            [(Point::origin(n + 1), one.scaled(-1)), (Point::from_fn(n + 1, |_| 1), one)]
                .into_iter()
                .collect(),
        );
        Ok(model)
    }

    /// The model's monomial with the same residue as t^exponent·dt/t.
    pub fn monomial(&self, exponent: Point) -> Point {
        if self.equations.len() == exponent.len() {
            exponent + self.shift
        } else {
            in_torus(exponent + self.shift)
        }
    }
}

/// A Laurent monomial as a monomial in t1, …, tn and z.
fn in_torus(exponent: Point) -> Point {
    let lift = exponent.iter().map(|e| -e).max().unwrap_or(0).max(0);
    Point::from_fn(exponent.len() + 1, |axis| exponent.get(axis).unwrap_or(&0) + lift)
}

pub(super) fn residues<F: Field>(
    field: &F,
    equations: &[Laurent<F::Scalar>],
    domain: Domain,
    monomials: &[Point],
) -> Result<Values<F::Element>> {
    let model = Model::new(equations, domain, field.unit_scalar())?;
    let mut ring = Quotient::new(field, &model.equations)?;
    let mut values = vec![F::Element::default(); monomials.len()];
    if !ring.basis.is_empty() {
        let form = residue_form(&mut ring, &model.equations)?;
        for (value, &monomial) in values.iter_mut().zip(monomials) {
            let class = ring.monomial(model.monomial(monomial))?;
            *value = field.dot(&class.iter().map(|(place, c)| (c, &form[*place])).collect::<Vec<_>>())?;
        }
    }
    Ok(Values { values, roots: ring.basis.len() as u64, method: Method::QuotientRing })
}
