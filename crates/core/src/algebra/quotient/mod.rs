//! The quotient ring of m polynomials in m variables, and its residue form.

mod bezoutian;
mod groebner;
mod ring;

pub(crate) use bezoutian::{bezoutian, residue_form};
pub(crate) use ring::{Quotient, Vector};
