//! The two fields that residues live in, behind one interface: Q, and Q(parameters) in `symbolic`.

mod eliminate;
mod rationals;

pub(crate) use eliminate::{eliminate, matrix_determinant};
pub(crate) use rationals::Rationals;

use super::linear::{Echelon, Sparse};
use super::{Prime, Ring};
use crate::{Error, Result, Work, limits};

/// Random points at which a rank is taken before it is believed to be deficient.
const RANK_TRIALS: usize = 3;

/// An element of a field. The default is zero.
pub(crate) trait Element: Clone + Default {
    fn is_nil(&self) -> bool;
    fn negated(&self) -> Self;
    /// Roughly its memory, in units of 64 bytes.
    fn size(&self) -> usize;
}

/// Metered arithmetic. The field is a value, because rational functions share a table of factors.
pub(crate) trait Field {
    type Element: Element;
    /// The ring that a system's coefficients come from.
    type Scalar: Ring;

    fn work(&self) -> &Work<'_>;
    fn integer(&self, value: i64) -> Self::Element;
    fn unit_scalar(&self) -> Self::Scalar;
    fn embed(&self, scalar: &Self::Scalar) -> Result<Self::Element>;
    /// Σ a·b. Cancelling once for a whole sum saves most of the cost of fractions.
    fn dot(&self, pairs: &[(&Self::Element, &Self::Element)]) -> Result<Self::Element>;
    /// `element` must not be zero.
    fn inverse(&self, element: &Self::Element) -> Result<Self::Element>;
    /// The images under one homomorphism to the integers modulo the prime, if it is defined on them all.
    fn residues(&self, elements: &[Self::Element], prime: Prime) -> Option<Vec<u32>>;

    /// The values of the `wanted` unknowns, or `None` if the system was not found to have full rank.
    /// A system of full rank must be consistent.
    fn solve(
        &self,
        system: &Sparse,
        table: &[Self::Element],
        right: &[Self::Element],
        wanted: &[u32],
    ) -> Result<Option<Vec<Self::Element>>>;

    fn product(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element> {
        self.dot(&[(a, b)])
    }

    fn embed_all<'a>(&self, scalars: impl IntoIterator<Item = &'a Self::Scalar>) -> Result<Vec<Self::Element>>
    where
        Self::Scalar: 'a,
    {
        scalars.into_iter().map(|scalar| self.embed(scalar)).collect()
    }

    /// Equations that form a non-singular square system. Finding them proves that the rank is full.
    fn square(&self, system: &Sparse, table: &[Self::Element]) -> Result<Option<Vec<usize>>> {
        let images = Prime::all().filter_map(|prime| Some((prime, self.residues(table, prime)?)));
        for (prime, residues) in images.take(RANK_TRIALS) {
            let echelon = Echelon::of(system, &residues, prime, self.work())?;
            if echelon.is_full() {
                return Ok(Some(echelon.with_short_equations(system, &residues, self.work())?.equations()));
            }
        }
        Ok(None)
    }
}

/// Refuses when the sizes of the elements held at once add up to too much memory.
pub(crate) fn check_held(size: usize) -> Result<()> {
    if size > limits::HELD_TERMS {
        return Err(Error::too_large(format!(
            "{} terms held at once. If there are parameters, give some of them values",
            limits::HELD_TERMS
        )));
    }
    Ok(())
}
