//! Exact lattice geometry in any dimension. Nothing here knows about polynomials.

mod frame;
mod halfspace;
mod hull;
mod lattice;
mod mixed_volume;
pub(crate) mod polygon;
mod polytope;
mod program;
mod zonotope;

pub(crate) use halfspace::Halfspace;
pub(crate) use lattice::{Lattice, Part};
pub(crate) use mixed_volume::sum_and_mixed_volume;
pub(crate) use polytope::{Facet, Polytope};
pub(crate) use zonotope::{SegmentProblem, Zonotope};
